import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, KEY, TO } from "../../test/support.js";
import {
  buildTransaction,
  bumpFees,
  decodeTransaction,
  encodeTransaction,
  signTransaction,
} from "../index.js";

const build = (options) => buildTransaction(TO, "0x01", { nonce: 3, chainId: 1, ...options });

test("a replacement changes the fees alone, and is unsigned", () => {
  const decoded = decodeTransaction(encodeTransaction(signTransaction(build(), KEY, 1)));
  expect(bumpFees(decoded, 50)).toStrictEqual(
    build({ maxFeePerGas: "45 gwei", maxPriorityFeePerGas: "3 gwei" }),
  );
});

test("each fee is strictly higher, and up by a tenth at least, however small it was", () => {
  const fee = fc.oneof(fc.bigInt(0n, 30n), fc.bigInt(0n, 2n ** 200n));
  const property = fc.property(fee, fee, (tip, room) => {
    const stuck = build({ maxFeePerGas: tip + room, maxPriorityFeePerGas: tip });
    const bumped = bumpFees(stuck);
    for (const name of ["maxFeePerGas", "maxPriorityFeePerGas"]) {
      expect(bumped[name]).toBeGreaterThan(stuck[name]);
      expect(bumped[name] * 10n).toBeGreaterThanOrEqual(stuck[name] * 11n);
    }
    expect(bumped.maxPriorityFeePerGas).toBeLessThanOrEqual(bumped.maxFeePerGas);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each([9, 0.1, 12.5, -10, null])("a rise of %o percent is refused", (percent) => {
  expect(errorOf(() => bumpFees(build(), percent)).code).toBe("invalid_option");
});

test("a fee that would overflow is refused", () => {
  expect(errorOf(() => bumpFees(build({ maxFeePerGas: 2n ** 256n - 1n }))).message).toMatch(
    /too large/,
  );
});
