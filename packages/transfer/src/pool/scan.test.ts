import { describe, expect, test, vi } from "vitest";
import {
  drainFake,
  fakeNode,
  logAt,
  quickly,
  refuse,
  times,
  transfersOf,
} from "../../test/fake-node.js";
import { quantity } from "../../test/logs.js";
import { streamTransfers } from "../index.js";

const logs = times(200, (i) => logAt(i * 997));
const whole = { transfers: transfersOf(logs), error: undefined };
const limited = (limit, wordsFor, head = 200_000) =>
  fakeNode({
    head,
    logs,
    intercept: (call, answer) => (call.width > limit ? refuse(wordsFor(call)) : answer()),
  });

describe("a limit of 2,000 blocks", () => {
  test.each([
    ["stated", () => "exceed maximum block range 2000", 1, 106],
    [
      "hinted",
      ({ from }) => `this block range should work: [${quantity(from)}, ${quantity(from + 1999)}]`,
      5,
      112,
    ],
    ["unstated", () => "block range is too wide", 10, 135],
    ["refused in unknown words", () => "computer says no", 10, 135],
    ["overstated", () => "Max range: 2001", 2, 110],
  ])("is learnt when it is %s", async (_, wordsFor, mostRefusals, mostRequests) => {
    const node = limited(2000, wordsFor);
    expect(await drainFake(node)).toMatchObject(whole);
    expect(node.logCalls().filter(({ width }) => width > 2000).length).toBeLessThanOrEqual(
      mostRefusals,
    );
    expect(node.logCalls().length).toBeLessThanOrEqual(mostRequests);
  });

  test("is learnt from repeated timeouts", async () => {
    const intercept = ({ width }, answer) => (width > 2000 ? new Promise(() => {}) : answer());
    expect(await drainFake(fakeNode({ head: 200_000, logs, intercept }))).toMatchObject(whole);
  });
});

test("twenty million sparse blocks take few requests, even after a dense start", async () => {
  const all = [...times(900, (i) => logAt(i >> 2, i & 3)), logAt(19_000_000)];
  const node = fakeNode({
    head: 20_000_000,
    logs: all,
    intercept: (call, answer) =>
      call.width && answer().length > 50 ? refuse("query exceeds max results 50") : answer(),
  });
  expect(await drainFake(node)).toMatchObject({ transfers: transfersOf(all), error: undefined });
  expect(node.logCalls().length).toBeLessThan(150);
});

test("a node with no limit is asked for less where logs are dense", async () => {
  const node = fakeNode({
    head: 1000,
    logs: times(30_000, (i) => logAt(Math.floor(i / 60), i % 60)),
  });
  const { transfers } = await drainFake(node, { fromBlock: 0, toBlock: 499 });
  expect(transfers).toHaveLength(30_000);
  expect(
    Math.max(
      ...node
        .logCalls()
        // The first reply is the longest, so its halves are asked for too.
        .slice(3)
        .map(({ width }) => width),
    ),
  ).toBeLessThan(50);
});

test.each([
  ["refuses everything in unknown words", () => refuse("computer says no"), "rpc_error"],
  ["never answers", () => new Promise(() => {}), "timeout"],
])("a node that %s is given up within a bound", async (_, fault, code) => {
  const node = fakeNode({
    head: 20_000_000,
    intercept: ({ width }, answer) => (width ? fault() : answer()),
  });
  const { error, nextBlock } = await drainFake(node);
  expect(error).toMatchObject({ code, resumeFrom: nextBlock });
  expect(node.calls.length).toBeLessThan(80);
});

test.each([
  ["invalid api key", -32000, { code: "rpc_error", reason: "unauthorized" }],
  ["Method not found", -32601, { code: "rpc_error", reason: "unsupported_method" }],
])("%j stops it at once", async (words, code, error) => {
  const node = fakeNode({
    head: 200_000,
    intercept: ({ width }, answer) => (width ? refuse(words, code) : answer()),
  });
  expect((await drainFake(node)).error).toMatchObject(error);
  expect(node.logCalls()).toHaveLength(1);
});

test("a rate limit is waited out, and is not taken for a range limit", async () => {
  let lastAnswer = 0;
  const node = fakeNode({
    head: 60_000,
    logs,
    intercept(call, answer) {
      if (Date.now() - lastAnswer < 1000) return refuse("rate limit exceeded", -32005);
      lastAnswer = Date.now();
      return call.width > 2000 ? refuse("Max range: 2000") : answer();
    },
  });
  expect(await drainFake(node)).toMatchObject({
    transfers: whole.transfers.slice(0, 61),
    error: undefined,
  });
  expect(new Set(node.logCalls().map(({ from }) => from)).size).toBeLessThan(36);
});

test.each([1, 3, 8])("with concurrency %i, so many requests run at once", async (concurrency) => {
  const node = limited(2000, () => "Max range: 2000");
  expect(await drainFake(node, { fromBlock: 0 }, { concurrency })).toMatchObject(whole);
  expect(node.mostAtOnce).toBe(concurrency);
});

test("a slow reader holds back the fetching, and one who leaves ends it", async () => {
  const provider = limited(100, () => "Max range: 100");
  await quickly(async () => {
    const stream = streamTransfers({ fromBlock: 0 }, { provider, concurrency: 4 });
    await stream.next();
    await new Promise((resolve) => setTimeout(resolve, 60_000));
    expect(provider.logCalls().filter(({ width }) => width <= 100)).toHaveLength(9);
    await stream.next();
    await stream.return();
    const count = provider.calls.length;
    await new Promise((resolve) => setTimeout(resolve, 60_000));
    expect(provider.calls).toHaveLength(count);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("tags are resolved once, though the chain grows", async () => {
  const node = fakeNode({
    head: 100_000,
    logs,
    intercept(_, answer) {
      const reply = answer();
      node.head += 5000;
      return reply;
    },
  });
  expect((await drainFake(node)).nextBlock).toBe(100_001);
});
