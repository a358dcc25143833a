import { api, toResult } from "@x/descripex";
import { FILTER_FIELDS, type TransferFilter } from "../filter/filter.js";
import type { Transfer } from "../transfer.js";
import { openChunks, type TransferChunk } from "./chunks.js";
import { FETCH_FIELDS, type FetchOptions } from "./options.js";

const PARAMS = {
  filter: {
    description: "Which blocks, tokens and wallets; a transfer must meet every condition",
    fields: FILTER_FIELDS,
  },
  options: { description: "Which node to ask, and how", fields: FETCH_FIELDS },
} as const;

const ERRORS = {
  invalid_filter:
    "A key is unknown or malformed, a list is empty, or the range is reversed or past the node's head",
  missing_option: "Neither rpcUrl nor provider was given",
  invalid_option: "An option is unknown or of the wrong type",
  rpc_error:
    "The node refused, or its answers could not be trusted (reason nodes_disagree with crossCheck; no_history, with lowestBlock, from a pruned node; address_required from one that serves only named tokens); resumeFrom is the block to go on from",
  timeout: "A request took too long at every try; resumeFrom is the block to go on from",
  aborted: "The signal aborted",
  decode_error: "With strict: a log has a transfer's topic but breaks its standard",
} as const;

export const fetchTransfers = /* @__PURE__ */ api(
  "Fetch the history of token transfers from a node: who sent ERC-20 tokens or NFTs to a wallet, what it received or paid, or all that a token moved, over any range of blocks or dates.",
  {
    params: PARAMS,
    returns: {
      type: "Transfer[]",
      description: "Every matching transfer, once, in chain order; never a part of them",
    },
    errors: ERRORS,
    composesWith: ["streamTransfers"],
    effect: "read",
  },
  async (filter: TransferFilter, options: FetchOptions): Promise<Transfer[]> => {
    const transfers: Transfer[] = [];
    for await (const chunk of openChunks(filter, options, "nothing")) {
      for (const transfer of chunk.transfers) transfers.push(transfer);
    }
    return transfers;
  },
);

export const tryFetchTransfers = /* @__PURE__ */ toResult(fetchTransfers);

export const streamTransfers = /* @__PURE__ */ api(
  "Stream the transfers of a long block range chunk by chunk in bounded memory, for an index or a backfill that can resume.",
  {
    params: PARAMS,
    returns: {
      type: "AsyncIterable<TransferChunk>",
      description:
        "Chunks of { fromBlock, toBlock, transfers }, in order and without gaps. Bad arguments fail at the call, and all else while you iterate",
    },
    errors: ERRORS,
    composesWith: ["fetchTransfers", "watchTransfers"],
    effect: "read",
  },
  (filter: TransferFilter, options: FetchOptions): AsyncGenerator<TransferChunk, void> =>
    openChunks(filter, options, "chunks"),
);

export const tryStreamTransfers = /* @__PURE__ */ toResult(streamTransfers);
