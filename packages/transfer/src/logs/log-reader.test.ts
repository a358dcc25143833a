import { describe, expect, test } from "vitest";
import {
  alice,
  bob,
  drainFake,
  fakeNode,
  logAt,
  refuse,
  times,
  transfersOf,
} from "../../test/fake-node.js";
import { addressOf, encode } from "../../test/logs.js";

const range = { fromBlock: 0, toBlock: 99 };
const nodeWith = (logs, change) =>
  fakeNode({
    head: 1000,
    logs,
    intercept: (call, answer) => (call.width ? change(answer(), call) : answer()),
  });
const all = (logs) => ({ transfers: transfersOf(logs), error: undefined });

describe.each([1000, 10_000])("a node that cuts replies at %i logs in silence", (cap) => {
  const cut = (reply) => reply.slice(0, cap);
  const crowded = times(cap + 1, (i) => logAt(7, i));

  test("is asked again in halves", async () => {
    const logs = times(cap * 1.5, (i) => logAt(Math.floor((i * 60) / cap), i));
    expect(await drainFake(nodeWith(logs, cut), range)).toEqual({ ...all(logs), nextBlock: 100 });
  });

  test("gives a single block through its receipts, by number or by hash", async () => {
    for (const filter of [range, { blockHash: crowded[0].blockHash }]) {
      const { transfers, error } = await drainFake(nodeWith(crowded, cut), filter);
      expect([transfers.length, error]).toEqual([cap + 1, undefined]);
    }
  });
});

describe("a block that is too large", () => {
  const other = logAt(7, 3, { event: encode.erc20(bob, alice, 1) });
  const logs = [
    logAt(2),
    logAt(7, 0),
    logAt(7, 1),
    logAt(7, 2, { event: encode.approval(alice, bob, 1) }),
    other,
  ];
  const heavy = (changeReceipts, words = "backend response too large") =>
    fakeNode({
      head: 1000,
      logs,
      intercept({ method, from, to }, answer) {
        if (method === "eth_getBlockReceipts") return changeReceipts(answer());
        return from <= 7 && to >= 7 ? refuse(words) : answer();
      },
    });

  test.each([undefined, "computer says no"])(
    "comes from its receipts, filtered (%s)",
    async (words) => {
      const node = heavy((receipts) => receipts, words);
      expect(await drainFake(node, { ...range, to: bob })).toMatchObject(all(logs.slice(0, 3)));
    },
  );

  test.each([
    ["are not offered", () => refuse("Method not found", -32601)],
    ["lack one", (receipts) => receipts.slice(1)],
    ["are an empty list", () => []],
    ["are null", () => null],
    ["lack their logs", (receipts) => receipts.map(({ logs, ...rest }) => rest)],
    [
      "are of another fork",
      (receipts) => receipts.map((r, i) => ({ ...r, logs: [logAt(7, i, { fork: 1 })] })),
    ],
  ])("is an error when its receipts %s", async (_, change) => {
    const { transfers, error } = await drainFake(heavy(change), range);
    expect(error).toMatchObject({ code: "rpc_error", resumeFrom: 7 });
    expect(transfers).toEqual(transfersOf([logs[0]]));
  });
});

describe("repeats", () => {
  test("are removed, and the order is mended", async () => {
    const logs = times(30, (i) => logAt(i >> 2, i & 3));
    const node = nodeWith(logs, (reply) => [...reply, ...reply.slice(3, 9)].reverse());
    expect(await drainFake(node, range)).toMatchObject(all(logs));
  });

  test("are not the same transfer made twice, nor logs counted within their transaction", async () => {
    const inTransaction = (index, logIndex) => ({ ...logAt(5, index), logIndex });
    const logs = [
      inTransaction(0, "0x0"),
      inTransaction(0, "0x1"),
      inTransaction(1, "0x0"),
      inTransaction(2, "0x0"),
    ];
    const node = nodeWith(logs, (reply) => [...reply, ...reply].reverse());
    expect(await drainFake(node, range)).toMatchObject(all(logs));
  });

  test("are not different logs at one place", async () => {
    const logs = [logAt(5), logAt(5, 0, { event: encode.erc20(alice, bob, 2) })];
    expect(
      await drainFake(
        nodeWith(logs, (reply) => [...reply, ...reply]),
        range,
      ),
    ).toMatchObject(all(logs));
  });

  test("of a transfer to oneself are removed, even if two nodes number it differently", async () => {
    const logs = [logAt(5, 3, { event: encode.erc20(bob, bob, 1) })];
    const node = nodeWith(logs, (reply, { params }) =>
      params[0].topics[1] ? reply : reply.map((log) => ({ ...log, logIndex: "0x0" })),
    );
    expect(await drainFake(node, { ...range, account: bob })).toMatchObject(all(logs));
  });
});

describe("logs that were not asked for", () => {
  const logs = [logAt(5), logAt(6, 0, { event: encode.erc20(bob, alice, 1) })];

  test("are dropped when the node ignores the filter", async () => {
    const node = nodeWith(logs, () => logs);
    expect(await drainFake(node, { ...range, to: bob })).toMatchObject(all([logs[0]]));
  });

  test("are dropped when they are marked as removed, and so are their unmarked copies", async () => {
    const orphan = logAt(5, 0, { fork: 1 });
    const node = nodeWith(logs, (reply) => [orphan, ...reply, { ...orphan, removed: true }]);
    expect(await drainFake(node, range)).toMatchObject(all(logs));
  });

  test.each([
    ["another block", logAt(500), "bad_reply"],
    ["no block", { ...logAt(5), blockNumber: null }, "bad_reply"],
    ["a malformed field", { ...logAt(5), data: "0xzz" }, "bad_reply"],
    ["another version of a block", logAt(5, 1, { fork: 1 }), "reorganised"],
  ])("make a reply with a log of %s be asked for again, or fail", async (_, stray, reason) => {
    const strays = [stray];
    const once = nodeWith(logs, (reply) => [...reply, ...strays.splice(0)]);
    expect(await drainFake(once, range)).toMatchObject(all(logs));
    const always = nodeWith(logs, (reply) => [...reply, stray]);
    expect(await drainFake(always, range)).toMatchObject({
      transfers: [],
      error: { code: "rpc_error", reason },
    });
  });
});

test.each(["exceed max addresses or topics per search position", "computer says no"])(
  "a long list is split when the node says %j",
  async (words) => {
    const wallets = times(300, addressOf);
    const logs = [0, 149, 299].map((i) =>
      logAt(9, i, { event: encode.erc20(alice, wallets[i], 1) }),
    );
    const node = nodeWith(logs, (reply, { params }) =>
      params[0].topics.some((choice) => Array.isArray(choice) && choice.length > 100)
        ? refuse(words)
        : reply,
    );
    expect(await drainFake(node, { ...range, to: wallets })).toMatchObject(all(logs));
    expect(new Set(node.logCalls().map(({ from }) => from)).size).toBeLessThan(40);
  },
);
