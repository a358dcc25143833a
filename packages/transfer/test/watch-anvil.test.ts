import { startDevnet } from "@x/devnet";
import { afterAll, expect, test } from "vitest";
import { watchTransfers } from "../src/index.js";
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
