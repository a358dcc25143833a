import { api, toResult } from "@x/descripex";
import { FILTER_FIELDS, type TransferFilter } from "../filter/filter.js";
import { openEvents, type WatchEvent } from "./events.js";
import { WATCH_FIELDS, type WatchOptions } from "./options.js";

export const watchTransfers = /* @__PURE__ */ api(
  "Follow the chain live and get each new transfer as it is mined, with a rollback when a reorganisation undoes blocks, to credit deposits or keep an index up to date.",
  {
    params: {
      filter: {
        description:
          "Which tokens and wallets, and the block to catch up from; it may not name an end",
        fields: FILTER_FIELDS,
      },
      options: {
        description: "Which node to follow, from where, and how closely",
        fields: WATCH_FIELDS,
      },
    },
    returns: {
      type: "AsyncIterable<WatchEvent>",
      description:
        'Events without end: { type: "transfers", fromBlock, toBlock, transfers, cursor }, or { type: "rollback", toBlock, cursor } to forget all above toBlock. Apply each, and store its cursor in the same step',
    },
    errors: {
      invalid_filter: "A key is unknown or malformed, a list is empty, or the filter names an end",
      missing_option: "Neither rpcUrl nor provider was given",
      invalid_option:
        "An option is unknown or of the wrong type, or the cursor cannot be used (reason damaged, newer_version, other_filter or other_chain)",
      rpc_error:
        "A failure that waiting cannot end (reason unauthorized, unsupported_method, address_required, no_history, chain_mismatch or nodes_disagree); all others are waited out",
      aborted: "The signal aborted",
      decode_error: "With strict: a log has a transfer's topic but breaks its standard",
    },
    composesWith: ["streamTransfers"],
    effect: "read",
  },
  (filter: TransferFilter, options: WatchOptions): AsyncGenerator<WatchEvent, void> =>
    openEvents(filter, options),
);

export const tryWatchTransfers = /* @__PURE__ */ toResult(watchTransfers);
