import { ApiError } from "@x/descripex";
import { type Requester, requireBlock } from "@x/evm";
import { resolveRange } from "@x/transfer/toolkit";
import type { Span } from "../ether/span.js";
import type { Period } from "../filter/filter.js";
import type { WalletOptions } from "../options.js";

const TRIES = 3;

/**
 * Runs `work` on a period's blocks, and again if the chain was reorganised meanwhile. Logs, traces
 * and balances are asked for one after another, and must all be of the same blocks.
 */
export async function overPeriod<Value>(
  node: Requester,
  { since, until, fromBlock, toBlock }: Period,
  options: WalletOptions,
  work: (range: Span) => Promise<Value>,
): Promise<Value> {
  const first = fromBlock === undefined && since === undefined ? 0 : fromBlock;
  for (let tries = 0; tries < TRIES; tries++) {
    const range = await resolveRange({ since, until, fromBlock: first, toBlock }, options);
    const span = { from: range.fromBlock, to: range.toBlock };
    if (span.to < 0) return work(span);
    // A block's hash vouches for every block before it.
    const { hash } = await requireBlock(node, span.to);
    const value = await work(span);
    if ((await requireBlock(node, span.to)).hash === hash) return value;
  }
  throw new ApiError(
    "rpc_error",
    'The chain was reorganised during each of three readings. Try later, or pass toBlock: "finalized".',
    { reason: "reorganised" },
  );
}
