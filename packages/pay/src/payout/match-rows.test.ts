import fc from "fast-check";
import { expect, test } from "vitest";
import { matchRows } from "./match-rows.js";

const row = (to: string, amount: bigint, id?: string, token = null, tokenId = null) => ({
  id,
  to,
  amount: { token, tokenId, amount },
});
const anyRow = fc
  .tuple(
    fc.constantFrom("0xA", "0xB"),
    fc.bigInt(1n, 2n),
    fc.constantFrom(null, "0xC"),
    fc.constantFrom(null, 0n),
  )
  .map(([to, amount, token, tokenId]) => row(to, amount, undefined, token, tokenId));
const shuffled = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });
const sorted = (rows) => rows.map(({ to, amount }) => [to, ...Object.values(amount)].join()).sort();

test("however a file is sorted, extended and interrupted, in the end each row is paid once", () => {
  const property = fc.property(
    fc.array(fc.array(anyRow), { maxLength: 5 }),
    fc.gen(),
    (additions, pick) => {
      const journal = new Map();
      let rows = [];
      const run = (reaches: () => boolean) => {
        const { ids, unmatched } = matchRows("may", rows, [...journal.values()]);
        expect(unmatched).toEqual([]);
        for (const [index, id] of ids.entries()) {
          if (!journal.has(id) && reaches()) journal.set(id, { ...rows[index], id });
        }
      };
      for (const added of additions) {
        rows = pick(shuffled, [...rows, ...added]);
        run(() => pick(fc.boolean));
      }
      run(() => true);
      expect(sorted([...journal.values()])).toEqual(sorted(rows));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("two runs that see nothing recorded agree on the ids, in any order of the rows", () => {
  const rows = [row("0xA", 1n), row("0xB", 1n), row("0xA", 1n)];
  const ids = matchRows("may", rows, []).ids.sort();
  expect(new Set(ids).size).toBe(3);
  expect(matchRows("may", [rows[1], rows[0], rows[2]], []).ids.sort()).toEqual(ids);
  expect(matchRows("june", rows, []).ids.filter((id) => ids.includes(id))).toEqual([]);
});

test("removing the id column pays nobody twice, and adding or editing one is noticed", () => {
  const recorded = [row("0xA", 1n, "invoice-1")];
  expect(matchRows("may", [row("0xA", 1n)], recorded)).toEqual({
    ids: ["invoice-1"],
    unmatched: [],
  });
  for (const edited of [row("0xA", 1n, "invoice-01"), row("0xA", 2n), row("0xB", 1n)]) {
    expect(matchRows("may", [edited], recorded).unmatched).toEqual(recorded);
  }
});

test("a row without an id does not take the payment that another row names", () => {
  const paid = row("0xA", 1n, matchRows("may", [row("0xA", 1n)], []).ids[0]);
  for (const recorded of [[], [paid]]) {
    expect(new Set(matchRows("may", [row("0xA", 1n), paid], recorded).ids).size).toBe(2);
  }
});
