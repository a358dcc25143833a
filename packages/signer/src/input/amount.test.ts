import { formatUnits, parseUnits } from "ethers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf } from "../../test/support.js";
import { toWei } from "../build/to-wei.js";

test.each([
  [[1.1, "gwei"], 1_100_000_000n],
  [[4.35, "ether"], 4_350_000_000_000_000_000n],
  [[1e-7, "ether"], 100_000_000_000n],
  [[1.5e-17, "ether"], 15n],
  [["0.000000000000000001", "ether"], 1n],
  [[2n, "gwei"], 2_000_000_000n],
  [[-0, "gwei"], 0n],
  ["1.5 gwei", 1_500_000_000n],
  ["0.1ether", 100_000_000_000_000_000n],
  ["7.000 wei", 7n],
  ["21000", 21_000n],
  [Number.MAX_SAFE_INTEGER, 9_007_199_254_740_991n],
  [2n ** 256n - 1n, 2n ** 256n - 1n],
])("%o is exactly %o wei", (amount, wei) => {
  expect(toWei(amount)).toBe(wei);
});

test.each([
  [-1, /negative/],
  [-1n, /negative/],
  ["-1", /negative/],
  ["-0.5 ether", /negative/],
  [[-0.5, "ether"], /negative/],
  [1.5, /name the unit/],
  ["1.0", /name the unit/],
  [Number.NaN, /no whole number/],
  [Number.POSITIVE_INFINITY, /no whole number/],
  [2 ** 53, /beyond 2\^53/],
  [1e18, /beyond 2\^53/],
  [2n ** 256n, /too large/],
  [`1${"0".repeat(60)} ether`, /too large/],
  ["0.0000000001 gwei", /more decimals than gwei has \(9\)/],
  [[1e-19, "ether"], /more decimals/],
  [[0.5, "wei"], /more decimals/],
  [[0.1 + 0.2, "ether"], /Pass it as a string/],
  [[1e21, "wei"], /Pass it as a string/],
  [[Number.NaN, "ether"], /must have a decimal/],
  [[null, "ether"], /must have a decimal/],
  ["1.2.3 ether", /must have a decimal/],
  ["1 eth", /Did you mean "ether".*not ETH on every chain/],
  ["1 Gwei", /Did you mean "gwei"/],
  [[1, "constructor"], /unknown unit/],
  ["1,000 ether", /not an amount/],
  ["1e18", /not an amount/],
  ["0x10", /not an amount/],
  ["1\n", /not an amount/],
  ["", /not an amount/],
  [null, /cannot be null/],
  [true, /cannot be a boolean/],
  [[1], /cannot be an array/],
])("%o is refused", (amount, message) => {
  const error = errorOf(() => toWei(amount));
  expect(error.code).toBe("invalid_option");
  expect(error.message).toMatch(message);
});

const unit = fc.constantFrom("gwei", "ether");

test("any amount that ethers prints is read back", () => {
  const property = fc.property(fc.bigInt(0n, 2n ** 256n - 1n), unit, (wei, name) => {
    expect(toWei(`${formatUnits(wei, name)} ${name}`)).toBe(wei);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a number of up to 15 digits means the decimal that was typed", () => {
  const property = fc.property(fc.bigInt(0n, 10n ** 15n - 1n), fc.nat(18), (digits, decimals) => {
    const typed = formatUnits(digits, decimals);
    expect(toWei([Number(typed), "ether"])).toBe(parseUnits(typed, "ether"));
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});
