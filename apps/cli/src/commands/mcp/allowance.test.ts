import { expect, test } from "vitest";
import { readAllowance } from "./allowance.js";

const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const FLAGS = { allowSend: true, chainId: 1, maxValue: "0.5 ether", allowTo: [BOB] };

test("without options there are no rules, and with them the limit is in wei", () => {
  expect(readAllowance({})).toBeNull();
  expect(readAllowance(FLAGS).maxValue).toBe(500_000_000_000_000_000n);
});

test.each([
  [{ allowSend: undefined }, "need --allow-send"],
  [{ chainId: undefined }, "needs all of"],
  [{ maxValue: undefined }, "needs all of"],
  [{ allowTo: undefined }, "needs all of"],
  [{ maxValue: "1" }, "ether, gwei or wei"],
  [{ maxValue: "-1 ether" }, "ether, gwei or wei"],
  [{ allowTo: ["*"] }, "40 hex digits"],
  [{ allowTo: [BOB.replace("C5", "c5")] }, "checksum"],
  [{ allowCall: [BOB] }, "selector"],
  [{ allowCall: [`${BOB}:0xa9`] }, "selector"],
])("%o is wrong usage", (change, words) => {
  const error = { code: "usage", message: expect.stringContaining(words) };
  expect(() => readAllowance({ ...FLAGS, ...change })).toThrow(expect.objectContaining(error));
});
