import { type Address, isRpcFailure, type Transport } from "@x/evm";
import { askFullBlock, isTraceable } from "./block.js";
import { type Fields, hashOf } from "./replies.js";
import type { Span } from "./span.js";

/** Asks `trace_filter` for the calls that an account made in some blocks. */
export type CallsFrom = (range: Span, sender: Address) => Promise<readonly Fields[]>;

/** How many blocks are searched for a transaction. */
export const SAMPLE = 16;

/**
 * Whether `trace_filter` finds a transaction that is known to be near one end of a range: `empty` if
 * the blocks there have none, and `null` if the node lacks them. Erigon gives `[]` for a range that ends after its last executed block,
 * and Besu for one that starts before its oldest state, so the question keeps that end of the range.
 */
export async function findsKnownTransaction(
  node: Transport,
  { from, to }: Span,
  end: "oldest" | "newest",
  callsFrom: CallsFrom,
): Promise<boolean | "empty" | null> {
  const count = to - from + 1;
  for (let step = 0; step < Math.min(count, SAMPLE); step++) {
    const number = end === "oldest" ? from + step : to - step;
    const block = await askFullBlock(node, number).catch((error: unknown) => {
      if (isRpcFailure(error) && error.reason === "no_history") return null;
      throw error;
    });
    if (block === null) return null;
    const known = block.transactions.findLast(isTraceable);
    if (known === undefined) continue;
    const range = end === "oldest" ? { from, to: number } : { from: number, to };
    const frames = await callsFrom(range, known.from);
    return frames.some(({ transactionHash }) => hashOf(transactionHash) === known.hash);
  }
  // Blocks without transactions have no calls to miss.
  return count <= SAMPLE ? true : "empty";
}
