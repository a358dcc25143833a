import type { Hex } from "@x/evm";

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
