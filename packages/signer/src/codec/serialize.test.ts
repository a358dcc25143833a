import { createHash } from "node:crypto";
import { keccak256 } from "ethers";
import { expect, test } from "vitest";
import { hashOf } from "./serialize.js";

test("hashes agree with ethers at every length, in either case, whatever came before", () => {
  const digits = createHash("shake128", { outputLength: 1100 }).update("seed").digest("hex");
  for (let length = 1100; length >= 0; length--) {
    const part = digits.slice(digits.length - length * 2);
    const hex = `0x${length % 2 === 0 ? part : part.toUpperCase()}`;
    expect(hashOf(hex)).toBe(keccak256(hex));
  }
});
