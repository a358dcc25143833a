import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { quickly } from "../../test/fake-node.js";
import { failureOf } from "../../test/logs.js";
import {
  alice,
  amountsIn,
  answer,
  bob,
  ledger,
  modelChain,
  refusal,
  serve,
} from "../../test/model-chain.js";
import { tryWatchTransfers, watchTransfers } from "../index.js";

const rpcUrl = "http://a.test/secret-key";
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const serveOne = (model, change = (_, reply) => reply) =>
  serve({ "a.test": (call) => change(call, answer(model, call)) });
const watch = (options = {}, filter = {}) =>
  watchTransfers({ fromBlock: 0, ...filter }, { rpcUrl, ...options });

/** A ledger that holds all of a model's chain, from a watch that has since stopped. */
async function caughtUp(model, filter = {}) {
  const held = ledger(filter.fromBlock);
  const events = watch({}, filter);
  await quickly(() => held.reach(events, model.head()).then(() => events.return()));
  return held;
}

test("an idle poll costs one request, and a new block one more, by its hash", async () => {
  const model = modelChain({ length: 10 });
  const calls = serveOne(model);
  await quickly(async () => {
    const [held, events] = [ledger(), watch({ pollInterval: 1000 })];
    await held.reach(events, 9);
    calls.length = 0;
    setTimeout(() => model.mine(), 5500);
    await held.reach(events, 10);
    await events.return();
    expect(vi.getTimerCount()).toBe(0);
  });
  expect(calls.map(({ params: [first] }) => first.blockHash ?? first)).toEqual([
    ...Array(6).fill("latest"),
    model.chain[10].hash,
  ]);
});

test("a consumer that stops taking events stops the reading", async () => {
  const calls = serveOne(modelChain({ length: 100 }));
  await quickly(async () => {
    const events = watch({ concurrency: 4 });
    await events.next();
    await pause(60_000);
    expect(calls.filter(({ params }) => params[0]?.topics?.length).length).toBe(4);
    await events.return();
  });
});

test("a back end that lags, even on the fork that was undone, is no reorganisation", async () => {
  const model = modelChain({ length: 10 });
  model.reorganise(3);
  let polls = 0;
  serve({
    "a.test": (call) =>
      answer(model, call, { era: call.params[0] === "latest" && polls++ % 2 ? 0 : undefined }),
  });
  const held = ledger();
  await quickly(async () => {
    setTimeout(() => model.mine(), 20_000);
    await held.reach(watch(), 11);
  });
  expect([held.amounts(), held.rollbacks]).toEqual([amountsIn(model.chain), []]);
});

test("a node that is stuck at our own last block does not hold a list up", async () => {
  const model = modelChain({ length: 10 });
  serve({
    "a.test": (call) => answer(model, call, { era: 0 }),
    "b.test": (call) => answer(model, call),
  });
  const held = ledger();
  await quickly(async () => {
    setTimeout(() => model.mine(3), 5000);
    await held.reach(watch({ rpcUrl: [rpcUrl, "http://b.test"] }), 12);
  });
  expect(held.amounts()).toEqual(amountsIn(model.chain));
});

test.each([3, 63, 500, 5000])(
  "a reorganisation of %i blocks while it was stopped goes back to a shared block, not twice as far",
  async (depth) => {
    const model = modelChain({ length: 12_000, logsIn: (block) => (block % 5 === 0 ? 1 : 0) });
    serveOne(model);
    const held = await caughtUp(model);
    expect(held.cursor.length).toBeLessThan(4000);
    model.reorganise(depth, depth + 200);
    await quickly(() => held.reach(watch({ cursor: held.cursor }), model.head()));
    expect(held.amounts()).toEqual(amountsIn(model.chain));
    expect(held.rollbacks).toHaveLength(1);
    expect(11_999 - held.rollbacks[0]).toBeGreaterThanOrEqual(depth);
    expect(11_999 - held.rollbacks[0]).toBeLessThan(2 * depth);
  },
);

test.each([70, 200, 250, 256])(
  "a reorganisation of %i blocks, into a range with no transfer, goes back at most 15 more",
  async (depth) => {
    const model = modelChain({ length: 1000, logsIn: () => 0 });
    serveOne(model);
    const [held, events] = [ledger(), watch()];
    await quickly(async () => {
      await held.reach(events, 999);
      model.mine(5);
      await held.reach(events, 1004);
      model.reorganise(depth);
      await held.reach(events, 1005);
      await events.return();
    });
    expect(held.rollbacks).toHaveLength(1);
    expect(1004 - held.rollbacks[0]).toBeGreaterThanOrEqual(depth);
    expect(1004 - held.rollbacks[0]).toBeLessThanOrEqual(depth + 15);
  },
);

test("a rollback never goes below the block before the first", async () => {
  const model = modelChain({ length: 30 });
  serveOne(model);
  const held = await caughtUp(model, { fromBlock: 25 });
  model.reorganise(20);
  await quickly(() => held.reach(watch({ cursor: held.cursor }, { fromBlock: undefined }), 30));
  expect([held.rollbacks, held.amounts()]).toEqual([[24], amountsIn(model.chain.slice(25))]);
});

test("an outage is reported with growing waits and no secret, and then the watch goes on", async () => {
  const model = modelChain({ length: 5 });
  const outages = [];
  serveOne(model, (_, reply) => (outages.length < 6 ? refusal("secret-key is busy", 503) : reply));
  const held = ledger();
  const onOutage = (error, outage) => outages.push({ ...outage, message: error.message });
  await quickly(() => held.reach(watch({ onOutage, retries: 0 }), 4));
  expect(held.amounts()).toEqual(amountsIn(model.chain));
  expect(outages.map(({ failures }) => failures)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(outages[5].retryIn).toBeGreaterThan(10 * outages[0].retryIn);
  expect(JSON.stringify(outages)).not.toContain("secret-key");
});

describe("a watch ends", () => {
  async function ending(change, options = {}) {
    const model = modelChain({ length: 5 });
    let handle = (call) => answer(model, call);
    serve({ "a.test": (call) => handle(call), "b.test": (call) => answer(model, call) });
    return quickly(async () => {
      const events = watch(options);
      await ledger().reach(events, 4);
      model.mine();
      handle = change(model);
      return failureOf(events.next());
    });
  }

  test("at a refused API key", async () => {
    const error = await ending(() => () => refusal("invalid api key", 401));
    expect(error).toMatchObject({ code: "rpc_error", reason: "unauthorized" });
  });

  test.each([{ chainId: 5, salt: 1 }, { salt: 1 }])(
    "when its URL leads to another chain (%j)",
    async (other) => {
      const stranger = modelChain({ length: 9, ...other });
      const error = await ending(() => (call) => answer(stranger, call));
      expect(error).toMatchObject({ code: "rpc_error", reason: "chain_mismatch" });
    },
  );

  test("when cross-checked nodes disagree", async () => {
    const error = await ending(
      (model) => (call) => (call.params[0]?.topics?.length ? { result: [] } : answer(model, call)),
      { rpcUrl: [rpcUrl, "http://b.test"], crossCheck: true },
    );
    expect(error).toMatchObject({ reason: "nodes_disagree", blockNumber: 5 });
  });

  test("when its signal aborts, even in an outage", async () => {
    const stop = new AbortController();
    const error = await ending(() => () => "down", {
      signal: stop.signal,
      onOutage: () => stop.abort(),
    });
    expect(error.code).toBe("aborted");
  });
});

describe("a cursor", () => {
  test("of version 1 opens, and finds a reorganisation", async () => {
    const cursor = readFileSync(new URL("../../test/cursor-1.txt", import.meta.url), "utf8").trim();
    const model = modelChain({ length: 1000 });
    model.reorganise(10);
    serveOne(model);
    const events = watch({ cursor }, { account: [bob, alice] });
    expect(
      await quickly(async () => [(await events.next()).value, (await events.next()).value]),
    ).toMatchObject([
      { type: "rollback", toBlock: 989 },
      { type: "transfers", fromBlock: 990 },
    ]);
  });

  test("is refused if it is damaged, newer, or of another filter or chain", async () => {
    const model = modelChain({ length: 20 });
    serveOne(model);
    const filter = { fromBlock: 5, to: [alice, bob] };
    const { cursor } = await caughtUp(model, filter);
    expect(cursor).toMatch(/^[\w.-]+$/);
    expect(cursor).not.toContain("test");
    const reasonOf = (keys, options = {}) =>
      tryWatchTransfers({ ...filter, ...keys }, { rpcUrl, cursor, ...options }).error?.reason;
    expect(reasonOf({ to: [bob.toLowerCase(), alice] })).toBeUndefined();
    for (const keys of [{ to: bob }, { standards: ["erc20"] }, { fromBlock: 4 }]) {
      expect(reasonOf(keys)).toBe("other_filter");
    }
    expect(reasonOf({}, { ether: true })).toBe("other_filter");
    for (const damaged of ["", "19", cursor.slice(0, 255), cursor.replace(".20.", ".21.")]) {
      expect(reasonOf({}, { cursor: damaged })).toBe("damaged");
    }
    expect(reasonOf({}, { cursor: `2${cursor.slice(1)}` })).toBe("newer_version");

    for (const other of [{ chainId: 5 }, { salt: 1 }]) {
      serveOne(modelChain({ length: 3, ...other }));
      expect(await quickly(() => failureOf(watch({ cursor }, filter).next()))).toMatchObject({
        code: "invalid_option",
        reason: "other_chain",
      });
    }
  });
});

test.each([
  [{ toBlock: 5 }, {}, "invalid_filter"],
  [{ until: "2031-01-01" }, {}, "invalid_filter"],
  [{}, { confirmations: 0 }, "invalid_option"],
  [{}, { pollInterval: "1s" }, "invalid_option"],
  [{}, { onOutage: true }, "invalid_option"],
  [{}, { cursor: 5 }, "invalid_option"],
  [{}, { confirmation: 2 }, "invalid_option"],
])("%j with %j is refused at the call", (filter, options, code) => {
  expect(tryWatchTransfers(filter, { rpcUrl, ...options }).error.code).toBe(code);
});
