import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Address, bytesToHex, type Hex, isHex, readAddress } from "@x/evm";
import { kindOf } from "./invalid.js";

/** Bytes, or their hex with `0x`. */
export type Bytes = string | Uint8Array;

/** An address as hex or 20 bytes, or `null` to create a contract. */
export type Recipient = Bytes | null;

// A checksum costs a hash. Building, signing and encoding each check the same address, and most
// transactions go to one of a few contracts.
const checked = /* @__PURE__ */ new Set<unknown>();
const MOST_CHECKED = 256;

export function readAccount(value: unknown, name: string): Address {
  if (checked.has(value)) return value as Address;
  const address = readAddress(
    value,
    (problem, reason) => new ApiError("invalid_address", `${name} ${problem}`, { reason }),
  );
  if (checked.size >= MOST_CHECKED) checked.clear();
  checked.add(address);
  return address;
}

export function readRecipient(value: unknown, name: string): Address | null {
  if (value === null) return null;
  const isEmpty = value === undefined || value === "";
  // ethers and viem take the whole transaction as one object.
  const isWhole = isRecord(value) && "to" in value;
  if (!isEmpty && !isWhole) return readAccount(value, name);
  const problem = isEmpty
    ? "is empty. Pass an address; only null creates a contract."
    : "is a whole transaction. Pass three arguments: the address, the calldata and the options.";
  throw new ApiError("invalid_address", `${name} ${problem}`, { reason: "malformed" });
}

/** Calldata as lower-case hex. */
export function readCalldata(value: unknown, name: string): Hex {
  const hex = toHex(value);
  if (hex !== null) return hex;
  throw new ApiError("invalid_calldata", `${name} ${whyNotHex(value)} A plain payment has "0x".`);
}

/** Bytes or `0x` hex as lower-case hex, or `null` for anything else. */
export function toHex(value: unknown): Hex | null {
  if (value instanceof Uint8Array) return bytesToHex(value);
  return isHex(value) ? (value.toLowerCase() as Hex) : null;
}

/** What is wrong with a value that `toHex` refused, to follow its name. */
export function whyNotHex(value: unknown): string {
  if (typeof value !== "string") return `must be bytes or 0x hex, not ${kindOf(value)}.`;
  if (!value.startsWith("0x")) return "must start with 0x.";
  if (/[^0-9a-f]/i.test(value.slice(2))) return "has a character that is no hex digit.";
  return "has an odd number of hex digits, so one may be missing.";
}
