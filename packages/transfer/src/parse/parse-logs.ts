import { ApiError, api, type Tried, type Twin, toResult } from "@x/descripex";
import { checkOptions } from "../check-options.js";
import type { Transfer } from "../transfer.js";
import {
  collectTransfers,
  decodeError,
  PARSE_FIELDS,
  PARSE_LOG_FIELDS,
  type ParseLogOptions,
  type ParseOptions,
} from "./collect-transfers.js";
import { decodeTransfer, Flaw } from "./decode-transfer.js";
import { ETHER_SOURCE } from "./ether.js";
import { EXAMPLE_LOG, EXAMPLE_TRANSFER } from "./example.js";
import type { LogInput } from "./log.js";
import { readLog } from "./read-log.js";

const LOG_SOURCE = "eth_getLogs, or the logs of a transaction receipt";

export const parseLog = /* @__PURE__ */ api(
  "Decode one event log into an ERC-20, ERC-721 (NFT) or ERC-1155 token transfer.",
  {
    params: {
      log: {
        kind: "exchange_data",
        source: LOG_SOURCE,
        description: "A log from JSON-RPC, ethers, viem, web3.js, an explorer or a data export",
      },
      options: {
        description: "Whether to read a payment of ether",
        optional: true,
        fields: PARSE_LOG_FIELDS,
      },
    },
    returns: {
      type: "Transfer | Transfer[]",
      description: "The transfer, or an array of them for a TransferBatch",
    },
    errors: {
      unknown_event:
        "The log is another event (reason not_a_transfer), or a payment of ether (ether_transfer)",
      decode_error:
        "The log has a transfer's topic but breaks its standard (reason non_standard_layout, bad_data, bad_address or length_mismatch)",
      invalid_log: "The value is no log; field names what is wrong",
      invalid_option: "An option is unknown or of the wrong type",
    },
    composesWith: ["parseLogs", "transferTopics"],
    examples: [{ args: { log: EXAMPLE_LOG }, result: EXAMPLE_TRANSFER }],
    effect: "pure",
  },
  (log: LogInput, options?: ParseLogOptions | number): Transfer | Transfer[] => {
    // `logs.map(parseLog)` passes an index here.
    const { ether } = typeof options === "number" ? {} : checkOptions(options, PARSE_LOG_FIELDS);
    const checked = readLog(log);
    if (checked === null) {
      throw new ApiError(
        "unknown_event",
        "The log's first topic is none of transferTopics(), so it is another event. parseLogs skips such logs.",
        { reason: "not_a_transfer" },
      );
    }
    if (checked.address === ETHER_SOURCE && !ether) {
      throw new ApiError(
        "unknown_event",
        "The log is a payment of ether (EIP-7708), not of a token. Pass { ether: true } to read it.",
        { reason: "ether_transfer" },
      );
    }
    const decoded = decodeTransfer(checked);
    if (decoded instanceof Flaw) throw decodeError(decoded, checked);
    return decoded;
  },
);

// A call without options cannot meet `invalid_option`, so its type leaves that code out.
export const tryParseLog = /* @__PURE__ */ toResult(parseLog) as ((
  log: LogInput,
) => Tried<Transfer | Transfer[], "unknown_event" | "decode_error" | "invalid_log">) &
  Twin<typeof parseLog>;

export const parseLogs = /* @__PURE__ */ api(
  "Decode many event logs, such as a receipt's, into a flat list of token transfers, skipping other events.",
  {
    params: {
      logs: {
        kind: "exchange_data",
        source: LOG_SOURCE,
        description: "Logs from JSON-RPC, ethers, viem, web3.js, an explorer or a data export",
      },
      options: {
        description: "Whether to keep ether, and what to do about a log that breaks its standard",
        optional: true,
        fields: PARSE_FIELDS,
      },
    },
    returns: { type: "Transfer[]", description: "The transfers in input order, batches expanded" },
    errors: {
      invalid_log: "An item is no log; index and field name what is wrong",
      decode_error: "With strict: a log has a transfer's topic but breaks its standard",
      invalid_option: "An option is unknown or of the wrong type",
    },
    composesWith: ["transferTopics", "fetchTransfers"],
    examples: [{ args: { logs: [EXAMPLE_LOG] }, result: [EXAMPLE_TRANSFER] }],
    effect: "pure",
  },
  (logs: readonly LogInput[], options?: ParseOptions): Transfer[] => {
    if (!Array.isArray(logs)) {
      throw new ApiError(
        "invalid_log",
        'logs must be an array. Pass the "logs" of a receipt or the "result" of a reply, or give one log to parseLog.',
      );
    }
    const checked = checkOptions(options, PARSE_FIELDS);
    const transfers: Transfer[] = [];
    for (let index = 0; index < logs.length; index++) {
      const log = readLog(logs[index], index);
      if (log !== null) collectTransfers(transfers, log, logs[index], checked, index);
    }
    return transfers;
  },
);

export const tryParseLogs = /* @__PURE__ */ toResult(parseLogs);
