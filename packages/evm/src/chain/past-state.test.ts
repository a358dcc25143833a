import { startDevnet, startProxy } from "@x/devnet";
import { toBeHex } from "ethers";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { createTransport, probeState, requireState } from "../index.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
// Each block pays its tips to the zero address.
for (let block = 1; block <= 8; block++) {
  await chain.rpc("evm_setNextBlockTimestamp", [4_000_000_000 + block]);
  await chain.send({ to: chain.accounts[1].address, value: 1n });
}
const HEAD = 8;

const refusal = (message, code = -32000) => ({ error: { code, message } });
const blockOf = ({ params }) => Number(params[1]);
const isCall = ({ method }) => method === "eth_call";
const isBalance = ({ method }) => method === "eth_getBalance";
const isState = (call) => isCall(call) || isBalance(call);

const plain = (_, forward) => forward();
const ignoring =
  (isIgnored, next = plain) =>
  (call, forward) =>
    next(call, () => forward(isIgnored(call) ? { params: [call.params[0], "latest"] } : {}));
const withNumber = (change) => async (call, forward) => {
  const reply = await forward();
  if (!isCall(call) || !reply.result) return reply;
  const number = change(Number(reply.result.slice(0, 66)));
  return { result: toBeHex(number, 32) + reply.result.slice(66) };
};
const arbitrum = withNumber(() => 23_000_000);
const withoutCalls = (call, forward) => (isCall(call) ? refusal("no creations") : forward());
const besu = (call, forward) => {
  if (!isState(call) || !(blockOf(call) < 5)) return forward();
  return isCall(call) ? refusal("Internal error", -32603) : { result: null };
};
const exists = (call) => isState(call) && blockOf(call) <= HEAD;

async function nodeOf(...handlers) {
  const proxies = await Promise.all(handlers.map((handler) => startProxy(chain.url, handler)));
  for (const proxy of proxies) onTestFinished(proxy.stop);
  const node = createTransport({ rpcUrl: proxies.map(({ url }) => url), retries: 0 });
  return { node, proxies };
}
const verdictsOf = async (handler) => {
  const { node } = await nodeOf(handler);
  return Promise.all([0, 3, 7].map(async (block) => (await probeState(node, block)).verdict));
};

test.each([
  ["an archive node", plain],
  ["Arbitrum, whose NUMBER is Ethereum's", arbitrum],
  ["a node that calls in the next block", withNumber((number) => number + 1)],
  ["a node that runs no creation code", withoutCalls],
  [
    "Frontier, which gives zero beyond its head",
    (call, forward) => (isBalance(call) && blockOf(call) > HEAD ? { result: "0x0" } : forward()),
  ],
  ["a node that gives its latest state beyond its head", ignoring((call) => blockOf(call) > HEAD)],
  [
    "a provider that refuses with HTTP 500",
    (call, forward) => (blockOf(call) > HEAD ? { ...refusal("no"), status: 500 } : forward()),
  ],
])("%s is believed", async (_, handler) => {
  expect(await verdictsOf(handler)).toEqual(["kept", "kept", "kept"]);
});

test.each([
  ["in all", ignoring(isState)],
  ["in all, if the block exists", ignoring(exists)],
  ["in all, with Arbitrum's NUMBER", ignoring(exists, arbitrum)],
  ["in calls alone", ignoring(isCall)],
  ["in balances alone", ignoring(isBalance)],
  ["in balances alone, if the block exists", ignoring((call) => isBalance(call) && exists(call))],
  ["in balances, and runs no creation code", ignoring(isBalance, withoutCalls)],
])("a node that ignores the block %s is found out", async (_, handler) => {
  expect(await verdictsOf(handler)).toEqual(["ignored", "ignored", "ignored"]);
});

test("where the zero address holds nothing, a sender's nonce tells", async () => {
  const isNonce = ({ method }) => method === "eth_getTransactionCount";
  const empty = (call, forward) => (isBalance(call) ? { result: "0x0" } : forward());
  expect(await verdictsOf(empty)).toEqual(["kept", "kept", "kept"]);
  expect(await verdictsOf(ignoring(isNonce, empty))).toEqual(["ignored", "ignored", "ignored"]);
});

test("a balance that grows between requests is told from one that was once higher", async () => {
  let asked = 0;
  const balances = (of) => (call, forward) =>
    isBalance(call) ? { result: toBeHex(of(call)) } : withoutCalls(call, forward);
  const falling = (call) => 100 - Math.min(blockOf(call) || HEAD, HEAD);
  const verdictOf = async (of) => (await probeState((await nodeOf(balances(of))).node, 3)).verdict;
  expect(await verdictOf(() => ++asked)).toBe("ignored");
  expect(await verdictOf(falling)).toBe("kept");
});

test("Besu's null is told from a refusal, and both from the state that is kept", async () => {
  const geth = (call, forward) =>
    isState(call) && blockOf(call) < 5 ? refusal("missing trie node 5f2c (path )") : forward();
  expect(await verdictsOf(besu)).toEqual(["null", "null", "kept"]);
  expect(await verdictsOf(geth)).toEqual(["refused", "refused", "kept"]);
});

test("a null from a back end that lags is asked for again", async () => {
  const replies = [{ result: null }];
  const proxy = await startProxy(
    chain.url,
    (call, forward) => (isBalance(call) && blockOf(call) === 7 && replies.pop()) || forward(),
  );
  onTestFinished(proxy.stop);
  expect((await probeState(createTransport({ rpcUrl: proxy.url }), 7)).verdict).toBe("kept");
  expect(replies).toEqual([]);
});

test("a past block costs six requests, and the latest costs one", async () => {
  const { node, proxies } = await nodeOf(plain);
  await requireState(node, 3);
  expect(proxies[0].calls).toHaveLength(6);
  await requireState(node, HEAD);
  expect(proxies[0].calls).toHaveLength(7);
});

test.each([
  [besu, "no state for block 3"],
  [ignoring(isState), "from its latest block"],
])("a node that would mislead fails as no_history", async (handler, words) => {
  await expect(requireState((await nodeOf(handler)).node, 3)).rejects.toMatchObject({
    code: "rpc_error",
    reason: "no_history",
    message: expect.stringContaining(words),
  });
});

test("a rate limit is an error, and no pass", async () => {
  const limited = (call, forward) => (isState(call) ? refusal("rate limited") : forward());
  await expect(requireState((await nodeOf(limited)).node, 3)).rejects.toMatchObject({
    reason: "rate_limited",
  });
});

test("of a list, a node that would mislead is never asked", async () => {
  const sound = await nodeOf(plain, plain);
  expect(await requireState(sound.node, 3)).toBe(sound.node);
  const first = await nodeOf(ignoring(isState), besu, plain);
  expect(await requireState(first.node, 3)).toBe(first.node.nodes[2]);
  const spare = await nodeOf(plain, ignoring(isState));
  expect(await requireState(spare.node, 3)).toBe(spare.node.nodes[0]);
});
