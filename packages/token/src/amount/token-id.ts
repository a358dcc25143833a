import { invalidAmount, MAX_UINT256 } from "./invalid-amount.js";

/** A token id from a `bigint`, a safe integer, or decimal or `0x` text. */
export function readTokenId(value: unknown): bigint {
  const isExact =
    typeof value === "bigint" ||
    Number.isSafeInteger(value) ||
    (typeof value === "string" && /^(\d{1,100}|0x[\da-f]{1,64})$/i.test(value));
  const id = isExact ? BigInt(value as bigint | number | string) : -1n;
  if (id >= 0n && id <= MAX_UINT256) return id;
  throw invalidAmount("token_id", "A token id must be a whole number from 0 to 2^256 - 1.");
}

/** Takes `"ITEM #2"` apart. */
export function splitTokenId(text: string): { word: string; tokenId: bigint | null } {
  const mark = text.indexOf("#");
  if (mark === -1) return { word: text.trim(), tokenId: null };
  return { word: text.slice(0, mark).trim(), tokenId: readTokenId(text.slice(mark + 1).trim()) };
}
