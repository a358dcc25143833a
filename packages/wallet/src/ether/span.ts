/** Blocks `from` to `to`, both included. It is empty when `from` is after `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The `count` newest blocks of a span, or all of them if it has fewer. */
export function newestOf({ from, to }: Span, count: number): Span {
  return { from: Math.max(from, to - count + 1), to };
}

/** A span as a note names it: "block 7", or "blocks 7 to 9". */
export function wordsFor({ from, to }: Span): string {
  return from === to ? `block ${from}` : `blocks ${from} to ${to}`;
}
