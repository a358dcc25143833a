import { startDevnet, startProxy } from "@x/devnet";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { allowanceOf, balanceOf, balancesOf, readContract, tokenInfo } from "../src/index.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [{ address: bank }, { address: alice }] = chain.accounts;
const usdc = await chain.deploy("custom", ["USDC", 6]);
const block = Number((await usdc.send("mint", [alice, 5n])).blockNumber);
await usdc.send("mint", [alice, 7n]);

const isState = ({ method }) => /^eth_(getBalance|getCode|call)$/.test(method);
const NODES = {
  "ignores the block": (call, forward) =>
    forward(isState(call) ? { params: call.params.with(1, "latest") } : {}),
  "gives null for old state, as Besu does": (call, forward) => {
    if (!isState(call) || !(Number(call.params[1]) <= block)) return forward();
    const error = { code: -32603, message: "Internal error" };
    return call.method === "eth_call" ? { error } : { result: null };
  },
};

describe.each(Object.keys(NODES))("a node that %s", (kind) => {
  async function start() {
    const proxy = await startProxy(chain.url, NODES[kind]);
    onTestFinished(proxy.stop);
    return proxy.url;
  }

  test("fails each read of a past block with no_history", async () => {
    const options = { rpcUrl: await start(), block, retries: 0 };
    const reads = await Promise.allSettled([
      balanceOf(alice, "ETH", options),
      balanceOf(alice, usdc.address, options),
      balancesOf([alice, bank], ["ETH", usdc.address], options),
      allowanceOf(usdc.address, alice, bank, options),
      tokenInfo(usdc.address, options),
      readContract(usdc.address, "totalSupply() returns (uint256)", [], options),
    ]);
    expect(reads.map(({ reason }) => reason?.reason)).toEqual(Array(6).fill("no_history"));
  });

  test("gives the latest block, and leaves a past one to another node of the list", async () => {
    const rpcUrl = await start();
    const amount = async (options) => (await balanceOf(alice, usdc.address, options)).amount;
    expect(await amount({ rpcUrl })).toBe(12n);
    expect(await amount({ rpcUrl, block: block + 1 })).toBe(12n);
    expect(await amount({ rpcUrl: [rpcUrl, chain.url], block })).toBe(5n);
  });
});
