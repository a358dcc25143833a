import { describe, expect, test } from "vitest";
import { drainFake, fakeNode, logAt, refuse, times } from "../../test/fake-node.js";
import { seeded } from "../../test/model-chain.js";

const CUTS = {
  end: (reply, cap) => reply.slice(0, cap),
  start: (reply, cap) => reply.slice(-cap),
  middle: (reply, cap) =>
    reply.length > cap ? [...reply.slice(0, 10), ...reply.slice(10 - cap)] : reply,
};

const inBlocks = (counts) => counts.flatMap((count, block) => times(count, (i) => logAt(block, i)));

async function expectAll(logs, head, change) {
  const intercept = (call, answer) => change(call, answer) ?? answer();
  const node = fakeNode({ head: head + 100, logs, intercept });
  const { transfers, error } = await drainFake(node, { fromBlock: 0, toBlock: head });
  expect(error).toBeUndefined();
  expect(transfers.map(({ transactionHash }) => transactionHash).join()).toBe(
    logs.map(({ transactionHash }) => transactionHash).join(),
  );
  return node;
}

describe.each(Object.entries(CUTS))("a node that drops the %s of a long reply", (_, cut) => {
  const capped = (cap) => (call, answer) => call.width && cut(answer(), cap);

  test.each([100, 137, 500])("at %i logs loses none of a steady flow", (cap) =>
    expectAll(inBlocks(times(300, () => 7)), 299, capped(cap)),
  );

  test("loses none where one log is too many, in one block or beside it", async () => {
    for (const counts of [
      [0, 138],
      [137, 1],
      [1, 137],
      [137, 0, 138, 137],
    ]) {
      await expectAll(inBlocks(counts), 50, capped(137));
    }
  });

  test("loses none of seeded bursts, at any cap", async () => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = seeded(seed);
      const cap = 100 + Math.floor(random() * 150);
      const counts = times(400, () => (random() < 0.03 ? Math.floor(random() * 300) : 0));
      await expectAll(inBlocks(counts), 399, capped(cap));
    }
  });
});

test("without eth_getBlockReceipts, a cut block is read from each transaction's receipt", async () => {
  const logs = inBlocks([0, 150]);
  await expectAll(logs, 1, ({ method, width, params: [hash] }, answer) => {
    if (method === "eth_getBlockReceipts") return refuse("Method not found", -32601);
    if (method !== "eth_getTransactionReceipt") return width && answer().slice(0, 137);
    return { transactionHash: hash, logs: logs.filter((log) => log.transactionHash === hash) };
  });
});

test("an honest node that offers no receipts still gives a crowded block", () =>
  expectAll(inBlocks([0, 150]), 1, ({ method }) =>
    method.includes("Receipt") ? refuse("Method not found", -32601) : undefined,
  ));

describe("on an honest node", () => {
  const random = seeded(1);
  test.each([
    ["even", () => 2],
    ["uneven", () => Math.floor(random() * 5)],
    ["growing", (block) => Math.floor(1.5 + block / 10_000 + random())],
  ])("checking adds under a tenth to a long fetch of %s blocks", async (_, count) => {
    // At 100 blocks a request, no reader could do with fewer than 200.
    const limited = ({ width }) => (width > 100 ? refuse("Max range: 100") : undefined);
    const node = await expectAll(inBlocks(times(20_000, count)), 19_999, limited);
    expect(node.logCalls().length).toBeLessThanOrEqual(220);
  });

  test.each([
    [[99], 0],
    [[80, 80], 2],
    [[0, 160], 6],
  ])("a short fetch of %j logs takes %i more requests", async (counts, extra) => {
    const node = await expectAll(inBlocks(counts), 50, () => undefined);
    // Besides the head and the range, it looks for a log that the node must have at the range's end.
    expect(node.calls.length).toBe(3 + extra);
  });
});
