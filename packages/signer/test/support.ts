import { readFileSync } from "node:fs";
import { isApiError } from "@x/descripex";

// anvil's first two accounts, as it prints them.
export const KEY = "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
export const FROM = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
export const TO = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

// From SEC 2, section 2.4.1.
export const N = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

export const word = (value) => `0x${BigInt(value).toString(16).padStart(64, "0")}`;

export const readJsonLines = (file) =>
  readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The ApiError that a call throws. Anything else, or no error, fails the test. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    if (isApiError(error)) return error;
    throw error;
  }
  throw new Error("The call did not throw.");
}

/** The ApiError that a promise rejects with. */
export async function rejectionOf(promise) {
  const [settled] = await Promise.allSettled([promise]);
  if (settled.status === "fulfilled") throw new Error(`It resolved to ${settled.value}.`);
  if (isApiError(settled.reason)) return settled.reason;
  throw settled.reason;
}
