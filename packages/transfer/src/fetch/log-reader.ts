import { ApiError, isApiError } from "@x/descripex";
import { isRpcFailure, type RpcFailure, toQuantity, wordsToMatch } from "@x/evm";
import { longestList, matches, type Query, splitQuery, toParams } from "../filter/query.js";
import type { Span } from "./blocks.js";
import { type ChainLog, checkOneChain, inChainOrder, readChainLogs } from "./chain-logs.js";
import { diagnose, type Hint, readHint } from "./diagnose.js";
import { mayPass, type Node } from "./node.js";
import { readBlockLogs } from "./receipts.js";

/** `eth_getLogs` will not give all the logs of a span at once. */
export class TooLarge {
  constructor(
    readonly hint: Hint,
    /** The refusal, or `null` for a reply that may have been cut. */
    readonly failure: RpcFailure | null,
  ) {}
}

// Some providers stop at these counts and say nothing.
const SILENT_CAPS = [1000, 10_000];
// geth's default.
const LONGEST_LIST = 1000;
// Room for 10,000 logs. A node with no limit of its own would otherwise fill our memory.
const LONGEST_REPLY = 8 * 1024 * 1024;

/** Reads the logs that some queries select, a span at a time. */
export class LogReader {
  #listSize = LONGEST_LIST;
  // How many more blocks may fall back to receipts on a guess, before eth_getLogs must work again.
  #guesses = 1;

  constructor(
    readonly node: Node,
    readonly queries: readonly Query[],
  ) {}

  /** All logs of a span, in chain order, each once. Throws {@link TooLarge} if it must be split. */
  read(span: Span): Promise<ChainLog[]> {
    return this.node.insist(async () => {
      try {
        const replies = await Promise.all(this.queries.map((query) => this.#select(query, span)));
        checkOneChain(replies.flat());
        // A log belongs to the first query that selects it. Its place would not tell its copies
        // apart if two nodes behind one URL count logIndex differently.
        const owned = replies.flatMap((logs, i) =>
          logs.filter(({ log }) => this.queries.findIndex((query) => matches(query, log)) === i),
        );
        return inChainOrder(owned);
      } catch (error) {
        if (!(error instanceof TooLarge) || span.from < span.to) throw error;
        return this.#fromReceipts(span, error.failure);
      }
    });
  }

  // The logs of one query, in as many requests as its lists need.
  async #select(query: Query, span: Span): Promise<ChainLog[]> {
    const longest = longestList(query);
    if (longest > this.#listSize) {
      const parts = splitQuery(query, this.#listSize);
      return (await Promise.all(parts.map((part) => this.#select(part, span)))).flat();
    }
    let reply: unknown[];
    try {
      reply = await this.#getLogs(query, span);
    } catch (error) {
      if (!isRpcFailure(error)) throw error;
      if (!blamesList(error, longest, span)) throw explain(error, span);
      this.#listSize = Math.min(this.#listSize, Math.ceil(longest / 2));
      return this.#select(query, span);
    }
    this.#guesses = 3;
    if (SILENT_CAPS.includes(reply.length)) throw new TooLarge({}, null);
    return readChainLogs(reply, span).filter(({ log }) => matches(query, log));
  }

  #getLogs(query: Query, { from, to, hash }: Span): Promise<unknown[]> {
    const blocks = hash
      ? { blockHash: hash }
      : { fromBlock: toQuantity(from), toBlock: toQuantity(to) };
    let timeouts = 0;
    return this.node.ask("eth_getLogs", [{ ...blocks, ...toParams(query) }], {
      read: (result) => (Array.isArray(result) ? result : undefined),
      maxBytes: from < to ? LONGEST_REPLY : undefined,
      retry: (failure) => {
        const diagnosis = diagnose(failure);
        if (from < to && diagnosis === "unknown") return false;
        return from < to && diagnosis === "slow" ? ++timeouts < 2 : mayPass(failure);
      },
    });
  }

  async #fromReceipts(block: Span, failure: RpcFailure | null): Promise<ChainLog[]> {
    const isGuess = failure !== null && diagnose(failure) !== "too_large";
    if (isGuess && this.#guesses-- <= 0) throw failure;
    try {
      const logs = await readBlockLogs(this.node, block);
      checkOneChain(logs);
      return inChainOrder(logs.filter(({ log }) => this.queries.some((q) => matches(q, log))));
    } catch (error) {
      if (!isApiError(error) || error.code === "aborted") throw error;
      if (isGuess) throw failure;
      const first = failure?.message ?? "Its count of logs is one at which nodes cut a reply.";
      throw new ApiError(
        "rpc_error",
        `Block ${block.from} is too large for eth_getLogs, and its receipts could not be read. ${first} ${error.message}`,
        { reason: "too_large" },
      );
    }
  }
}

// HTTP 413 does not say which is too large, the request or the reply.
function blamesList(failure: RpcFailure, longest: number, { from, to }: Span): boolean {
  if (diagnose(failure) === "too_many_addresses") return longest > 1;
  return (
    longest > 100 && from === to && (failure.status === 413 || diagnose(failure) === "unknown")
  );
}

function explain(failure: RpcFailure, { from, to }: Span): TooLarge | ApiError {
  const { message, details } = failure;
  const { nodeMessage = "" } = wordsToMatch(failure);
  const diagnosis = diagnose(failure);
  switch (diagnosis) {
    case "too_large":
      return new TooLarge(readHint(nodeMessage, from), failure);
    case "unknown":
      return new TooLarge({}, failure);
    case "slow":
      // Each step down costs two timeouts, so the steps are longer.
      return new TooLarge({ fits: Math.ceil((to - from + 1) / 4) }, failure);
    case "invalid_filter":
      return new ApiError("invalid_filter", message, { details });
    case "node_behind":
    case "too_many_addresses":
      return new ApiError("rpc_error", message, { reason: diagnosis, details });
    default:
      return failure;
  }
}
