import { afterAll, beforeAll, expect, test } from "vitest";
import { startDevnet, startProxy } from "./index.js";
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
