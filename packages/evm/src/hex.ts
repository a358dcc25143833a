import { hexToBytes as fromDigits, bytesToHex as toDigits } from "@noble/hashes/utils.js";

/** Hex digits after `0x`. */
export type Hex = `0x${string}`;

/** Whether a value is `0x` and whole bytes of hex in either case: `size` bytes, if that is given. */
export function isHex(value: unknown, size?: number): value is Hex {
  if (typeof value !== "string") return false;
  const fits = size === undefined ? value.length % 2 === 0 : value.length === 2 + size * 2;
  return fits && /^0x[0-9a-fA-F]*$/.test(value);
}

/** The bytes of hex that `isHex` has passed. */
export function hexToBytes(hex: Hex): Uint8Array {
  return fromDigits(hex.slice(2));
}

/** Bytes as lower-case hex. */
export function bytesToHex(bytes: Uint8Array): Hex {
  return `0x${toDigits(bytes)}`;
}

/** A whole number that is not negative, as JSON-RPC writes it. */
export function toQuantity(value: number | bigint): Hex {
  return `0x${value.toString(16)}`;
}

/** A JSON-RPC quantity, or `null` for anything else. */
export function readQuantity(value: unknown): bigint | null {
  return typeof value === "string" && /^0x[0-9a-fA-F]+$/.test(value) ? BigInt(value) : null;
}

/** A JSON-RPC quantity that a number holds exactly, or `null`. Some nodes write it as a number. */
export function readCount(value: unknown): number | null {
  const count = typeof value === "number" ? value : Number(readQuantity(value) ?? Number.NaN);
  return Number.isSafeInteger(count) && count >= 0 ? count : null;
}
