import { EVERY_LOG, type Query } from "../filter/query.js";
import type { Node } from "../nodes/node.js";
import { inChainOrder, readChainLogs } from "./chain-logs.js";
import { blockOf, getLogs, ifAnswered } from "./get-logs.js";
import { readBlockLogs } from "./receipts.js";
import { type Span, widthOf } from "./span.js";

const SMALLEST_CAP = 100;
// So common that one back end may have them although another has given more.
const COMMON_CAPS = [1000, 10_000];

type Ask = (query: Query, span: Span) => Promise<unknown[]>;

/**
 * Finds out whether a node cuts its replies at some count of logs and says nothing. A reply cannot
 * be longer than the cap, so only the longest so far is suspect.
 */
export class SilentCaps {
  readonly #node: Node;
  readonly #ask: Ask;
  readonly #running = new Set<Promise<unknown>>();
  readonly #found = new Set<number>();
  #longest = 0;
  #checks = 0;

  constructor(node: Node, ask: Ask) {
    this.#node = node;
    this.#ask = ask;
  }

  /** The reply to a query, or `null` if it was cut. */
  async getWhole(query: Query, span: Span): Promise<unknown[] | null> {
    const reply = await this.#measure(this.#ask(query, span));
    const count = reply.length;
    // A longer reply may be on its way, and would clear this one for nothing.
    if (this.#isOpen(count)) await Promise.allSettled(this.#running);
    if (this.#isOpen(count) && (await this.#isCut(query, span, reply))) this.#found.add(count);
    return this.#found.has(count) ? null : reply;
  }

  /** How many logs to aim for in place of `expected`, so that the reply needs no check. */
  aim(expected: number): number {
    const belowCap = Math.min(expected, 0.8 * Math.min(...this.#found));
    const isNearLongest = belowCap > 0.97 * this.#longest && belowCap < 1.05 * this.#longest;
    return isNearLongest && this.#longest >= SMALLEST_CAP ? 0.96 * this.#longest : belowCap;
  }

  #isOpen(count: number): boolean {
    if (count < SMALLEST_CAP || this.#found.has(count)) return false;
    return count >= this.#longest || COMMON_CAPS.includes(count);
  }

  async #measure<Reply extends unknown[] | null>(request: Promise<Reply>): Promise<Reply> {
    this.#running.add(request);
    try {
      const reply = await request;
      this.#longest = Math.max(this.#longest, reply?.length ?? 0);
      return reply;
    } finally {
      this.#running.delete(request);
    }
  }

  async #isCut(query: Query, span: Span, reply: readonly unknown[]): Promise<boolean> {
    const count = reply.length;
    const blocks = [...new Set(reply.map((log) => blockOf(log) ?? span.from))]
      .filter((block) => block >= span.from && block <= span.to)
      .sort((a, b) => a - b);
    const middle = blocks[(blocks.length - 1) >> 1] ?? span.from;

    if (blocks.length <= 1) {
      await this.#tryForLonger(EVERY_LOG, { from: Math.max(0, middle - 1), to: middle });
    } else if (++this.#checks === 3) {
      // Replies that keep growing come from a chain that gets busier, and so is busiest at the end.
      const end = span.scanEnd ?? span.to;
      await this.#tryForLonger(query, { from: Math.max(0, end - widthOf(span) + 1), to: end });
    }
    if (!this.#isOpen(count)) return this.#found.has(count);

    const countIn = async (from: number, to: number): Promise<number> =>
      from > to ? 0 : (await this.#measure(this.#ask(query, { from, to }))).length;
    // Each half has fewer logs than the reply, unless the reply was cut.
    if (blocks.length > 1) {
      const halves = await Promise.all([countIn(span.from, middle), countIn(middle + 1, span.to)]);
      return halves[0] + halves[1] > count;
    }
    const around = await Promise.all([
      countIn(span.from, middle - 1),
      countIn(middle + 1, span.to),
    ]);
    if (around[0] + around[1] > 0) return true;
    const all = await readBlockLogs(this.#node, { ...span, from: middle, to: middle }, [query]);
    if (all === undefined) return COMMON_CAPS.includes(count);
    return all.length > inChainOrder(readChainLogs(reply, span, [query])).length;
  }

  async #tryForLonger(query: Query, span: Span): Promise<void> {
    await ifAnswered(this.#measure(getLogs(this.#node, query, span, { waitsForBlock: false })));
  }
}
