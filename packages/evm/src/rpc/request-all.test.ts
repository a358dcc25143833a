import { startDevnet, startProxy } from "@x/devnet";
import { JsonRpcProvider } from "ethers/providers";
import { createPublicClient, http } from "viem";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createTransport, isRevert, readCount, requestAll, requestAtBlock } from "../index.js";

let chain;
beforeAll(async () => {
  chain = await startDevnet();
});
afterAll(() => chain.stop());

// The proxy answers "twice" itself, so that each call has an answer of its own.
const twice = ({ method, params }, forward) =>
  method === "twice" ? { result: `0x${(params[0] * 2).toString(16)}` } : forward();
const callsOf = (length) =>
  Array.from({ length }, (_, n) => ({
    method: "twice",
    params: [n],
    read: (result) => readCount(result) ?? undefined,
  }));
const answersOf = (length) => Array.from({ length }, (_, n) => ({ value: n * 2 }));
const refuse = (message, code = -32000) => ({ error: { code, message } });

/** `fault` gets each call and the count of calls before it, and may answer in the node's place. */
async function start(fault = () => undefined, options = {}) {
  let count = 0;
  const handle = (call, forward) => fault(call, count++) ?? twice(call, forward);
  const proxy = await startProxy(chain.url, handle, options);
  onTestFinished(() => proxy.stop());
  return { ...proxy, node: createTransport({ rpcUrl: proxy.url, retries: 2 }) };
}

test("250 calls take three requests, and none take none", async () => {
  const { node, requests } = await start();
  expect(await requestAll(node, [])).toEqual([]);
  expect(await requestAll(node, callsOf(250))).toEqual(answersOf(250));
  expect(requests.toSorted((a, b) => a - b)).toEqual([50, 100, 100]);
});

test.each([0, 1, 7, 30])(
  "a node with a batch limit of %i works, and is remembered",
  async (batchLimit) => {
    const { node, requests } = await start(undefined, { batchLimit });
    expect(await requestAll(node, callsOf(60))).toEqual(answersOf(60));
    requests.length = 0;
    expect(await requestAll(node, callsOf(60))).toEqual(answersOf(60));
    expect(Math.max(...requests)).toBeLessThanOrEqual(Math.max(1, batchLimit));
    expect(Math.max(...requests)).toBeGreaterThan(batchLimit / 2);
  },
);

test.each([
  ["HTTP 413", { status: 413, body: "" }],
  ["HTTP 403", { status: 403, body: "Forbidden" }],
  ["HTTP 500", { status: 500, body: "<html>" }],
  ["one result", { body: '{"jsonrpc":"2.0","id":1,"result":"0x0"}' }],
  ["an empty list", { body: "[]" }],
  ["unknown words for each call", refuse("upgrade your plan")],
])("a node that answers every batch with %s works", async (_, reply) => {
  const proxy = await start(({ headers }) => (headers["content-length"] > 90 ? reply : undefined));
  expect(await requestAll(proxy.node, callsOf(6))).toEqual(answersOf(6));
});

test("replies are matched by id, and those left out are asked for again", async () => {
  const body = JSON.stringify([3, 1].map((id) => ({ id, result: `0x${(id - 1) * 2}` })));
  const { node, requests } = await start((_, count) => (count < 4 ? { body } : undefined));
  expect(await requestAll(node, callsOf(4))).toEqual(answersOf(4));
  expect(requests).toEqual([4, 2]);
});

test.each([
  ["lag", refuse("header not found")],
  ["a null", { result: null }],
  ["a rate limit", refuse("too many requests", 429)],
  ["a result of the wrong shape", { result: "soon" }],
])("%s in some calls of a batch is ridden out", async (_, reply) => {
  const { node, requests } = await start((_, count) =>
    [2, 5].includes(count) ? reply : undefined,
  );
  expect(await requestAll(node, callsOf(10))).toEqual(answersOf(10));
  expect(requests).toEqual([10, 2]);
});

test("a rate limit does not shorten batches, nor fail a run that is getting on", async () => {
  // Of each three requests, the node takes one.
  const limit = (_, count) =>
    Math.floor(count / 5) % 3 < 2 ? { status: 429, body: "" } : undefined;
  const { url, requests } = await start(limit);
  const node = createTransport({ rpcUrl: url, retries: 1 });
  expect(await requestAll(node, callsOf(20), { batchSize: 5 })).toEqual(answersOf(20));
  expect(new Set(requests)).toEqual(new Set([5]));
});

test("a revert or a lack of history is the answer of its call alone", async () => {
  const { node, requests } = await start(({ params }) =>
    params[0] === 1 ? refuse("missing trie node 1a2b (path ) <nil>") : undefined,
  );
  const run = (data) => ({ method: "eth_call", params: [{ data }, "latest"] });
  // Creation code: PUSH0 PUSH0 REVERT, and an invalid opcode.
  const answers = await requestAll(node, [...callsOf(2), run("0x5f5ffd"), run("0xfe")]);
  expect(answers[0]).toEqual({ value: 0 });
  expect(answers.slice(1).map(({ failure }) => [failure.reason, isRevert(failure)])).toEqual([
    ["no_history", false],
    ["refused", true],
    ["refused", true],
  ]);
  expect(requests).toEqual([4]);
});

test.each([
  ["server_error", { status: 503, body: "" }],
  ["unauthorized", { status: 401, body: "" }],
  ["node_behind", refuse("header not found")],
])("%s is no call's answer, and fails the whole", async (reason, reply) => {
  const { url } = await start(() => reply);
  const node = createTransport({ rpcUrl: url, retries: 0 });
  await expect(requestAll(node, callsOf(20))).rejects.toMatchObject({ code: "rpc_error", reason });
});

test.each([
  ["ethers", (url) => new JsonRpcProvider(url, 31337, { staticNetwork: true })],
  ["viem", (url) => createPublicClient({ transport: http(url) })],
])("it works through %s", async (_, connect) => {
  const node = createTransport({ provider: connect((await start()).url) });
  expect(await requestAll(node, callsOf(40))).toEqual(answersOf(40));
});

test.each([
  ["geth", "header not found", "node_behind"],
  ["geth", "header for hash not found", "node_behind"],
  ["geth", "unknown block", "node_behind"],
  ["reth", "block not found: 0x10", "node_behind"],
  ["Hardhat", "Received invalid block tag 16. Latest block number is 15", "node_behind"],
  ["Avalanche", "cannot query unfinalized data", "node_behind"],
  ["anvil", "BlockOutOfRangeError: block height is 15 but requested was 16", "node_behind"],
  ["anvil", "BlockOutOfRangeError: block height is 150 but requested was 16", "no_history"],
  ["geth", "missing trie node 1a2b (path ) state 0x1a2b is not available", "no_history"],
  ["geth", "historical state 1a2b is not available", "no_history"],
  ["geth", "pruned history unavailable", "no_history"],
  ["reth", "state at block #16 is pruned", "no_history"],
  ["Nethermind", "No state available for block 16 (0x1a2b)", "no_history"],
  ["Cosmos", "height 16 is not available, lowest height is 100", "no_history"],
  ["a plan", "trace_block is not available on the Free tier", "refused"],
  ["a contract", "execution reverted: header not found in archive", "refused"],
])("a read at a block: %s's %j is %s", async (_, message, reason) => {
  const { url, calls } = await start(() => refuse(message));
  const node = createTransport({ rpcUrl: url, retries: 1 });
  await expect(requestAtBlock(node, "eth_getBalance", [])).rejects.toMatchObject({
    reason,
    nodeMessage: message,
  });
  expect(calls).toHaveLength(reason === "node_behind" ? 2 : 1);
});

test("an outage that names an archive is no lack of history, but a plan's refusal is", async () => {
  const replies = [
    { status: 502, body: "upstream archive-3 is down" },
    { status: 403, body: "archive requests need a paid plan" },
  ];
  const { node } = await start((_, count) => replies[count]);
  expect(await requestAll(node, callsOf(1))).toMatchObject([
    { failure: { reason: "no_history", status: 403 } },
  ]);
});

test("a plain request rides out lag too", async () => {
  const { node } = await start((_, count) => (count < 1 ? refuse("header not found") : undefined));
  expect(await node.request("twice", [4])).toBe("0x8");
});
