import { bytesToHex, isHex } from "./hex.js";
import { keccak256 } from "./keccak.js";

/** Twenty bytes as `0x` hex. Those that we return have the EIP-55 checksum. */
export type Address = `0x${string}`;

/** The EIP-55 form of 40 lower-case hex digits, which come without `0x` and are trusted. */
export function checksumAddress(digits: string): Address {
  // A TextEncoder, or spreading a typed array, would each cost about as much as the hash.
  const codes: number[] = [];
  for (let i = 0; i < 40; i++) codes.push(digits.charCodeAt(i));
  const hash = keccak256(new Uint8Array(codes));
  for (let i = 0; i < 40; i++) {
    const isHigh = ((hash[i >> 1] as number) & (i % 2 === 0 ? 0x80 : 0x08)) !== 0;
    if (isHigh && (codes[i] as number) >= 0x61) codes[i] = (codes[i] as number) - 0x20;
  }
  return `0x${String.fromCharCode(...codes)}`;
}

/**
 * A caller's address, as `0x` hex or 20 bytes, in its EIP-55 form. For anything else it throws
 * what `fault` makes of the problem. That text follows the input's name, and never holds the input.
 */
export function readAddress(
  value: unknown,
  fault: (problem: string, reason: "malformed" | "bad_checksum") => Error,
): Address {
  const hex = value instanceof Uint8Array ? bytesToHex(value) : value;
  if (!isHex(hex, 20)) throw fault("must be 0x and 40 hex digits, or 20 bytes.", "malformed");
  const digits = hex.slice(2);
  const lower = digits.toLowerCase();
  const address = checksumAddress(lower);
  if (digits !== lower && digits !== digits.toUpperCase() && address !== hex) {
    throw fault("has a wrong checksum, so it may be mistyped. Copy it again.", "bad_checksum");
  }
  return address;
}
