import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { drain } from "./fake-node.js";
import { BAD_KEY, HABITS, lagging, PASSING, SILENT } from "./faults.js";
import { meets } from "./logs.js";
import { useProxiedChain } from "./proxied-chain.js";

const { chain, behindProxy } = useProxiedChain();

test("in 1,000 runs with a seeded mix of faults, the result is the clean one or an error", async () => {
  // A fault depends on the run, the question and its repeats, and not on the order of arrival.
  const chance = (...names) =>
    createHash("sha256").update(names.join()).digest().readUInt32BE() / 2 ** 32;
  const pick = (list, ...names) => list[Math.floor(chance("pick", ...names) * list.length)];
  const repeats = new Map();
  const proxy = await behindProxy(({ method, params, path }, reply, key) => {
    repeats.set(path + key, (repeats.get(path + key) ?? 0) + 1);
    const names = [path, key, repeats.get(path + key)];
    const roll = chance(...names);
    if (roll < 0.002) return BAD_KEY;
    if (roll < 0.004) return pick(Object.values(SILENT), ...names)(reply);
    if (roll < 0.12) return pick(Object.values(PASSING), ...names)(reply);
    if (method !== "eth_getLogs") return reply;
    let changed = roll < 0.2 ? lagging(reply.result, params[0], chain.head) : reply;
    for (const habit of [1, 2].map((n) => pick(Object.values(HABITS), path, n))) {
      if (changed.result) changed = habit(changed.result, params[0]);
    }
    return changed;
  });

  const { alice, bob, carol, coin, items, head } = chain;
  const keys = [
    {},
    {},
    { account: bob },
    { to: [alice, bob, carol] },
    { address: [coin.address, items.address] },
    { standards: ["erc721"] },
  ];
  const outcomes = { whole: 0, failed: 0 };
  async function run(seed) {
    const fromBlock = Math.floor(chance("from", seed) * head);
    const toBlock = Math.min(head, fromBlock + Math.floor(chance("to", seed) * 80));
    const filter = { ...pick(keys, "keys", seed), fromBlock, toBlock };
    const options = { rpcUrl: `${proxy.url}/${seed}`, retries: 2, timeout: 3000 };
    const { transfers, nextBlock, error } = await drain(filter, options);
    const clean = chain.transfers.filter((each) =>
      meets({ ...filter, toBlock: nextBlock - 1 }, each),
    );
    expect(transfers, `seed ${seed}`).toEqual(clean);
    expect(error ? error.resumeFrom : toBlock + 1, `seed ${seed}: ${error}`).toBe(nextBlock);
    outcomes[error ? "failed" : "whole"]++;
  }
  let next = 0;
  await Promise.all(
    Array.from({ length: 50 }, async () => {
      while (next < 1000) await run(next++);
    }),
  );
  // Failing always would pass all the above.
  expect(outcomes.whole).toBeGreaterThan(700);
  expect(outcomes.failed).toBeGreaterThan(0);
});
