import { parseUnits } from "ethers/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { briefAmount, exactAmount, shortForms } from "./format.js";

const amounts = fc
  .tuple(fc.bigInt(0n, 2n ** 120n), fc.bigInt(0n, 120n), fc.bigInt(0n, 30n))
  .map(([digits, shift, zeros]) => (digits >> shift) * 10n ** zeros);
const decimals = fc.integer({ min: 0, max: 60 });

function readBack(text, places) {
  const [digits, exponent = 0] = text.replace(/[≈,]/g, "").replace("−", "-").split("e");
  return parseUnits(digits, places + Number(exponent));
}

test("ethers reads an exact amount back unchanged", () => {
  fc.assert(
    fc.property(amounts, decimals, fc.constantFrom(1n, -1n), (amount, places, sign) => {
      expect(readBack(exactAmount(amount * sign, places), places)).toBe(amount * sign);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a brief amount is short, within a thousandth, and marked just when it is inexact", () => {
  fc.assert(
    fc.property(amounts, decimals, (amount, places) => {
      const text = briefAmount(amount, places);
      const lost = amount - readBack(text, places);
      expect(text.length).toBeLessThanOrEqual(15);
      expect(lost >= 0n && lost * 1000n <= amount).toBe(true);
      expect(text.startsWith("≈")).toBe(lost > 0n);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("look-alike addresses get short forms that differ", () => {
  const plain = `0x${"1".repeat(40)}`;
  const [real, fake] = ["00", "99"].map((digits) => `0xabcd${digits}${"0".repeat(30)}ef12`);
  const middle = `${plain.slice(0, 22)}2${plain.slice(23)}`;
  expect([...shortForms([plain, real, fake, real]).values()]).toEqual([
    "0x1111…1111",
    "0xabcd00…00ef12",
    "0xabcd99…00ef12",
  ]);
  expect([...shortForms([plain, middle]).values()]).toEqual([plain, middle]);
});
