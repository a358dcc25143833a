import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { databases } from "../../test/journals.js";
import { coinSum } from "../entry.js";
import { addCharges, removeCharges, spentAfter } from "./charges.js";
import { readLocation, withJournal } from "./journal.js";

const charges = fc.array(
  fc.record({
    minedAt: fc.integer({ min: 1, max: 6 }),
    sent: fc.bigInt({ min: 1n, max: 2n ** 256n }),
    undoes: fc.option(fc.nat(), { freq: 2 }),
  }),
  { maxLength: 12 },
);

for (const database of databases()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    afterAll(() => database.close());

    test("running totals give the plain sum, in any order of settling and undoing", async () => {
      let chainId = 0;
      const check = async (query, steps) => {
        const account = { chainId: ++chainId, sender: "0x01" };
        const held = [];
        for (const [index, { minedAt, sent, undoes }] of steps.entries()) {
          const outcome = { sent, fee: 1n, minedAt };
          const entry = { ...account, id: `${index}`, sum: coinSum(sent), outcome };
          await addCharges(query, entry, minedAt);
          held.push(entry);
          if (undoes === null) continue;
          const [undone] = held.splice(undoes % held.length, 1);
          await removeCharges(query, undone, undone.outcome.minedAt);
        }
        for (let moment = 0; moment <= 6; moment++) {
          const later = held
            .map(({ outcome }) => outcome)
            .filter(({ minedAt }) => minedAt > moment);
          expect(await spentAfter(query, account, "coin", moment)).toEqual({
            amount: later.reduce((sum, { sent }) => sum + sent, 0n),
            firstAt: later.length === 0 ? null : Math.min(...later.map(({ minedAt }) => minedAt)),
          });
        }
      };
      await withJournal(readLocation(await database.fresh()), true, (journal) =>
        journal.transaction((query) =>
          fc.assert(
            fc.asyncProperty(charges, (steps) => check(query, steps)),
            { seed: 13, numRuns: 30 },
          ),
        ),
      );
    });
  });
}
