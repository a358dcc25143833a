import { type Address, cachedChecksum, type Hex } from "@x/evm";
import { readBytes } from "./read-values.js";

/** A contract's address in both of its spellings. */
export interface Token {
  readonly lower: Hex;
  readonly checksummed: Address;
}

const recent = /* @__PURE__ */ new Array<Token | undefined>(4096);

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

// Vanity addresses share their ends, and made-up ones their middle.
function slotOf(address: string): number {
  const middle = address.charCodeAt(20) * 31 + address.charCodeAt(21);
  const end = (address.charCodeAt(39) * 59 + address.charCodeAt(40)) * 59 + address.charCodeAt(41);
  return (middle * 577 + end) & 4095;
}
