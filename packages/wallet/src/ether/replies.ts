import { isRecord } from "@x/descripex/toolkit";
import { type Address, cachedChecksum, type Hex, isHex } from "@x/evm";

/** An address in a node's reply, with its checksum, or `null` for anything else. */
export function addressOf(value: unknown): Address | null {
  return isHex(value, 20) ? cachedChecksum(value.toLowerCase(), 2) : null;
}

/** A hash in a node's reply, in lower case, or `null` for anything else. */
export function hashOf(value: unknown): Hex | null {
  return isHex(value, 32) ? (value.toLowerCase() as Hex) : null;
}

/** An object in a node's reply. */
export type Fields = Readonly<Record<string, unknown>>;

/** A list of objects in a node's reply, or `null` for anything else. */
export function recordsOf(value: unknown): readonly Fields[] | null {
  return Array.isArray(value) && value.every(isRecord) ? value : null;
}
