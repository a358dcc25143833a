import { ApiError, isApiError } from "@x/descripex";
import { diagnose, isRpcFailure, type RpcFailure } from "@x/evm";
import { longestList, matches, type Query, splitQuery } from "../filter/query.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import { type ChainLog, checkOneChain, inChainOrder, readChainLogs } from "./chain-logs.js";
import { findLowestBlock } from "./lowest-block.js";
import { NullReplies } from "./null-replies.js";
import { Pace } from "./pace.js";
import { readBlockLogs } from "./receipts.js";
import { beforeHistory, blamesList, explain, TooLarge } from "./refusals.js";
import { SilentCaps } from "./silent-caps.js";
import type { Span } from "./span.js";
import { Witness } from "./witness.js";

/** All logs of a span, in chain order, each once. */
export interface Reading {
  readonly logs: ChainLog[];
  /** How many logs the longest reply had. */
  readonly fullest: number;
}

// geth's default.
const LONGEST_LIST = 1000;
// No back end lags this far, so an older block that it cannot find has been pruned.
const OLD = 128;

/** Reads the logs that some queries select from one node, a span at a time, and learns its limits. */
export class LogReader {
  readonly pace = new Pace((expected) => this.#caps.aim(expected));
  readonly witness: Witness;
  /** The node is known to have no logs below this block. */
  lowestBlock = 0;
  readonly #caps: SilentCaps;
  #listSize = LONGEST_LIST;
  // How many more blocks may fall back to receipts on a guess, before eth_getLogs must work again.
  #guesses = 1;
  #search: Promise<number | undefined> | undefined;

  constructor(
    readonly node: Node,
    readonly queries: readonly Query[],
  ) {
    this.witness = new Witness(node, queries, async (block) => (await this.read(block)).logs);
    const nulls = new NullReplies(node);
    this.#caps = new SilentCaps(node, (query, span) => nulls.getLogs(query, span));
  }

  /** Throws {@link TooLarge} if the span must be split, or a {@link Doubt} to be asked again. */
  async read(span: Span): Promise<Reading> {
    if (span.from < this.lowestBlock) throw beforeHistory(this.node, span.from, this.lowestBlock);
    try {
      const replies = await Promise.all(this.queries.map((query) => this.#select(query, span)));
      checkOneChain(replies.flatMap((parts) => parts.flatMap(({ logs }) => logs)));
      // A log belongs to the first query that selects it. Its place would not tell its copies
      // apart if two nodes behind one URL count logIndex differently.
      const owned = replies.flatMap((parts, i) =>
        parts
          .flatMap(({ logs }) => logs)
          .filter(({ log }) => this.queries.findIndex((query) => matches(query, log)) === i),
      );
      const fullest = replies.flat().reduce((most, each) => Math.max(most, each.fullest), 0);
      return { logs: inChainOrder(owned), fullest };
    } catch (error) {
      if (isApiError(error)) throw await this.#withLowestBlock(error, span);
      if (!(error instanceof TooLarge) || span.from < span.to) throw error;
      return { logs: await this.#fromReceipts(span, error.failure), fullest: 0 };
    }
  }

  // The logs of one query, in as many requests as its lists need.
  async #select(query: Query, span: Span): Promise<Reading[]> {
    const longest = longestList(query);
    if (longest > this.#listSize) {
      const parts = splitQuery(query, this.#listSize);
      return (await Promise.all(parts.map((part) => this.#select(part, span)))).flat();
    }
    let reply: unknown[] | null;
    try {
      reply = await this.#caps.getWhole(query, span);
    } catch (error) {
      if (!isRpcFailure(error)) throw error;
      if (error.method !== "eth_getLogs") throw error;
      if (longest <= this.#listSize) {
        if (!(await blamesList(this.node, error, query, span))) throw explain(error, span);
        this.#listSize = Math.min(this.#listSize, Math.ceil(longest / 2));
      }
      return this.#select(query, span);
    }
    this.#guesses = 3;
    if (reply === null) throw new TooLarge({}, null);
    return [{ logs: readChainLogs(reply, span, [query]), fullest: reply.length }];
  }

  async #fromReceipts(block: Span, failure: RpcFailure | null): Promise<ChainLog[]> {
    const isGuess = failure !== null && diagnose(failure) !== "too_large";
    if (isGuess && this.#guesses-- <= 0) throw failure;
    let problem = "The node offers no receipts.";
    try {
      const logs = await readBlockLogs(this.node, block, this.queries);
      if (logs !== undefined) return logs;
    } catch (error) {
      if (!isApiError(error) || error.code === "aborted") throw error;
      problem = error.message;
    }
    if (isGuess) throw failure;
    const first = failure?.message ?? "The node cuts its reply short, and says nothing.";
    throw new ApiError(
      "rpc_error",
      `Block ${block.from} is too large for eth_getLogs, and its receipts could not be read. ${first} ${problem}`,
      { reason: "too_large" },
    );
  }

  async #withLowestBlock(error: ApiError, { from }: Span): Promise<ApiError | Doubt> {
    const isOld = error.reason === "node_behind" && from < this.node.head - OLD;
    if (error.reason !== "no_history" && !isOld) return error;
    const isOwnSearch = this.#search === undefined;
    this.#search ??= findLowestBlock(this.node, this.queries[0] as Query, from).finally(() => {
      this.#search = undefined;
    });
    const lowest = await this.#search;
    if (lowest === undefined) return error;
    if (isOwnSearch && lowest > from) this.lowestBlock = lowest;
    if (from < this.lowestBlock) return beforeHistory(this.node, from, this.lowestBlock);
    // The node has served the block since, so only some of its back ends are pruned.
    return isOld ? error : new Doubt("bad_reply", error.message);
  }
}
