import { formatUnits } from "ethers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalText } from "./number.js";

test("agrees with ethers, less its .0", () => {
  const property = fc.property(fc.bigInt(0n, 2n ** 256n - 1n), fc.nat(80), (amount, decimals) => {
    expect(decimalText(amount, decimals)).toBe(formatUnits(amount, decimals).replace(/\.0$/, ""));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("keeps a whole number's zeros, and takes 255 decimals", () => {
  expect(decimalText(1000n, 0)).toBe("1000");
  expect(decimalText(1n, 255)).toBe(`0.${"0".repeat(254)}1`);
});
