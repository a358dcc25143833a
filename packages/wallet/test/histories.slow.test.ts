import { expect, onTestFinished, test } from "vitest";
import { besu, filteringFrom, filteringUpTo, ignoringBlocks, indexedFrom } from "./clients.js";
import { nodeOf, TRACES } from "./nodes.js";
import { expectHistory, expectHonestSums, expectStatement, SOURCES } from "./proof.js";
import { randomOf, startWorld } from "./world.js";

const SEEDS = Array.from(
  { length: Number(process.env.WALLET_SEEDS ?? 6) },
  (_, index) => 100 + index,
);

test.each(SEEDS)(
  "seed %i: every source gives the whole history, and no quirk a wrong sum that looks whole",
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

    // Each has all that a whole answer needs, though not where it is first sought.
    const detours = [
      filteringUpTo(head - random(24)),
      filteringFrom(random(head)),
      indexedFrom(random(head)),
    ];
    for (const quirk of detours) {
      const { options } = await nodeOf(world, { quirk });
      const settings = { ...options, concurrency: 1 + random(12) };
      expect(await expectHistory(world, world.mover.address, settings)).toEqual([]);
      await expectStatement(world, accounts[random(accounts.length)], {}, settings);
    }
    const stateless = [besu(random(head)), ignoringBlocks(), ignoringBlocks(/Balance|Count/)];
    for (const quirk of stateless) {
      for (const hide of [[], [/^trace_/], TRACES]) {
        const { options } = await nodeOf(world, { quirk, hide });
        const settings = { ...options, concurrency: 1 + random(12), maxBlocks: random(2 * head) };
        const fromBlock = random(head);
        const period = { fromBlock, toBlock: fromBlock + random(head - fromBlock + 1) };
        await expectHonestSums(world, accounts[random(accounts.length)], period, settings);
      }
    }
  },
);
