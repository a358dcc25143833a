import { createHash } from "node:crypto";
import { hexlify, keccak256 } from "ethers";
import { afterEach, expect, test, vi } from "vitest";
import { quickKeccak } from "./quick-keccak.js";

afterEach(() => vi.unstubAllGlobals());

// Keccak takes 136 bytes at a time, and the module's buffer ends at 16,384.
const lengths = [...Array(300).keys(), 16_383, 16_384, 16_385, 40_000, 1];
const inputs = lengths.map((outputLength) =>
  createHash("shake256", { outputLength }).update(`${outputLength}`).digest(),
);

test("it agrees with ethers at every boundary, and a later hash leaves an earlier one alone", () => {
  expect(inputs.map(quickKeccak()).map(hexlify)).toEqual(inputs.map(keccak256));
});

test("it works without WebAssembly", () => {
  vi.stubGlobal("WebAssembly", undefined);
  expect(hexlify(quickKeccak()(inputs[5]))).toBe(keccak256(inputs[5]));
});
