import { id, toBeHex, zeroPadValue } from "ethers";
import { expect, test } from "vitest";
import { feeOf } from "./fee.js";

const SENDER = `0x${"1".repeat(40)}`;
const receipt = { from: SENDER, gasUsed: "0x64", effectiveGasPrice: "0x3", logs: [] };

test("a fee that Celo took in a token costs none of the coin", () => {
  expect(feeOf(receipt, { feeCurrency: null })).toBe(300n);
  expect(feeOf(receipt, { feeCurrency: `0x${"2".repeat(40)}` })).toBe(0n);
});

test("a fee that a paymaster paid on zkSync costs the sender nothing", () => {
  const topics = [id("Transfer(address,address,uint256)"), toBeHex(7, 32), toBeHex(0x8001, 32)];
  const log = { address: toBeHex(0x800a, 20), topics, data: toBeHex(250, 32) };
  expect(feeOf({ ...receipt, logs: [log] })).toBe(0n);
  expect(
    feeOf({ ...receipt, logs: [{ ...log, topics: topics.with(1, zeroPadValue(SENDER, 32)) }] }),
  ).toBe(250n);
});

test("a fee without a price is unknown, not zero", () => {
  expect(feeOf({ ...receipt, effectiveGasPrice: undefined })).toBeNull();
});
