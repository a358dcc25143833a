import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { Hex } from "@x/evm";
import { type Bytes, toHex } from "../input/call.js";
import type { Unchecked } from "../input/known-keys.js";
import { HALF_ORDER, ORDER, ZERO } from "../keys/curve.js";
import type { Signature } from "../transaction.js";

/** A signature's parts. The parity is `yParity` (0 or 1), or `v` (0, 1, 27 or 28). */
export interface SignatureParts {
  readonly r: Bytes | bigint;
  readonly s: Bytes | bigint;
  readonly yParity?: number | undefined;
  readonly v?: number | bigint | undefined;
}

/** A signature as its parts, as the 65 bytes of r, s and v, or as DER, which has no parity. */
export type SignatureInput = SignatureParts | Bytes;

/** A signature whose `s` is low, and whose parity may be unknown. */
export type LooseSignature = Omit<Signature, "yParity"> & { yParity: 0 | 1 | undefined };

/** A signature that says its parity, with a high `s` made low. */
export function readSignature(value: unknown): Signature {
  const { r, s, yParity } = readLooseSignature(value);
  if (yParity === undefined) throw badSignature("has neither yParity nor v.");
  return { r, s, yParity };
}

export function readLooseSignature(value: unknown): LooseSignature {
  const parts = toParts(value);
  const r = readScalar(parts.r, "r");
  // ethers' Signature throws from `s` when that is high, and keeps it in `_s`.
  const s = readScalar(parts._s ?? parts.s, "s");
  const yParity = readParity(parts);
  if (s <= HALF_ORDER) return { r, s, yParity };
  // (r, n - s) is the same signature for the point of the other parity. Nodes take only the low one.
  const flipped = yParity === undefined ? undefined : yParity === 0 ? 1 : 0;
  return { r, s: toWord(BigInt(ORDER) - BigInt(s)), yParity: flipped };
}

/** A number below 2^256 as 32 bytes. */
export function toWord(value: bigint): Hex {
  return `0x${value.toString(16).padStart(64, "0")}`;
}

export function badSignature(problem: string): ApiError<"sign_error"> {
  return new ApiError("sign_error", `The signature ${problem}`, { reason: "invalid_signature" });
}

function toParts(value: unknown): Unchecked {
  const hex = toHex(value);
  if (hex?.length === 132) {
    return { r: hex.slice(0, 66), s: `0x${hex.slice(66, 130)}`, v: Number(`0x${hex.slice(130)}`) };
  }
  const parts = hex === null ? value : fromDer(hex);
  if (isRecord(parts)) return parts;
  throw badSignature("must be { r, s, yParity }, the 65 bytes of r, s and v, or DER.");
}

// SEQUENCE { INTEGER r, INTEGER s }. At this size every length is one byte.
function fromDer(hex: Hex): Unchecked | null {
  const byteAt = (offset: number): number => Number.parseInt(hex.slice(offset, offset + 2), 16);
  const second = 10 + byteAt(8) * 2;
  const isDer =
    byteAt(2) === 0x30 &&
    hex.length === 6 + byteAt(4) * 2 &&
    byteAt(6) === 0x02 &&
    byteAt(second) === 0x02 &&
    hex.length === second + 4 + byteAt(second + 2) * 2;
  if (!isDer) return null;
  return { r: BigInt(`0x0${hex.slice(10, second)}`), s: BigInt(`0x0${hex.slice(second + 4)}`) };
}

function readScalar(value: unknown, name: string): Hex {
  const given =
    typeof value === "string" ? value : typeof value === "bigint" ? toWord(value) : toHex(value);
  if (given === null || !/^0x[0-9a-f]{1,64}$/i.test(given)) {
    throw badSignature(`needs ${name} as 0x hex of at most 32 bytes.`);
  }
  const word = (given.length === 66 ? given.toLowerCase() : toWord(BigInt(given))) as Hex;
  if (word === ZERO || word >= ORDER) {
    throw badSignature(`needs ${name} above 0 and below the order of secp256k1.`);
  }
  return word;
}

function readParity({ yParity, v }: Unchecked): 0 | 1 | undefined {
  if (yParity !== undefined && yParity !== 0 && yParity !== 1) {
    throw badSignature("needs a yParity of 0 or 1.");
  }
  if (v === undefined) return yParity;
  const number = typeof v === "bigint" ? Number(v) : v;
  const parity = number === 0 || number === 27 ? 0 : number === 1 || number === 28 ? 1 : undefined;
  if (parity === undefined) throw badSignature("needs a v of 0, 1, 27 or 28.");
  if (yParity !== undefined && yParity !== parity) {
    throw badSignature("has a v and a yParity that disagree.");
  }
  return parity;
}
