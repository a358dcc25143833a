import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { compile, startDevnet } from "./index.js";

let chain;
beforeAll(async () => {
  chain = await startDevnet();
});
afterAll(() => chain.stop());

const isUp = (url) =>
  fetch(url).then(
    () => true,
    () => false,
  );

test("the accounts are the node's own, and funded", async () => {
  expect(chain.accounts.map(({ address }) => address.toLowerCase())).toEqual(
    await chain.rpc("eth_accounts"),
  );
  expect(BigInt(await chain.rpc("eth_getBalance", [chain.accounts[9].address, "latest"]))).toBe(
    10n ** 22n,
  );
});

test("each token mints and reports its balance", async () => {
  const { address } = chain.accounts[1];
  const [coin, deed, items] = [
    await chain.deploy("erc20"),
    await chain.deploy("erc721"),
    await chain.deploy("erc1155"),
  ];
  await coin.send("mint", [address, 7]);
  await deed.send("mint", [address, 3]);
  await items.send("mintBatch", [address, [1, 2], [10, 20]]);
  expect(await coin.read("balanceOf", [address])).toBe(7n);
  expect(await deed.read("ownerOf", [3])).toBe(address);
  expect(await items.read("balanceOf", [address, 2])).toBe(20n);
  await expect(coin.send("transfer", [address, 1])).rejects.toThrow(/revert/);
});

test("the emitter emits logs with none to four topics", async () => {
  const words = ["11", "22", "33", "44"].map((byte) => `0x${byte.repeat(32)}`);
  const logs = [0, 1, 2, 3, 4].map((count) => ({
    topics: words.slice(0, count),
    data: `0x0${count}`,
  }));
  const receipt = await (await chain.deploy("emitter")).send("emitLogs", [logs]);
  expect(receipt.logs).toMatchObject(logs);
});

test("a contract compiled on the spot deploys, and a compiler error is thrown", async () => {
  const { Box } = compile(
    "contract Box { uint public size; constructor(uint given) { size = given; } }",
  );
  expect(await (await chain.deploy(Box, [5])).read("size")).toBe(5n);
  expect(() => compile("contract {")).toThrow(/ParserError/);
});

test("a port that is taken is an error", async () => {
  await expect(startDevnet({ port: Number(new URL(chain.url).port) })).rejects.toThrow(
    /anvil did not start.*in use/s,
  );
});

test("stop ends anvil, and may be repeated", async () => {
  const other = await startDevnet();
  expect(await isUp(other.url)).toBe(true);
  await other.stop();
  await other.stop();
  expect(await isUp(other.url)).toBe(false);
});

test.each([
  ["Ctrl-C", (child) => process.kill(-child.pid, "SIGINT")],
  ["SIGKILL", (child) => child.kill("SIGKILL")],
  ["an uncaught error", (child) => child.stdin.write("crash")],
])("anvil ends with a program that ends by %s", async (_, end) => {
  const program = `
    import { startDevnet } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url).href)};
    console.log((await startDevnet()).url);
    process.stdin.on("data", () => { throw new Error("crash"); });`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", program], { detached: true });
  const url = String(await once(child.stdout, "data")).trim();
  expect(await isUp(url)).toBe(true);
  end(child);
  await vi.waitFor(async () => expect(await isUp(url)).toBe(false), { timeout: 60_000 });
});
