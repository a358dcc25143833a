import fc from "fast-check";
import { expect, test } from "vitest";
import { raisedFees } from "./fees.js";

const wei = fc.bigInt({ min: 0n, max: 10n ** 12n });

// geth's legacypool: both fees strictly higher, and by its default price bump of 10%.
const poolTakes = (old, fee) => fee > old && fee * 100n >= old * 110n;

test("a replacement is one that a pool takes and a block can hold, and is never above the ceiling", () => {
  fc.assert(
    fc.property(wei, wei, wei, wei, wei, (oldTip, above, baseFee, tip, ceiling) => {
      const old = { maxFeePerGas: oldTip + above, maxPriorityFeePerGas: oldTip };
      const fees = raisedFees(old, { baseFee, tip }, ceiling);
      if (fees === null) {
        expect(ceiling < baseFee || ceiling * 8n <= old.maxFeePerGas * 9n + 8n).toBe(true);
        return;
      }
      expect(poolTakes(old.maxFeePerGas, fees.maxFeePerGas)).toBe(true);
      expect(poolTakes(old.maxPriorityFeePerGas, fees.maxPriorityFeePerGas)).toBe(true);
      expect(fees.maxPriorityFeePerGas).toBeLessThanOrEqual(fees.maxFeePerGas);
      expect(fees.maxFeePerGas).toBeGreaterThanOrEqual(baseFee);
      expect(fees.maxFeePerGas).toBeLessThanOrEqual(ceiling);
    }),
    { seed: 13, numRuns: 300 },
  );
});
