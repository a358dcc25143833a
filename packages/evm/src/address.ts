import { checksumAddress } from "./checksum/checksum-address.js";
import { bytesToHex, isHex } from "./hex.js";

/** Twenty bytes as `0x` hex. Those that we return have the EIP-55 checksum. */
export type Address = `0x${string}`;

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
