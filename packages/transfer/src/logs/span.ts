import type { Hex } from "@x/evm";

/**
 * Nodes are taken to agree on all blocks but this many of the newest. A reorganisation between two
 * replies can lose or double a transfer there, though each reply is right.
 */
export const TIP_DEPTH = 64;

/** Blocks `from` to `to`, both included. With `hash`, the one block that has it. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly hash?: Hex | undefined;
  /** The last block of the scan that it is a part of. */
  readonly scanEnd?: number;
}

/** How many blocks a span has. */
export function widthOf({ from, to }: Span): number {
  return to - from + 1;
}
