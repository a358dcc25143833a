import { describe, expect, test } from "vitest";
import {
  alice,
  bob,
  drainFake,
  fakeNode,
  logAt,
  refuse,
  transfersOf,
} from "../../test/fake-node.js";
import { encode } from "../../test/logs.js";

const out = { event: encode.erc20(bob, alice, 1) };

test("a reorganisation at any moment gives one version of the chain, never a mixture", async () => {
  // The fork moves both transfers to other blocks, so that no two logs contradict each other.
  const before = [logAt(500), logAt(975), logAt(990, 0, out)];
  const after = [logAt(500), logAt(972, 0, { ...out, fork: 1 }), logAt(985, 0, { fork: 1 })];
  const versions = new Set();
  for (let moment = 0; moment < 50; moment++) {
    let answered = 0;
    const node = fakeNode({
      head: 1000,
      logs: before,
      intercept({ width }, answer) {
        if (answered++ === moment) Object.assign(node, { logs: after, forkAt: 970 });
        return width > 20 ? refuse("Max range: 20") : answer();
      },
    });
    const { transfers } = await drainFake(node, { fromBlock: 900, account: bob });
    expect([before, after].map((logs) => transfersOf(logs.slice(1)))).toContainEqual(transfers);
    versions.add(transfers[0].blockNumber);
  }
  expect(versions.size).toBe(2);
});

test("logs from a node that is stuck on an old fork are refused", async () => {
  const node = fakeNode({ head: 1000, logs: [logAt(999)] });
  node.forkAt = 998;
  expect((await drainFake(node)).error).toMatchObject({ reason: "reorganised", resumeFrom: 937 });
});

describe("a node that lags", () => {
  const logs = [logAt(990), logAt(997)];
  const whole = { transfers: transfersOf(logs), error: undefined };
  function behind(count, lagging) {
    let left = count;
    const intercept = ({ to, byHash }, answer) =>
      to > 995 && !byHash && left-- > 0 ? lagging(answer()) : answer();
    return drainFake(fakeNode({ head: 1000, logs, intercept }));
  }

  test("and says so is asked again, or is an error", async () => {
    const lagging = () => refuse("block range extends beyond current head block");
    expect(await behind(2, lagging)).toMatchObject(whole);
    expect((await behind(99, lagging)).error).toMatchObject({ reason: "node_behind" });
  });

  test("and says nothing is read from its receipts", async () => {
    expect(await behind(99, (reply) => reply.slice(0, 1))).toMatchObject(whole);
  });
});

test("a node that serves no headers is taken at its word", async () => {
  const logs = [logAt(999)];
  const intercept = ({ method }, answer) =>
    method === "eth_getBlockByNumber" ? refuse("Method not found", -32601) : answer();
  expect((await drainFake(fakeNode({ head: 1000, logs, intercept }))).transfers).toEqual(
    transfersOf(logs),
  );
});

test("a failure near the head still gives the blocks before it", async () => {
  const intercept = ({ width, to }, answer) => {
    if (width > 10) return refuse("Max range: 10");
    return to >= 30 ? refuse("invalid api key") : answer();
  };
  const seen = await drainFake(fakeNode({ head: 50, logs: [logAt(29)], intercept }));
  expect(seen).toMatchObject({
    transfers: [{ blockNumber: 29 }],
    nextBlock: 30,
    error: { resumeFrom: 30 },
  });
});
