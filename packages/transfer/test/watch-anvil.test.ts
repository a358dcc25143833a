import { rewrite, startDevnet, startProxy } from "@x/devnet";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { fetchTransfers, watchTransfers } from "../src/index.js";
import { decodeWithEthers, quantity } from "./logs.js";
import { ledger } from "./model-chain.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [alice, bob] = chain.accounts.map(({ address }) => address);
const coin = await chain.deploy("erc20");
await coin.send("mint", [alice, 10n ** 9n]);

let amount = 0;
const pay = () => coin.send("transfer", [bob, ++amount]);
const head = async () => Number(await chain.rpc("eth_blockNumber"));
const watch = (options = {}) =>
  watchTransfers({ fromBlock: 0, to: bob }, { rpcUrl: chain.url, pollInterval: 20, ...options });

async function expectChain(held, events, rollbacks, last?) {
  await held.reach(events, last ?? (await head()), () => held.rollbacks.length >= rollbacks);
  const logs = await chain.rpc("eth_getLogs", [
    { fromBlock: "0x0", toBlock: quantity(held.nextBlock - 1) },
  ]);
  expect(held.transfers).toEqual(logs.flatMap(decodeWithEthers).filter(({ to }) => to === bob));
  expect(held.rollbacks).toHaveLength(rollbacks);
}

test("three reorganisations undo their transfers, and each goes back to the fork", async () => {
  const [held, events] = [ledger(), watch()];
  for (const [i, depth] of [1, 4, 6].entries()) {
    await pay();
    const fork = await head();
    for (let j = 0; j < depth; j++) await pay();
    await expectChain(held, events, i);
    // The new chain is as long as the old, and empty.
    await chain.rpc("anvil_reorg", [depth, []]);
    await expectChain(held, events, i + 1);
    expect(held.rollbacks.at(-1)).toBe(fork);
  }
  expect(held.transfers).toHaveLength(3);
  await events.return();
});

test("a deep reorganisation while it was stopped is found from the cursor", async () => {
  const snapshot = await chain.rpc("evm_snapshot");
  await pay();
  await chain.rpc("anvil_mine", [quantity(140)]);
  await pay();
  const [held, before] = [ledger(), watch()];
  await expectChain(held, before, 0);
  await before.return();

  await chain.rpc("evm_revert", [snapshot]);
  await chain.rpc("anvil_mine", [quantity(150)]);
  await pay();
  const after = watch({ cursor: held.cursor });
  await expectChain(held, after, 1);
  await after.return();
});

test("with confirmations, a shallower reorganisation is never seen", async () => {
  await pay();
  await pay();
  const [held, events] = [ledger(), watch({ confirmations: 3 })];
  const last = (await head()) - 2;
  await expectChain(held, events, 0, last);
  expect(held.nextBlock).toBe(last + 1);
  await chain.rpc("anvil_reorg", [2, []]);
  await pay();
  await chain.rpc("anvil_mine", ["0x2"]);
  await expectChain(held, events, 0, last + 3);
  expect(held.transfers.at(-1).amount).toBe(BigInt(amount));
  await events.return();
});

test("a node whose logs trail its headers loses nothing, in a watch or in a fetch", async () => {
  let indexed = await head();
  const proxy = await startProxy(
    chain.url,
    rewrite({ eth_getLogs: (logs) => logs.filter((log) => Number(log.blockNumber) <= indexed) }),
  );
  onTestFinished(() => proxy.stop());
  const [held, events] = [ledger(), watch({ rpcUrl: proxy.url })];
  await expectChain(held, events, 0);
  indexed = await head();
  await pay();
  await chain.rpc("anvil_mine", ["0x3"]);
  await expectChain(held, events, 0);
  await events.return();
  expect(held.transfers.at(-1).amount).toBe(BigInt(amount));
  expect(await fetchTransfers({ fromBlock: 0, to: bob }, { rpcUrl: proxy.url })).toEqual(
    held.transfers,
  );
});

test("an outage does not take the watch to a spare that has stalled on an orphan", async () => {
  const spare = await startDevnet();
  onTestFinished(() => spare.stop());
  await spare.rpc("anvil_mine", ["0x3"]);
  // Block 0 is the good node's, so that the two pass for nodes of one chain.
  const stalled = await startProxy(spare.url, async ({ method, params }, forward) =>
    params[0] === "0x0" ? { result: await chain.rpc(method, params) } : forward(),
  );
  let isDown = false;
  const good = await startProxy(chain.url, (_, forward) => (isDown ? "reset" : forward()));
  onTestFinished(() => Promise.all([stalled.stop(), good.stop()]));
  await chain.rpc("anvil_mine", [quantity(70)]);
  const polls = () => stalled.calls.filter(({ params }) => params[0] === "latest").length;
  const held = ledger();
  const events = watch({ rpcUrl: [good.url, stalled.url], retries: 0 });
  await expectChain(held, events, 0);
  isDown = true;
  const before = polls();
  await pay();
  const done = expectChain(held, events, 0);
  await Promise.race([done, vi.waitUntil(() => polls() > before + 5, { timeout: 100_000 })]);
  isDown = false;
  await done;
  await events.return();
});
