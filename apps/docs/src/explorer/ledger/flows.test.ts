import { parseLogs } from "@x/onchain";
import { expect, test } from "vitest";
import { ANN, at, BEN, batchLog, coinLog, deedLog } from "../../../test/logs.js";
import { assetsOf, toEntries } from "./entries.js";
import { flowsOf } from "./flows.js";

function flowsByAsset(logs) {
  const entries = toEntries(parseLogs(logs));
  return assetsOf(entries).map(({ key }) => flowsOf(entries, key));
}
const amounts = (logs) => flowsByAsset(logs).map((flows) => flows.map(({ amount }) => amount));

test("sums each direction apart, beyond 256 bits, the largest first", () => {
  const most = 2n ** 256n - 1n;
  const logs = [coinLog(BEN, ANN, 2n * (most / 2n)), ...Array(2).fill(coinLog(ANN, BEN, most))];
  expect(flowsByAsset(logs)).toEqual([
    [
      { from: ANN, to: BEN, amount: 2n ** 257n - 2n, count: 2 },
      { from: BEN, to: ANN, amount: most - 1n, count: 1 },
    ],
  ]);
});

test("never adds across standards or ERC-1155 ids, and counts NFTs", () => {
  const logs = [
    batchLog(ANN, BEN, [0, 0, 0, 9], [5, 5, 5, 70], at(0)),
    deedLog(ANN, BEN, 500),
    deedLog(ANN, BEN, 600),
    coinLog(ANN, BEN, 1000),
  ];
  expect(amounts(logs)).toEqual([[15n], [2n], [70n], [1000n]]);
});

test("a log counts once, unless its last word is that it was removed", () => {
  const log = coinLog(ANN, BEN, 5, at(0));
  const removal = { ...log, removed: true };
  expect(amounts([log, log])).toEqual([[5n]]);
  expect(amounts([log, { ...log, ...at(1) }])).toEqual([[10n]]);
  expect(amounts([log, removal])).toEqual([[]]);
  expect(amounts([log, removal, log])).toEqual([[5n]]);
});
