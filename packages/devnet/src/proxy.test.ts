import { afterAll, beforeAll, expect, test } from "vitest";
import { rewrite, startDevnet, startProxy } from "./index.js";
import { post, rpc } from "./rpc.js";

let chain;
beforeAll(async () => {
  chain = await startDevnet();
});
afterAll(() => chain.stop());

test("it forwards a batch, each reply under its request's id, and records the calls", async () => {
  const proxy = await startProxy(chain.url, (_, forward) => forward());
  const batch = [
    { id: 7, method: "eth_chainId" },
    { id: 8, method: "eth_nothing" },
  ];
  expect(await post(proxy.url, batch)).toMatchObject([
    { id: 7, result: "0x7a69" },
    { id: 8, error: { code: -32601 } },
  ]);
  expect(proxy.calls.map(({ method }) => method)).toEqual(["eth_chainId", "eth_nothing"]);
  await proxy.stop();
});

test("a fault in the handler fails the test at stop", async () => {
  const proxy = await startProxy(chain.url, () => {
    throw new Error("a slip in the test");
  });
  await expect(rpc(proxy.url, "eth_chainId")).rejects.toThrow();
  await expect(proxy.stop()).rejects.toThrow("a slip in the test");
});

test("it hides methods, caps batches and rewrites results", async () => {
  const handler = rewrite({ eth_chainId: (id) => `${id}0` });
  const proxy = await startProxy(chain.url, handler, { hide: [/^anvil_/], batchLimit: 2 });
  const batch = [
    { id: 1, method: "eth_chainId" },
    { id: 2, method: "anvil_nodeInfo" },
  ];
  expect(await post(proxy.url, batch)).toMatchObject([
    { result: "0x7a690" },
    { error: { code: -32601 } },
  ]);
  expect(await post(proxy.url, [...batch, ...batch])).toMatchObject([
    { error: { message: "batch too large" } },
  ]);
  expect(proxy.requests).toEqual([2, 4]);
  await proxy.stop();
});
