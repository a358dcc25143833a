import fc from "fast-check";
import { expect, test } from "vitest";
import { addressOf, decodeWithEthers, encode, meets } from "../../test/logs.js";
import { readLog } from "../parse/read-log.js";
import { planQueries } from "./plan-queries.js";
import { matches, splitQuery } from "./query.js";
import { readFilter } from "./read-filter.js";

const people = [1, 2, 3].map(addressOf);
const logs = people.flatMap((from) =>
  people.flatMap((to) =>
    people.flatMap((third) =>
      [
        encode.erc20(from, to, 1),
        // A token id that reads as an address must not pass for one.
        encode.erc721(from, to, third),
        encode.single(third, from, to, 1, 1),
        encode.batch(third, from, to, [1], [1]),
      ].map((event) => {
        const log = { address: third, ...event };
        return { log: readLog(log), transfer: decodeWithEthers(log)[0] };
      }),
    ),
  ),
);

test("the queries select the filter's logs and no others, however their lists are split", () => {
  const some = fc.subarray(people, { minLength: 1 });
  const standards = fc.constantFrom(["erc1155"], ["erc20", "erc721"]);
  const filters = fc.record(
    { address: some, from: some, to: some, account: some, standards },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(filters, fc.integer({ min: 1, max: 3 }), (filter, size) => {
      const parts = planQueries(readFilter(filter)).flatMap((query) => splitQuery(query, size));
      const selected = logs.map(({ log }) => parts.some((query) => matches(query, log)));
      expect(selected).toEqual(logs.map(({ transfer }) => meets(filter, transfer)));
    }),
    { seed: 4, numRuns: 300 },
  );
});

test.each([
  [{}, 1],
  [{ to: people[0] }, 2],
  [{ account: people }, 3],
])("%j takes %i queries", (filter, count) => {
  expect(planQueries(readFilter(filter))).toHaveLength(count);
});
