import { Wallet } from "ethers/wallet";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Guard } from "./guard.js";
import { tokenCalls } from "./token-calls.js";

const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const TOKEN = "0x5FbDB2315678afecb367f032d93F642f64180aa3";
const wallets = ["11", "22"].map((byte) => new Wallet(`0x${byte.repeat(32)}`));
const RULES = {
  chainId: 5,
  maxValue: 1000n,
  recipients: new Set([BOB]),
  calls: new Set([`${TOKEN}:0xa9059cbb`]),
};

const signed = (fields, wallet = wallets[0]) =>
  wallet.signTransaction({
    type: 2,
    chainId: 5,
    to: BOB,
    gasLimit: 10,
    maxFeePerGas: 1,
    ...fields,
  });

async function verdict(guard, fields, wallet) {
  const raw = await signed(fields, wallet);
  try {
    guard.admit(raw);
    return "admitted";
  } catch (error) {
    return error.reason;
  }
}

test.each([
  [{ value: 990 }, "admitted"],
  [{ value: 991 }, "over_limit"],
  [{ maxFeePerGas: 101 }, "over_limit"],
  [{ chainId: 1 }, "chain"],
  [{ to: null }, "contract_creation"],
  [{ to: TOKEN }, "recipient"],
  [{ to: TOKEN, data: "0xa9059cbb00" }, "admitted"],
  [{ to: TOKEN, data: "0xa9059cbb00", value: 1 }, "recipient"],
  [{ to: TOKEN, data: "0x095ea7b300" }, "calldata"],
  [{ to: TOKEN, data: "0xa9059c" }, "calldata"],
  [{ data: "0xa9059cbb00" }, "calldata"],
  [{ data: "0x00" }, "calldata"],
])("%j is %s", async (fields, expected) => {
  expect(await verdict(new Guard(RULES), fields)).toBe(expected);
});

test("it admits a transaction exactly when no choice of them to mine could pass the limit", async () => {
  const step = fc.record({ sender: fc.nat(1), nonce: fc.nat(2), value: fc.nat(600) });
  const dearestChoice = ([first, ...rest]) => {
    if (first === undefined) return 0;
    const others = rest.filter(
      (each) => each.sender !== first.sender || each.nonce !== first.nonce,
    );
    return Math.max(dearestChoice(rest), first.value + 10 + dearestChoice(others));
  };
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
    const guard = new Guard(RULES);
    const admitted = [];
    for (const each of steps) {
      const fits = dearestChoice([...admitted, each]) <= 1000;
      const result = await verdict(
        guard,
        { nonce: each.nonce, value: each.value },
        wallets[each.sender],
      );
      expect(result).toBe(fits ? "admitted" : "over_limit");
      if (fits) admitted.push(each);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a permitted call is known for a token's by its selector in the standards", () => {
  const selectors = [
    "0xa9059cbb",
    "0x095ea7b3",
    "0x42842e0e",
    "0xf242432a",
    "0xa22cb465",
    "0xd09de08a",
  ];
  const calls = new Set(selectors.map((selector) => `${TOKEN}:${selector}`));
  expect(tokenCalls({ ...RULES, calls }).map(({ signature }) => signature.split("(")[0])).toEqual([
    "transfer",
    "approve",
    "safeTransferFrom",
    "safeTransferFrom",
    "setApprovalForAll",
  ]);
});
