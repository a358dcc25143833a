import { ApiError } from "@x/descripex";
import type { Hex } from "@x/evm";

/** Throws when hex that is about to become public holds the key that signs it. */
export function refuseExposure(publicHex: string, secret: Hex | undefined): void {
  // As a number, a key loses its leading zeros.
  if (secret === undefined || !publicHex.includes(secret.slice(10)) || !looksRandom(secret)) return;
  throw new ApiError(
    "sign_error",
    "The transaction holds its own private key, which it would publish. Check the arguments' order.",
    { reason: "key_in_transaction" },
  );
}

/** The ways a node might write those of some values that could be a key, for errors to hide. */
export function keySpellings(values: readonly (Hex | bigint | undefined)[]): string[] {
  return values.flatMap((value) => {
    // A key that has lost or gained a few bytes is as good as known.
    const isKeySized = typeof value === "string" && Math.abs(value.length - 66) <= 8;
    if (!isKeySized && typeof value !== "bigint") return [];
    const number = BigInt(value);
    const digits = number.toString(16);
    return looksRandom(`0x${digits.padStart(64, "0")}`) ? [digits, number.toString()] : [];
  });
}

// Test keys such as 0x00…01 and 0x11…11 are no secret, and are also ordinary words of calldata.
// A random key has about 30 distinct bytes, and less than one in 2^64 starts with eight zero bytes.
function looksRandom(word: Hex): boolean {
  return !word.startsWith("0x0000000000000000") && new Set(word.match(/../g)).size > 12;
}
