import { startDevnet, startProxy } from "@x/devnet";
import { createPublicClient, http } from "viem";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import {
  askBlock,
  askChainId,
  askHead,
  createTransport,
  findBlock,
  requireBlock,
} from "../index.js";

let chain;
beforeAll(async () => {
  chain = await startDevnet();
  await chain.rpc("anvil_mine", ["0x5"]);
});
afterAll(() => chain.stop());

/** A node that gives these replies in turn, and then the chain's. */
async function scripted(replies, options = {}) {
  const proxy = await startProxy(chain.url, (_, forward) => replies.shift() ?? forward());
  onTestFinished(() => proxy.stop());
  return { node: createTransport({ rpcUrl: proxy.url, ...options }), calls: proxy.calls };
}

const notFound = { error: { code: -32000, message: "header not found" } };

test("a block reads as viem reads it, by number, hash and tag", async () => {
  const { node } = await scripted([]);
  const block = await createPublicClient({ transport: http(chain.url) }).getBlock();
  const { hash, parentHash, logsBloom, baseFeePerGas, gasLimit, transactions } = block;
  const [number, timestamp] = [Number(block.number), Number(block.timestamp)];
  for (const id of [number, hash, "latest"]) {
    expect(await askBlock(node, id)).toEqual({
      ...{ number, hash, parentHash, timestamp },
      ...{ logsBloom, baseFeePerGas, gasLimit, transactions },
    });
  }
  expect([await askHead(node), await askChainId(node)]).toEqual([number, 31337]);
});

test("one look gives null for a block that is absent, however the node says so", async () => {
  const { node, calls } = await scripted([notFound]);
  expect([await askBlock(node, 1), await askBlock(node, 999)]).toEqual([null, null]);
  expect(calls).toHaveLength(2);
});

test.each([findBlock, requireBlock])("%o rides out a back end that lags", async (look) => {
  const { node } = await scripted([notFound, { result: null }]);
  expect((await look(node, 3)).number).toBe(3);
});

test("a block that never comes is null if it may exist, and a failure if it must", async () => {
  const { node } = await scripted([], { retries: 1 });
  expect(await findBlock(node, 999)).toBeNull();
  await expect(requireBlock(node, 999)).rejects.toMatchObject({
    code: "rpc_error",
    reason: "node_behind",
  });
});

test("a head that went back is asked for again, and the highest counts", async () => {
  expect(await askHead((await scripted([{ result: "0x4" }])).node, 5)).toBe(5);
  const { node } = await scripted([{ result: "0x4" }, { result: "0x3" }], { retries: 1 });
  expect(await askHead(node, 5)).toBe(4);
});

test("another block than the one asked for is a bad reply", async () => {
  const result = await chain.rpc("eth_getBlockByNumber", ["0x2", false]);
  const { node } = await scripted([{ result }], { retries: 0 });
  await expect(askBlock(node, 3)).rejects.toMatchObject({ reason: "bad_reply" });
});
