import { describe, expect, test } from "vitest";
import { drain, quickly } from "../../test/fake-node.js";
import { addressOf, failureOf } from "../../test/logs.js";
import { amountsIn, answer, ledger, modelChain, serve, token } from "../../test/model-chain.js";
import { fetchTransfers, watchTransfers } from "../index.js";

const rpcUrl = "http://a.test";
const erc20 = { fromBlock: 0, standards: ["erc20"] };
const amountsOf = (transfers) => transfers.map(({ amount }) => amount);
const serveWith = (model, how) => serve({ "a.test": (call) => answer(model, call, how) });
/** Only `count` of a block's transactions are seen for some milliseconds after it is mined. */
const trailing = (delay, count) => (block) => (Date.now() - block.minedAt < delay ? count : 99);

const NODES = ["real", "zeros", "ones"].flatMap((bloom) =>
  ["block", "each", "none"].map((receipts) => ({ bloom, receipts })),
);

describe.each(NODES)("a node with $bloom blooms and receipts of $receipts", (kind) => {
  test.each([
    ["none", 0, false],
    ["some", 1, false],
    ["no receipts and none", 0, true],
    ["some receipts and some", 1, true],
  ])("that gives %s of a new block's logs at first loses nothing", async (_, count, isAll) => {
    const model = modelChain({ length: 5, logsIn: () => 3 });
    const indexed = trailing(1500, count);
    serveWith(model, { ...kind, indexed, executed: isAll ? indexed : undefined });
    await quickly(async () => {
      const [held, events] = [ledger(), watchTransfers(erc20, { rpcUrl })];
      await held.reach(events, 4);
      model.mine();
      await held.reach(events, 5);
      await events.return();
      expect(held.amounts()).toEqual(amountsIn(model.chain));
      model.mine(3);
      expect(amountsOf(await fetchTransfers(erc20, { rpcUrl }))).toEqual(amountsIn(model.chain));
      model.mine();
      const top = model.chain.at(-1);
      const byHash = await fetchTransfers({ blockHash: top.hash }, { rpcUrl });
      expect(amountsOf(byHash)).toEqual(amountsIn([top]));
    });
  });
});

test.each([
  ["its bloom rules the filter out", { to: addressOf("nobody") }, {}, []],
  ["it has no transactions", {}, { logsIn: () => 0, bloom: "ones" }, []],
  ["the answer has all its transactions", {}, {}, []],
  ["the answer leaves a transaction open", {}, { plainIn: () => 1 }, ["eth_getBlockReceipts"]],
  [
    "its bloom is all zeros",
    { to: addressOf("nobody") },
    { bloom: "zeros" },
    ["eth_getBlockReceipts"],
  ],
  [
    "the node has no eth_getBlockReceipts",
    {},
    { plainIn: () => 1, receipts: "each" },
    ["eth_getLogs", "eth_getTransactionReceipt"],
  ],
])("the cost of checking a block, when %s", async (_, filter, kind, cost) => {
  const model = modelChain({ length: 3, ...kind });
  const calls = serveWith(model, { bloom: "real", ...kind });
  await quickly(async () => {
    const [held, events] = [ledger(), watchTransfers({ ...erc20, ...filter }, { rpcUrl })];
    await held.reach(events, 2);
    model.mine();
    calls.length = 0;
    await held.reach(events, 3);
    await events.return();
  });
  expect(calls.map(({ method }) => method)).toEqual([
    "eth_getBlockByNumber",
    "eth_getLogs",
    ...cost,
  ]);
});

test.each([null, { number: "0x1" }])(
  "a node whose eth_getBlockReceipts gives %j is asked for single receipts",
  async (result) => {
    const model = modelChain({ length: 5, plainIn: () => 1 });
    serve({
      "a.test": (call) =>
        call.method === "eth_getBlockReceipts"
          ? { result }
          : answer(model, call, { indexed: () => 0 }),
    });
    const transfers = await quickly(() => fetchTransfers(erc20, { rpcUrl }));
    expect(amountsOf(transfers)).toEqual(amountsIn(model.chain));
  },
);

test("a stalled node's empty list for a block that it lacks is not believed, even without receipts", async () => {
  const model = modelChain({ length: 5 });
  model.mine();
  const how = { receipts: "none", unknown: { result: [] } };
  let lags = 3;
  serve({
    "a.test": (call) => {
      const isAboutBlock = JSON.stringify(call.params).includes(model.chain[5].hash);
      if (call.method === "eth_getLogs" && isAboutBlock) lags--;
      return answer(model, call, { ...how, era: isAboutBlock && lags >= 0 ? 0 : undefined });
    },
  });
  const held = ledger();
  await quickly(() => held.reach(watchTransfers(erc20, { rpcUrl }), 5));
  expect(held.amounts()).toEqual(amountsIn(model.chain));
});

test("a block whose last receipt never comes holds the watch up for 64 blocks, and no longer", async () => {
  const model = modelChain({ length: 5, plainIn: (block) => (block === 3 ? 1 : 0) });
  serveWith(model, { executed: () => 1 });
  const [held, outages] = [ledger(), []];
  function onOutage(error) {
    if (outages.push([error.reason, held.nextBlock]) === 1) model.mine(64);
  }
  await quickly(() => held.reach(watchTransfers(erc20, { rpcUrl, onOutage }), 68));
  expect([outages, held.amounts()]).toEqual([[["node_behind", 3]], amountsIn(model.chain)]);
});

describe("an index of logs that ends", () => {
  const model = modelChain({ length: 500 });
  const upTo = (last) => ({ bloom: "real", indexed: ({ number }) => (number > last ? 0 : 99) });

  test("40 blocks below the head is made up for by receipts", async () => {
    serveWith(model, upTo(460));
    const transfers = await quickly(() => fetchTransfers(erc20, { rpcUrl }));
    expect(amountsOf(transfers)).toEqual(amountsIn(model.chain));
  });

  test("200 blocks below it fails a fetch, and is waited for by a watch", async () => {
    let how = upTo(300);
    serve({ "a.test": (call) => answer(model, call, how) });
    expect(await quickly(() => drain(erc20, { rpcUrl }))).toMatchObject({
      transfers: [],
      error: { reason: "node_behind", resumeFrom: 0 },
    });
    const held = ledger();
    const onOutage = () => {
      how = upTo(500);
    };
    await quickly(() => held.reach(watchTransfers(erc20, { rpcUrl, onOutage }), 499));
    expect(held.amounts()).toEqual(amountsIn(model.chain));
  });
});

describe.each([
  ["with its receipts, as reth does", true],
  ["but keeps the receipts, as Erigon does", false],
])("a node that prunes its logs in silence %s", (_, isAll) => {
  const model = modelChain({ length: 1000 });
  const indexed = ({ number }) => (number < 600 ? 0 : 99);
  const pruned = (call) =>
    answer(model, call, { bloom: "real", indexed, executed: isAll ? indexed : undefined });

  test("ends a fetch and a watch with no_history, and serves the blocks that it has", async () => {
    serve({ "a.test": pruned });
    await quickly(async () => {
      const error = { code: "rpc_error", reason: "no_history" };
      expect(await drain(erc20, { rpcUrl })).toMatchObject({ transfers: [], error });
      expect(await failureOf(watchTransfers(erc20, { rpcUrl }).next())).toMatchObject(error);
      const transfers = await fetchTransfers({ ...erc20, fromBlock: 600 }, { rpcUrl });
      expect(amountsOf(transfers)).toEqual(amountsIn(model.chain.slice(600)));
    });
  });

  test("leaves those blocks to another node of a list", async () => {
    serve({ "a.test": pruned, "b.test": (call) => answer(model, call) });
    const options = { rpcUrl: [rpcUrl, "http://b.test"] };
    expect(amountsOf(await quickly(() => fetchTransfers(erc20, options)))).toEqual(
      amountsIn(model.chain),
    );
  });
});

test("a node that demands an address ends a fetch and a watch at once, and serves named tokens", async () => {
  const model = modelChain({ length: 5000 });
  const calls = serveWith(model, { needsAddress: true });
  await quickly(async () => {
    for (const read of [
      () => fetchTransfers(erc20, { rpcUrl }),
      () => watchTransfers(erc20, { rpcUrl }).next(),
    ]) {
      calls.length = 0;
      expect(await failureOf(read())).toMatchObject({
        reason: "address_required",
        message: expect.stringContaining("Name the tokens"),
      });
      const starts = calls.filter(({ params: [first] }) => first?.fromBlock === "0x0");
      expect(starts).toHaveLength(1);
    }
    const transfers = await fetchTransfers({ fromBlock: 4900, address: token }, { rpcUrl });
    expect(amountsOf(transfers)).toEqual(amountsIn(model.chain.slice(4900)));
  });
});

test("a receipt that never comes holds up no fetch, if the logs make up the bloom", async () => {
  const model = modelChain({ length: 5, logsIn: () => 2, plainIn: () => 1 });
  serveWith(model, { bloom: "real", executed: ({ number }) => (number === 3 ? 2 : 99) });
  await quickly(async () => {
    expect(amountsOf(await fetchTransfers(erc20, { rpcUrl }))).toEqual(amountsIn(model.chain));
  });
});
