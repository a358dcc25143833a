import type { Hex } from "@x/evm";

/** Hex digits in an ABI word. */
export const WORD = 64;

/** Where the items of a `uint256[]` start in a log's data, as a string index, and their number. */
export interface WordList {
  readonly start: number;
  readonly length: number;
}

/** The word that starts at a string index of `data`. */
export function wordAt(data: Hex, start: number): bigint {
  return BigInt(`0x${data.slice(start, start + WORD)}`);
}

/**
 * Follows head word `slot` of a `TransferBatch` to its array; `null` if that is not inside the data.
 * Offsets and lengths are the emitter's to choose, so nothing is read or allocated on their word.
 */
export function findList(data: Hex, slot: 0 | 1): WordList | null {
  if (data.length < 2 + 2 * WORD) return null;
  const start = 2 + 2 * Number(wordAt(data, 2 + slot * WORD)) + WORD;
  if (start > data.length) return null;
  const length = Number(wordAt(data, start - WORD));
  return start + length * WORD <= data.length ? { start, length } : null;
}
