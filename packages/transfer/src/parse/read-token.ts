import { type Address, cachedChecksum, type Hex } from "@x/evm";
import { readBytes } from "./read-values.js";

/** A contract's address in both of its spellings. */
export interface Token {
  readonly lower: Hex;
  readonly checksummed: Address;
}

const recent = /* @__PURE__ */ new Array<Token | undefined>(256);

/**
 * A log's `address`, or `undefined` if it is none. A few tokens make most logs, and one comparison
 * with a known address is far quicker than reading its 40 digits.
 */
export function readToken(value: unknown): Token | undefined {
  if (typeof value === "string") {
    const known = recent[slotOf(value)];
    if (known !== undefined && known.lower === value) return known;
  }
  const hex = readBytes(value, 20);
  if (hex === undefined) return undefined;
  const checksummed = cachedChecksum(hex, 2);
  // A string of our own: `hex` may be a slice that keeps a whole reply alive.
  const token = { lower: checksummed.toLowerCase() as Hex, checksummed };
  recent[slotOf(hex)] = token;
  return token;
}

// The middle digits, since vanity addresses share their ends.
function slotOf(address: string): number {
  return (address.charCodeAt(20) * 97 + address.charCodeAt(21) * 17 + address.charCodeAt(22)) & 255;
}
