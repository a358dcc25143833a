// Nodes that give a zero, a null or an empty list where they do not know.
import { afterAll, describe, expect, test } from "vitest";
import { history, holdings, statement, totals } from "../src/index.js";
import { besu, filteringFrom, filteringUpTo, ignoringBlocks, indexedFrom } from "./clients.js";
import { nodeOf, TRACES } from "./nodes.js";
import { expectHistory, expectHonestSums, expectStatement, movesOf } from "./proof.js";
import { startWorld, sum } from "./world.js";

const world = await startWorld();
afterAll(world.chain.stop);
const { alice, bob, carol, steps, chain } = world;
const mover = world.mover.address;
await steps.transfer(alice, bob, 3n);
for (let round = 1n; round <= 6n; round++) {
  await steps.pay(alice, bob, round);
  await steps.forward(bob, alice, 10n * round);
  await steps.forward(bob, carol, 100n * round);
}
const head = await world.head();
const half = head - 9;
const outer = (account) => movesOf(world, account).filter(({ isInner }) => !isInner);
const marksOf = (row) => ["received", "sent", "fees"].filter((key) => row[key].incomplete);

describe.each([
  ["all state", undefined],
  ["balances and nonces", /^eth_get(Balance|TransactionCount)$/],
])("a node that gives %s from its latest block", (_, methods) => {
  const quirk = ignoringBlocks(methods);

  test("has its blocks read, and a statement is not checked against it", async () => {
    const { options } = await nodeOf(world, { quirk, hide: TRACES });
    expect(await expectHistory(world, alice, options, outer(alice))).toEqual([
      expect.stringContaining("Inner calls are unseen"),
    ]);
    const { rows, notes } = await expectHonestSums(world, alice, { fromBlock: 9 }, options);
    const balance = BigInt(await chain.rpc("eth_getBalance", [alice, "latest"]));
    expect(rows[0]).toMatchObject({
      opening: null,
      closing: { amount: balance },
      unexplained: null,
    });
    expect(notes[0]).toContain("no state for block 8");
  });

  test("tells what is held now, and not what was", async () => {
    const { options } = await nodeOf(world, { quirk });
    expect(await holdings(bob, { ...options, tokens: ["USDC"] })).toMatchObject([{ amount: 3n }]);
    await expect(holdings(bob, { ...options, block: 8 })).rejects.toMatchObject({
      reason: "no_history",
    });
  });

  test("leaves the past to an archive node of its list", async () => {
    const { options } = await nodeOf(world, { quirk });
    const both = { ...options, rpcUrl: [options.rpcUrl, chain.url] };
    expect(await expectStatement(world, alice, { fromBlock: 9, toBlock: half }, both)).toEqual([]);
    expect(await holdings(bob, { ...both, block: 8, tokens: ["USDC"] })).toEqual([]);
  });
});

describe("Besu, beyond the blocks whose state it keeps", () => {
  test.each([
    ["as it is by default", TRACES],
    ["with its trace methods", []],
  ])("%s, gives each transaction's own payment and names what is unseen", async (_, hide) => {
    const { options } = await nodeOf(world, { quirk: besu(half), hide });
    const seen = movesOf(world, alice).filter(
      ({ isInner, blockNumber }) => !isInner || (hide.length === 0 && blockNumber > half),
    );
    const notes = await expectHistory(world, alice, options, seen);
    expect(notes[0]).toContain("Inner calls are unseen");
    const { rows } = await expectHonestSums(world, alice, {}, options);
    expect(rows.map(({ opening }) => opening)).toEqual([null, null]);
    expect(marksOf(rows[0])).toEqual(["received", "sent"]);
  });

  test("holds no zero for an account", async () => {
    const { options } = await nodeOf(world, { quirk: besu(half) });
    await expect(holdings(alice, { ...options, block: half - 1 })).rejects.toMatchObject({
      reason: "no_history",
    });
    const period = { fromBlock: half + 1 };
    expect(await expectStatement(world, alice, period, options)).toEqual([]);
  });

  test("is told from a back end that gives null for a moment", async () => {
    const late = [{ result: null }];
    const quirk = ({ method, params }, forward) => {
      const isOurs = method === "eth_getBalance" && params[0] === alice.toLowerCase();
      return (isOurs && Number(params[1]) === head - 1 && late.pop()) || forward();
    };
    const { options } = await nodeOf(world, { quirk });
    expect(await expectHistory(world, alice, { ...options, maxBlocks: 0 })).toEqual([]);
    expect(late).toEqual([]);
  });
});

describe("geth, before its index of transactions", () => {
  test.each([
    ["null", undefined],
    ["an error", { error: { code: -32000, message: "transaction indexing is in progress" } }],
  ])("where it gives %s, has the fees in the block's receipts", async (_, reply) => {
    const { options } = await nodeOf(world, { quirk: indexedFrom(half, reply) });
    expect(await expectStatement(world, alice, {}, options)).toEqual([]);
  });

  test.each([
    ["are not offered", { error: { code: -32601, message: "method not found" } }],
    ["are an empty list", { result: [] }],
  ])("fails if those %s", async (_, reply) => {
    const change = ({ method }) => (method === "eth_getBlockReceipts" ? reply : undefined);
    const { options } = await nodeOf(world, { quirk: indexedFrom(half), change });
    await expect(statement(alice, {}, options)).rejects.toMatchObject({ code: "rpc_error" });
  });
});

describe("an empty trace_filter is no proof that nothing passed through a contract", () => {
  test.each([
    ["one block behind", filteringUpTo(head - 1)],
    ["nine blocks behind", filteringUpTo(half)],
    ["without its older blocks", filteringFrom(half)],
    ["without any", filteringFrom(head + 1)],
  ])("on a node that is %s", async (_, quirk) => {
    const { options } = await nodeOf(world, { quirk });
    expect(await expectHistory(world, mover, options)).toEqual([]);
  });

  test("where only some back ends lag", async () => {
    const behind = filteringUpTo(head - 2);
    // The worst case: only the questions about the contract reach the one that lags.
    const quirk = (call, forward) =>
      JSON.stringify(call.params).includes(mover.toLowerCase()) ? behind(call, forward) : forward();
    expect(await expectHistory(world, mover, (await nodeOf(world, { quirk })).options)).toEqual([]);
  });

  test("and the blocks that could not be read instead are named", async () => {
    const { options } = await nodeOf(world, { quirk: filteringFrom(half) });
    const { notes } = await history({ account: mover }, { ...options, maxBlocks: 8 });
    expect(notes).toEqual([expect.stringContaining("ether that came and went again")]);
  });

  test("a sound node is asked three more times than the search needs", async () => {
    const { options, count } = await nodeOf(world);
    await history({ account: mover, fromBlock: 9 }, options);
    expect(count("trace_filter")).toBe(5);
  });
});

test("a token's transfer is found on a node whose logs trail its headers", async () => {
  const { blockNumber } = movesOf(world, bob).find(({ token }) => token !== null);
  const quirk = async ({ method, params }, forward) => {
    if (method === "eth_blockNumber") return { result: `0x${blockNumber.toString(16)}` };
    if (method === "eth_getBlockByNumber" && params[0] === "latest") {
      return forward({ params: params.with(0, `0x${blockNumber.toString(16)}`) });
    }
    const reply = await forward();
    if (method !== "eth_getLogs" || !reply.result) return reply;
    return { result: reply.result.filter((log) => Number(log.blockNumber) < blockNumber) };
  };
  const { options } = await nodeOf(world, { quirk });
  const { movements } = await history({ to: bob, token: "USDC" }, options);
  expect(movements).toMatchObject([{ amount: 3n }]);
});

test("a block that is too new to trace does not cost the older ones their traces", async () => {
  const change = ({ method, params }) =>
    method === "trace_block" && Number(params[0]) === head
      ? { error: { code: -32000, message: `could not find block ${head}` } }
      : undefined;
  const { options } = await nodeOf(world, { hide: [/^debug_/, "trace_filter"], change });
  const seen = movesOf(world, carol).filter(({ blockNumber }) => blockNumber < head);
  const notes = await expectHistory(world, carol, options, seen);
  expect(notes).toContainEqual(expect.stringContaining(`unseen in block ${head},`));
});

describe("a sum that may lack something says so", () => {
  const partial = async (more) => {
    const { options } = await nodeOf(world, { stateFrom: head, hide: TRACES, ...more });
    return { ...options, maxBlocks: 2 };
  };

  test("in a statement, for the coin alone", async () => {
    const { rows } = await expectHonestSums(world, alice, {}, await partial());
    expect(rows.map(marksOf)).toEqual([["received", "sent", "fees"], []]);
    expect(rows[0].fees).toMatchObject({ amount: 0n, text: "at least 0 ETH", incomplete: true });
  });

  test("in totals, even where nothing was found", async () => {
    const options = await partial();
    expect(await totals({ from: alice }, "token", options)).toMatchObject({
      incomplete: true,
      rows: [{ text: "at least 0 ETH", count: 0, incomplete: true }, { text: "0.000003 USDC" }],
    });
    const { rows } = await totals({ from: bob }, "to", options);
    expect(rows).toMatchObject([{ key: mover, amount: 660n, incomplete: true }]);
    expect((await totals({ from: alice }, "to", options)).rows).toMatchObject([
      { key: "unknown", text: "at least 0 ETH", count: 0 },
      { key: bob, text: "0.000003 USDC" },
    ]);
  });

  test("but not one that balances prove whole, though there are no traces", async () => {
    const { options } = await nodeOf(world, { hide: TRACES });
    expect(marksOf((await expectHonestSums(world, bob, {}, options)).rows[0])).toEqual([]);
    expect(marksOf((await expectHonestSums(world, alice, {}, options)).rows[0])).toEqual([
      "received",
    ]);
    const paid = await totals({ from: alice, token: "ETH" }, "token", options);
    const sent = movesOf(world, alice).filter(({ from, token }) => from === alice && !token);
    expect(paid.rows).toMatchObject([{ amount: sum(sent) }]);
    expect(JSON.stringify(Object.keys({ ...paid, ...paid.rows[0] }))).not.toContain("incomplete");
  });

  test("a contract's are not proven by its balances", async () => {
    const { options } = await nodeOf(world, { hide: TRACES });
    const { rows } = await expectHonestSums(world, mover, {}, { ...options, maxBlocks: 0 });
    expect(rows[0].unexplained.amount).toBe(0n);
    expect(marksOf(rows[0])).toEqual(["received", "sent"]);
  });

  test("of a token with a log that cannot be read", async () => {
    const change = ({ method }, { result }) =>
      method === "eth_getLogs"
        ? { result: result.map((log) => ({ ...log, data: "0x01" })) }
        : undefined;
    const { options } = await nodeOf(world, { change });
    const { rows } = await expectHonestSums(world, alice, {}, options);
    expect(rows.map(marksOf)).toEqual([[], ["received", "sent"]]);
  });
});

test("Erigon's empty answer is no proof where the newest blocks have nothing to ask for", async () => {
  await chain.rpc("anvil_mine", ["0x1e"]);
  const quirk = filteringUpTo((await world.head()) - 10);
  const { options } = await nodeOf(world, { quirk });
  expect(await expectStatement(world, mover, { fromBlock: half }, options)).toEqual([]);
});
