import { startDevnet, startProxy } from "@x/devnet";
import { afterAll, afterEach, expect, onTestFinished, test, vi } from "vitest";
import { askAll, askBlock, askHead, createTransport } from "../index.js";

// Two chains with one id stand for a node that has stopped, and one that has gone on.
const [old, current] = await Promise.all([startDevnet(), startDevnet()]);
afterAll(() => Promise.all([old.stop(), current.stop()]));
afterEach(() => vi.restoreAllMocks());
const account = `0x${"12".repeat(20)}`;
await current.rpc("anvil_setBalance", [account, "0x7"]);
await current.rpc("anvil_mine", ["0x1"]);

const call = { method: "eth_getBalance", params: [account, "latest"] };
const balance = (node) => node.request(call.method, call.params);

/** A node that serves its `chain`, unless `fault` gives a reply. Both may be changed. */
async function nodeOn(chain, fault = () => undefined) {
  const node = { chain, fault };
  const proxy = await startProxy(
    chain.url,
    async ({ method, params }) =>
      node.fault(method) ?? { result: await node.chain.rpc(method, params) },
  );
  onTestFinished(() => proxy.stop());
  return Object.assign(node, proxy, { methods: () => proxy.calls.map(({ method }) => method) });
}

const listOf = (nodes, retries = 0) =>
  createTransport({ rpcUrl: nodes.map(({ url }) => url), retries });

test("a stalled first node answers nothing, at three requests for heads", async () => {
  const [stalled, good] = [await nodeOn(old), await nodeOn(current)];
  vi.spyOn(Date, "now").mockReturnValue(Date.now());
  const list = listOf([stalled, good]);
  expect([await balance(list), await askAll(list, [call, call])]).toEqual(["0x7", ["0x7", "0x7"]]);
  expect(good.methods().filter((method) => method === "eth_blockNumber")).toHaveLength(1);
  expect([await askHead(list), (await askBlock(list, "latest")).number]).toEqual([1, 1]);
  expect(stalled.methods()).toEqual(["eth_chainId", "eth_blockNumber", "eth_blockNumber"]);
});

test("a first node that gets the block a moment later keeps its place", async () => {
  let looks = 0;
  const late = await nodeOn(current, (method) =>
    method === "eth_blockNumber" && looks++ === 0 ? { result: "0x0" } : undefined,
  );
  await balance(listOf([late, await nodeOn(current)]));
  expect(late.methods()).toContain("eth_getBalance");
});

test("a node that stalls later is found out within 5 seconds, and is used again once it catches up", async () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now());
  const [first, second] = [await nodeOn(old), await nodeOn(old)];
  const list = listOf([first, second]);
  expect(await balance(list)).toBe("0x0");
  second.chain = current;
  now.mockReturnValue(Date.now() + 5000);
  expect(await balance(list)).toBe("0x7");
  first.chain = current;
  now.mockReturnValue(Date.now() + 5000);
  await balance(list);
  expect(first.methods().at(-1)).toBe("eth_getBalance");
});

test("a passing fault of the good node is waited out, and not taken to the stalled one", async () => {
  let faults = 2;
  const good = await nodeOn(current, (method) =>
    method === call.method && faults-- > 0 ? "reset" : undefined,
  );
  expect(await balance(listOf([good, await nodeOn(old)], 2))).toBe("0x7");
});

test("while the good node is down, later calls fail for what is latest, and still get old blocks", async () => {
  const [good, stalled] = [await nodeOn(current), await nodeOn(old)];
  const options = { rpcUrl: [good.url, stalled.url], retries: 0 };
  await balance(createTransport(options));
  good.fault = () => "reset";
  const list = createTransport(options);
  await expect(balance(list)).rejects.toMatchObject({ reason: "connection_lost" });
  await expect(askAll(list, [call, call])).rejects.toMatchObject({ reason: "connection_lost" });
  expect(await list.request(call.method, [account, "0x0"])).toBe("0x0");
  stalled.chain = current;
  expect(await balance(list)).toBe("0x7");
});

test("a stalled node that missed the comparison is asked for its head before it is believed", async () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now());
  const stalled = await nodeOn(old, () => "reset");
  const list = listOf([stalled, await nodeOn(current)]);
  await balance(list);
  stalled.fault = () => undefined;
  now.mockReturnValue(Date.now() + 2000);
  expect(await balance(list)).toBe("0x7");
});

test("a node that does not name its head is still used", async () => {
  const error = { code: -32601, message: "Method not found" };
  const mute = await nodeOn(current, (method) =>
    method === "eth_blockNumber" ? { error } : undefined,
  );
  await balance(listOf([mute, await nodeOn(current)]));
  expect(mute.methods()).toContain("eth_getBalance");
});
