import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { drain, quickly } from "../../test/fake-node.js";
import { failureOf } from "../../test/logs.js";
import { amountsIn, answer, modelChain, refusal, serve } from "../../test/model-chain.js";
import { fetchTransfers } from "../index.js";

const logsIn = (block) => (block % 100 === 42 ? 1 : 0);
const model = modelChain({ length: 5000, logsIn });
model.mine(15_000);
const whole = { amounts: amountsIn(model.chain), error: undefined };

const widthOf = ({ params: [{ fromBlock = 0, toBlock = 0 } = {}] }) => toBlock - fromBlock + 1;
const limited =
  (limit, chain = model, how = {}) =>
  (call) =>
    widthOf(call) > limit ? refusal(`Max range: ${limit}`) : answer(chain, call, how);
const honest = limited(200);
const onLogs = (change) => (call) => (call.method === "eth_getLogs" ? change(call) : honest(call));

async function fetchFrom(handlers, options = {}) {
  const hosts = handlers.map((_, i) => `${"abc"[i]}.test`);
  const calls = serve(Object.fromEntries(hosts.map((host, i) => [host, handlers[i]])));
  const rpcUrl = hosts.map((host) => `https://${host}/v3/secret-of-${host[0]}`);
  const seen = await quickly(() => drain({ fromBlock: 0 }, { rpcUrl, ...options }));
  const logCalls = (host) =>
    calls.filter((call) => call.host[0] === host && call.method === "eth_getLogs");
  return { ...seen, amounts: seen.transfers.map(({ amount }) => amount), calls, logCalls };
}

test("a fetch is spread over the nodes, each within its own limit", async () => {
  const { logCalls, ...seen } = await fetchFrom([limited(150), limited(400)]);
  expect(seen).toMatchObject(whole);
  for (const [host, limit] of [
    ["a", 150],
    ["b", 400],
  ]) {
    const widths = logCalls(host).map(widthOf);
    expect(widths.filter((width) => width === limit).length).toBeGreaterThan(15);
    expect(widths.filter((width) => width > limit).length).toBeLessThanOrEqual(2);
  }
});

describe.each([
  ["is down", () => "down"],
  ["hangs", () => "hang"],
  ["hangs on logs", onLogs(() => "hang")],
  ["crashes on logs", onLogs(() => refusal("", 500))],
  ["refuses its key", () => refusal("invalid api key", 401)],
  ["is out of quota", onLogs(() => ({ ...refusal("", 429), headers: { "retry-after": "90" } }))],
  ["is stuck, and says [] for newer blocks", limited(200, model, { era: 0 })],
  [
    "is pruned",
    onLogs((call) =>
      call.params[0].fromBlock < 19_000 ? refusal("pruned history unavailable") : honest(call),
    ),
  ],
])("a node that %s", (_, faulty) => {
  test.each([0, 1])(
    "at place %i costs nothing of the result, and is little used",
    async (place) => {
      const { logCalls, ...seen } = await fetchFrom(
        place === 0 ? [faulty, honest] : [honest, faulty],
      );
      expect(seen).toMatchObject({ ...whole, nextBlock: 20_000 });
      expect(logCalls("ab"[place]).length).toBeLessThan(35);
    },
  );
});

test("a node that fails for a moment is used again, and makes up for one that is down", async () => {
  let count = 0;
  const flaky = (call) => (++count % 40 > 36 ? "down" : honest(call));
  expect(await fetchFrom([() => "down", flaky])).toMatchObject(whole);
});

test("when all fail, the error says where to resume and shows no URL's secret", async () => {
  const leaky = onLogs((call) =>
    call.params[0].toBlock >= 1000
      ? refusal("no entry for /v3/secret-of-a or secret-of-b", 401)
      : honest(call),
  );
  const { error, nextBlock } = await fetchFrom([leaky, leaky]);
  expect(error).toMatchObject({ reason: "unauthorized", resumeFrom: nextBlock });
  expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain("secret-of");
});

test.each([
  ["another id", { chainId: 5 }],
  ["the same id", { salt: 1 }],
])("a node on another chain, with %s, is an error and gives nothing", async (_, other) => {
  const stranger = modelChain({ length: 19_000, logsIn: (block) => logsIn(block + 1), ...other });
  const { error, transfers } = await fetchFrom([honest, limited(200, stranger)]);
  expect(error).toMatchObject({ code: "rpc_error", reason: "chain_mismatch" });
  expect(transfers.every(({ blockNumber }) => blockNumber % 100 === 42)).toBe(true);
});

describe("crossCheck", () => {
  const crossCheck = { crossCheck: true };

  test("asks two nodes about every block, though their limits differ and a third is down", async () => {
    const { logCalls, ...seen } = await fetchFrom(
      [limited(150), () => "down", limited(400)],
      crossCheck,
    );
    expect(seen).toMatchObject(whole);
    for (const [host, limit] of [
      ["a", 150],
      ["c", 400],
    ]) {
      const blocks = logCalls(host)
        .map(widthOf)
        .filter((width) => width <= limit);
      expect(blocks.reduce((sum, width) => sum + width)).toBeGreaterThanOrEqual(20_000);
    }
  });

  test.each([3042, 19_942])(
    "names the hosts and block %i, which one of them leaves out",
    async (block) => {
      const forgetful = onLogs((call) => {
        const { result, ...rest } = honest(call);
        return { ...rest, result: result?.filter((log) => Number(log.blockNumber) !== block) };
      });
      const { error, nextBlock } = await fetchFrom([honest, forgetful], crossCheck);
      expect(error).toMatchObject({
        code: "rpc_error",
        reason: "nodes_disagree",
        blockNumber: block,
      });
      expect(error.hosts.toSorted()).toEqual(["a.test", "b.test"]);
      expect(error.message).toMatch(
        new RegExp(`.\\.test and .\\.test disagree about block ${block}`),
      );
      expect(nextBlock).toBeLessThanOrEqual(block);
    },
  );

  test("fails rather than go on with one node", async () => {
    const { error, amounts } = await fetchFrom([honest, () => "down"], crossCheck);
    expect([error.reason, amounts]).toEqual(["unreachable", []]);
  });

  test.each([["http://a.test"], [["http://a.test", "http://a.test/"]]])(
    "is refused with %j",
    async (rpcUrl) => {
      expect(await failureOf(fetchTransfers({}, { rpcUrl, ...crossCheck }))).toMatchObject({
        code: "invalid_option",
        option: "crossCheck",
      });
    },
  );
});
