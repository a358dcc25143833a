import { expect, onTestFinished, test } from "vitest";
import { nodeOf } from "./nodes.js";
import { expectHistory, expectStatement, SOURCES } from "./proof.js";
import { randomOf, startWorld } from "./world.js";

const SEEDS = Array.from(
  { length: Number(process.env.WALLET_SEEDS ?? 6) },
  (_, index) => 100 + index,
);

test.each(SEEDS)(
  "seed %i: every source gives the whole history, and nothing is unexplained",
  async (seed) => {
    const world = await startWorld();
    onTestFinished(world.chain.stop);
    await world.steps.pay(world.alice, world.bob, 1n);
    await world.live(seed, 40);
    const random = randomOf(seed);
    const head = await world.head();
    const accounts = [world.alice, world.bob, world.carol, world.mover.address, world.weth.address];
    for (const source of Object.values(SOURCES)) {
      const { options } = await nodeOf(world, await source(world));
      const settings = { ...options, concurrency: 1 + random(12) };
      await expectHistory(world, accounts[random(accounts.length)], settings);
      const fromBlock = random(head);
      const period = { fromBlock, toBlock: fromBlock + random(head - fromBlock + 1) };
      await expectStatement(world, accounts[random(accounts.length)], period, settings);
      expect(await expectStatement(world, world.alice, {}, settings)).toEqual([]);
    }
  },
);
