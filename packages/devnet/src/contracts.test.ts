import { afterAll, expect, onTestFinished, test } from "vitest";
import { startDevnet } from "./devnet.js";
import { installMulticall } from "./multicall.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [alice, bob] = chain.accounts.map(({ address }) => address);
const balance = async (account) => BigInt(await chain.rpc("eth_getBalance", [account, "latest"]));
const word = (value) => `0x${value.toString(16).padStart(64, "0")}`;

test.each([
  // kind, its arguments, the amount sent; then the answer, the two balances and the logs.
  ["custom", ["USDC", 6], 100n, word(1), 900n, 100n, 1],
  ["noReturn", [], 100n, "0x", 900n, 100n, 1],
  ["returnsFalse", [], 1001n, word(0), 1000n, 0n, 0],
  ["alwaysFalse", [], 100n, word(0), 900n, 100n, 1],
  ["feeOnTransfer", [500], 100n, word(1), 900n, 95n, 2],
  ["hiddenTax", [500], 100n, word(1), 900n, 95n, 1],
  ["takesMore", [500, true], 100n, word(1), 895n, 100n, 2],
  ["takesMore", [500, false], 100n, word(1), 895n, 100n, 1],
  ["sendsAll", [], 2n ** 256n - 1n, word(1), 0n, 1000n, 1],
])("%s %j moves as it says", async (kind, args, amount, answer, left, received, logs) => {
  const token = await chain.deploy(kind, args);
  await token.send("mint", [alice, 1000n]);
  const call = { from: alice, to: token.address, data: token.encode("transfer", [bob, amount]) };
  expect(await chain.rpc("eth_call", [call, "latest"])).toBe(answer);
  expect((await token.send("transfer", [bob, amount])).logs).toHaveLength(logs);
  expect(await token.read("balanceOf", [alice])).toBe(left);
  expect(await token.read("balanceOf", [bob])).toBe(received);
});

test("a symbol can be a megabyte long", async () => {
  const token = await chain.deploy("hugeSymbol", [1_000_001]);
  expect((await token.read("symbol")) === "A".repeat(1_000_001)).toBe(true);
});

test("the mover's undone and delegated calls pay nobody", async () => {
  const [mover, logic] = [await chain.deploy("mover"), await chain.deploy("mover")];
  const payee = `0x${"77".repeat(20)}`;
  await mover.send("forwardUndone", [payee, 5n], alice, { value: 5n, gas: 200_000 });
  await mover.send("delegate", [logic.address, "0x"], alice, { value: 5n });
  const failing = { value: 5n, gas: 200_000, mayFail: true };
  expect((await mover.send("forwardThenFail", [payee], alice, failing)).status).toBe("0x0");
  await mover.send("createAndDestroy", [payee], alice, { value: 3n });
  expect(await Promise.all([payee, mover.address, logic.address].map(balance))).toEqual([
    3n,
    10n,
    0n,
  ]);
});

test("the aggregator answers at Multicall3's address", async () => {
  const multicall = chain.at("multicall", await installMulticall(chain));
  const call = [multicall.address, false, multicall.encode("getEthBalance", [bob])];
  const [[success, reply]] = await multicall.read("aggregate3", [[call]]);
  expect([success, BigInt(reply)]).toEqual([true, await balance(bob)]);
});

test("a chain can have another id, an earlier start and no old state", async () => {
  const pruned = await startDevnet({ chainId: 137, timestamp: 1000, keepStates: 2 });
  onTestFinished(() => pruned.stop());
  for (let block = 0; block < 6; block++) await pruned.send({ to: bob, value: 1n });
  expect(pruned.chainId).toBe(137);
  expect((await pruned.rpc("eth_getBlockByNumber", ["0x0", false])).timestamp).toBe("0x3e8");
  await expect(pruned.rpc("eth_getBalance", [bob, "0x1"])).rejects.toThrow();
});
