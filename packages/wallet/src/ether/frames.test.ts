import { expect, test } from "vitest";
import { logsOfCallTree, movesOfCallTree, movesOfFlatTraces } from "./frames.js";

// What anvil's own traces show is tested on anvil. These are the shapes that only other nodes give.
const [A, B, C, ZERO] = ["1", "2", "3", "0"].map((digit) => `0x${digit.repeat(40)}`);
const brief = (moves) => moves?.map(({ from, to, amount }) => [from, to, amount]) ?? null;
const call = (traceAddress, from, to, value, more) => ({
  type: "call",
  action: { callType: "call", from, to, value },
  traceAddress,
  ...more,
});

test("a failure undoes the frames beneath it, and not a sibling whose path only starts alike", () => {
  const frames = [
    call([], A, B, "0x1"),
    call([1], B, C, "0x2", { error: "Reverted" }),
    call([1, 0, 0], C, A, "0x3"),
    call([10], B, C, "0x4"),
  ];
  expect(brief(movesOfFlatTraces(frames))).toEqual([
    [A, B, 1n],
    [B, C, 4n],
  ]);
});

test("a failed creation may have no result", () => {
  const frame = {
    type: "create",
    action: { from: A, value: "0x5" },
    error: "Out of gas",
    traceAddress: [],
  };
  expect(movesOfFlatTraces([frame])).toEqual([]);
});

test("a block's reward is a mint, and a withdrawal shown as one is left to the block", () => {
  const reward = (rewardType) => ({
    type: "reward",
    action: { author: A, rewardType, value: "0x9" },
    traceAddress: [],
  });
  expect(brief(movesOfFlatTraces([reward("block"), reward("withdrawal")]))).toEqual([
    [ZERO, A, 9n],
  ]);
});

test("a value that cannot be placed makes the trace unusable, never shorter", () => {
  expect(movesOfFlatTraces([call([], A, B, "0x1"), call([0], B, undefined, "0x1")])).toBeNull();
  const root = { type: "CALL", from: A, to: B, value: "0x1" };
  expect(movesOfCallTree({ ...root, calls: [{ ...root, value: "lots" }] })).toBeNull();
  expect(movesOfCallTree({ structLogs: [] })).toBeNull();
});

test("a tree's logs come in the order of their positions, less those that were undone", () => {
  const log = (data, position) => ({ address: A, topics: [], data, position });
  const tree = {
    logs: [log("0x01", "0x0"), log("0x03", "0x1"), log("0x04", "0x2")],
    calls: [
      { logs: [log("0x02", "0x0")] },
      { error: "execution reverted", calls: [{ logs: [log("0xff", "0x0")] }] },
    ],
  };
  expect(logsOfCallTree(tree).map(({ data }) => data)).toEqual(["0x01", "0x02", "0x03", "0x04"]);
});
