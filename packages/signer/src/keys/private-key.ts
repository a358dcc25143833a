import { ApiError } from "@x/descripex";
import { bytesToHex, type Hex, hexToBytes } from "@x/evm";
import { kindOf } from "../input/invalid.js";
import type { SignatureInput } from "../sign/read-signature.js";
import { ORDER, ZERO } from "./curve.js";

/** A key that signs by itself, as ethers' `SigningKey` and `nativeKey` do. */
export interface KeyObject {
  /** Signs 32 bytes at once: a promise is refused. */
  sign(digest: Uint8Array): SignatureInput;
  /** The uncompressed public key, as hex. Without it, the address is recovered from a signature. */
  readonly publicKey?: string;
}

/** A key: 32 bytes, their hex with or without `0x`, or an object that signs. */
export type PrivateKey = string | Uint8Array | KeyObject;

/** A key's 32 bytes, in both forms. */
export interface Secret {
  readonly hex: Hex;
  readonly bytes: Uint8Array;
}

/** Checks a key before any library sees it, and copies it. */
export function readSecret(privateKey: unknown): Secret {
  const hex = keyToHex(privateKey);
  if (hex === ZERO || hex >= ORDER) {
    throw badKey("out_of_range", "must be above 0 and below the order of secp256k1.");
  }
  return { hex, bytes: hexToBytes(hex) };
}

function keyToHex(privateKey: unknown): Hex {
  if (privateKey instanceof Uint8Array && privateKey.length === 32) return bytesToHex(privateKey);
  if (typeof privateKey !== "string") {
    const found = kindOf(privateKey);
    const advice = found === "an object" ? " For an ethers Wallet, pass its signingKey." : "";
    throw badKey("malformed", `must be 32 bytes or their hex, not ${found}.${advice}`);
  }
  const digits = privateKey.startsWith("0x") ? privateKey.slice(2) : privateKey;
  if (/^[0-9a-fA-F]{64}$/.test(digits)) return `0x${digits.toLowerCase()}`;
  if (privateKey !== privateKey.trim()) {
    throw badKey("malformed", "has a space or a line break around it. Trim it first.");
  }
  const found = /[^0-9a-f]/i.test(digits) ? "other characters" : digits.length;
  throw badKey("malformed", `must have 64 hex digits, with or without 0x, but has ${found}.`);
}

function badKey(reason: string, problem: string): ApiError<"invalid_private_key"> {
  return new ApiError("invalid_private_key", `privateKey ${problem}`, { reason });
}
