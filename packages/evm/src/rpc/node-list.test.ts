import { inspect } from "node:util";
import { startDevnet, startProxy } from "@x/devnet";
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { askBlock, createTransport, requestAll, requestAtBlock } from "../index.js";

let chain;
beforeAll(async () => {
  chain = await startDevnet();
});
afterAll(() => chain.stop());
afterEach(() => vi.restoreAllMocks());

/** A node that gives its `fault`, while it has one, to all methods or all but the list's own checks. */
async function nodeWith(fault, { namesChain = true } = {}) {
  const state = { fault };
  const isCheck = (method) => ["eth_chainId", "eth_blockNumber"].includes(method);
  const proxy = await startProxy(chain.url, ({ method }, forward) =>
    namesChain && isCheck(method) ? forward() : (state.fault ?? forward()),
  );
  onTestFinished(() => proxy.stop());
  const count = () => proxy.calls.filter(({ method }) => !isCheck(method)).length;
  return Object.assign(state, proxy, { count, host: new URL(proxy.url).host });
}

const refuse = (message, code = -32000) => ({ error: { code, message } });
const listOf = (nodes, options) =>
  createTransport({ rpcUrl: nodes.map(({ url }) => url), retries: 0, ...options });
const balance = (node) =>
  requestAtBlock(node, "eth_getBalance", [`0x${"12".repeat(20)}`, "latest"]);
const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);

/** Stops the clock by which nodes rest, and gives the way to move it. */
function holdClock() {
  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now());
  return (milliseconds) => now.mockReturnValue(Date.now() + milliseconds);
}

test("healthy nodes name their chain and their head once, and the first does the work", async () => {
  const nodes = [await nodeWith(), await nodeWith()];
  const list = listOf([...nodes, nodes[0]]);
  await Promise.all([balance(list), balance(list)]);
  expect(nodes.map(({ calls }) => calls.map(({ method }) => method))).toEqual([
    ["eth_chainId", "eth_blockNumber", "eth_getBalance", "eth_getBalance"],
    ["eth_chainId", "eth_blockNumber"],
  ]);
  expect(list.nodes.map(({ host }) => host)).toEqual(nodes.map(({ host }) => host));
});

test.each([
  "reset",
  { status: 503, body: "" },
  { status: 429, body: "" },
  { status: 401, body: "" },
  { status: 404, body: "" },
  { result: null },
  refuse("Method not found", -32601),
  refuse("header not found"),
  refuse("missing trie node"),
])("after %j the next node answers, with no retry spent", async (fault) => {
  const nodes = [await nodeWith(fault), await nodeWith()];
  expect(await balance(listOf(nodes))).toBe("0x0");
  const blocks = [1, 2, 3].map(() => ({ method: "eth_gasPrice", params: [] }));
  const value = await chain.rpc("eth_gasPrice");
  expect(await requestAll(listOf(nodes), blocks)).toEqual(blocks.map(() => ({ value })));
});

test("a refusal of the request itself is not taken to the next node", async () => {
  const nodes = [await nodeWith(refuse("execution reverted", 3)), await nodeWith()];
  expect((await failureOf(balance(listOf(nodes)))).reason).toBe("refused");
  expect(nodes[1].count()).toBe(0);
});

test("a failing node is left alone for ever longer, also by later calls, until it answers", async () => {
  const pass = holdClock();
  const [first, second] = [await nodeWith("reset"), await nodeWith()];
  const rpcUrl = [first.url, second.url];
  const countAfter = async (milliseconds) => {
    pass(milliseconds);
    await balance(createTransport({ rpcUrl }));
    return first.count();
  };
  const counts = [];
  for (const wait of [0, 999, 1, 1999, 1]) counts.push(await countAfter(wait));
  expect(counts).toEqual([1, 1, 2, 2, 3]);
  first.fault = undefined;
  expect([await countAfter(4000), await countAfter(0)]).toEqual([4, 5]);
});

test("a resting node is still the last resort", async () => {
  holdClock();
  const [first, second] = [await nodeWith("reset"), await nodeWith()];
  const list = listOf([first, second]);
  await balance(list);
  [first.fault, second.fault] = [undefined, "reset"];
  expect(await balance(list)).toBe("0x0");
});

test("a node that hangs does not hold up the others", async () => {
  const nodes = [await nodeWith("hang", { namesChain: false }), await nodeWith()];
  expect(await balance(listOf(nodes, { timeout: 3_600_000 }))).toBe("0x0");
});

test("nodes on two chains are refused before anything is asked, and named", async () => {
  const nodes = [await nodeWith(), await nodeWith({ result: "0x1" }, { namesChain: false })];
  const failure = await failureOf(balance(listOf(nodes, { retries: 5 })));
  expect(failure).toMatchObject({ reason: "chain_mismatch", delivery: "not_sent" });
  expect(failure.message).toContain(
    `${nodes[0].host} is on chain 31337, ${nodes[1].host} is on chain 1`,
  );
  expect(nodes.map((node) => node.count())).toEqual([0, 0]);
});

test("a node that was down at the start is checked before its first use", async () => {
  const [first, second] = [await nodeWith(), await nodeWith("reset", { namesChain: false })];
  const list = listOf([first, second]);
  await balance(list);
  [first.fault, second.fault] = ["reset", { result: "0x1" }];
  expect((await failureOf(balance(list))).reason).toBe("chain_mismatch");
  expect(second.count()).toBe(0);
});

test("when all fail, an outage outranks a bad key, which is not tried twice", async () => {
  const nodes = [await nodeWith({ status: 401, body: "" }), await nodeWith("reset")];
  const failure = await failureOf(balance(listOf(nodes, { retries: 2 })));
  expect([failure.reason, ...nodes.map((node) => node.count())]).toEqual(["connection_lost", 1, 3]);
});

test("a block that only a later node has is found", async () => {
  const list = listOf([await nodeWith({ result: null }), await nodeWith()]);
  expect([(await askBlock(list, 0)).number, await askBlock(list, 9999)]).toEqual([0, null]);
});

test("a look for a block that has not come does not wait for a node that is down", async () => {
  const pass = holdClock();
  const nodes = [await nodeWith(), await nodeWith("reset")];
  const list = listOf(nodes);
  await askBlock(list, 9999);
  pass(60_000);
  expect([await askBlock(list, 9999), nodes[1].count()]).toEqual([null, 1]);
});

test("a node that failed once is asked again for a block that a stalled node lacks", async () => {
  const pass = holdClock();
  const nodes = [await nodeWith({ result: null }), await nodeWith("reset")];
  const list = listOf(nodes);
  expect(await askBlock(list, 0)).toBe(null);
  nodes[1].fault = undefined;
  pass(61_000);
  expect(await askBlock(list, 0)).toMatchObject({ number: 0 });
});

test("no node's error shows the secret of any URL", async () => {
  const node = await nodeWith(refuse("no project PathMark01 or QueryMark02"));
  const list = createTransport({ rpcUrl: [`${node.url}/PathMark01`, `${node.url}?k=QueryMark02`] });
  for (const each of [list, ...list.nodes]) {
    const failure = await failureOf(balance(each));
    expect(failure.nodeMessage).toBe("no project [hidden] or [hidden]");
    expect(inspect([failure, each], { depth: null, showHidden: true })).not.toMatch(/Mark0\d/);
  }
});

test.each([
  [[], /empty list/],
  [["http://node.example", "node.example/Mark01"], /at index 1/],
  [[["http://node.example/Mark01"]], /at index 0/],
])("the list %j is refused without being repeated", (rpcUrl, message) => {
  expect(() => createTransport({ rpcUrl })).toThrow(message);
  expect(() => createTransport({ rpcUrl })).not.toThrow(/Mark01/);
});
