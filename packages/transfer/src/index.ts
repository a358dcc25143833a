import { defineModule } from "@x/descripex";
import {
  fetchTransfers,
  streamTransfers,
  tryFetchTransfers,
  tryStreamTransfers,
} from "./fetch/fetch-transfers.js";
import { parseLog, parseLogs, tryParseLog, tryParseLogs } from "./parse/parse-logs.js";
import { transferTopics } from "./topics.js";
import { tryWatchTransfers, watchTransfers } from "./watch/watch-transfers.js";

export type {
  Address,
  Eip1193Provider,
  EthersProvider,
  Hex,
  Provider,
  TransportOptions,
} from "@x/evm";
export type { TransferChunk } from "./fetch/chunks.js";
export type { FetchOptions, FetchProgress } from "./fetch/options.js";
export type { Addresses, BlockTag, TransferFilter } from "./filter/filter.js";
export type { ParseLogOptions, ParseOptions } from "./parse/collect-transfers.js";
export { ETHER_SOURCE } from "./parse/ether.js";
export type { LogBytes, LogInput, LogNumber, LogTopics } from "./parse/log.js";
export type * from "./transfer.js";
export type { RollbackEvent, TransfersEvent, WatchEvent } from "./watch/events.js";
export type { WatchOptions, WatchProgress } from "./watch/options.js";
export type { OnOutage, Outage } from "./watch/outages.js";
export {
  fetchTransfers,
  parseLog,
  parseLogs,
  streamTransfers,
  transferTopics,
  tryFetchTransfers,
  tryParseLog,
  tryParseLogs,
  tryStreamTransfers,
  tryWatchTransfers,
  watchTransfers,
};

export const transferModule = /* @__PURE__ */ defineModule({
  name: "Onchain.Transfer",
  namespace: "/transfer",
  description: "Read ERC-20, ERC-721 and ERC-1155 token transfers from logs or from a node.",
  functions: {
    transferTopics,
    parseLog,
    tryParseLog,
    parseLogs,
    tryParseLogs,
    fetchTransfers,
    tryFetchTransfers,
    streamTransfers,
    tryStreamTransfers,
    watchTransfers,
    tryWatchTransfers,
  },
});
