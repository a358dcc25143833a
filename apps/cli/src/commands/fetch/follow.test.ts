import { readFileSync } from "node:fs";
import { rewrite, startDevnet, startProxy } from "@x/devnet";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { startFixedNode } from "../../../test/fixed-node.js";
import { BIN, jsonLines, onchain, scratch, start } from "../../../test/run.js";
import { until } from "../../../test/until.js";

const file = scratch();
const read = (path) => readFileSync(path, "utf8");

const chain = await startDevnet();
afterAll(() => chain.stop());
const token = await chain.deploy("erc20");
const mint = (amount) => token.send("mint", [chain.accounts[0].address, amount]);
const mine = (count) => chain.rpc("anvil_mine", [`0x${count.toString(16)}`]);
const head = async () => Number(await chain.rpc("eth_blockNumber"));

function follow(...more) {
  const node = more.includes("--rpc-url") ? [] : ["--rpc-url", chain.url];
  const run = start(process.execPath, [
    BIN,
    "fetch",
    "--follow",
    "--poll-interval=0.05",
    ...node,
    ...more,
  ]);
  onTestFinished(() => void run.child.kill("SIGKILL"));
  const stop = (signal = "SIGINT") => run.child.kill(signal) && run.ended;
  return { ...run, stop };
}

const signed = (text) =>
  jsonLines(text).map(({ amount, removed }) => (removed ? -amount : +amount));

test("in a pipe, an undone transfer is printed again as removed, down to 256 blocks", async () => {
  const { seen, ended } = follow(`--from-block=${(await head()) + 1}`);
  await mint(1);
  const deep = await chain.rpc("evm_snapshot");
  await mint(2);
  const shallow = await chain.rpc("evm_snapshot");
  await mint(3);
  await mint(4);
  await until(() => expect(signed(seen.stdout)).toEqual([1, 2, 3, 4]));
  await chain.rpc("evm_revert", [shallow]);
  await mint(5);
  await mine(280);
  await mint(6);
  await until(() => expect(signed(seen.stdout)).toEqual([1, 2, 3, 4, -4, -3, 5, 6]));

  await chain.rpc("evm_revert", [deep]);
  await mine(290);
  const { code, stdout, stderr } = await ended;
  expect([code, signed(stdout).length]).toEqual([1, 8]);
  expect(stderr).toMatch(/rpc_error \(reorganised\): .*more than 256 blocks/);
});

test("a file is cut back, live or after a kill, and ends as a plain fetch of the new chain does", async () => {
  const from = `--from-block=${(await head()) + 1}`;
  const formats = ["jsonl", "json", "csv", "table"];
  const flags = (format) => [from, "--token-info", `--format=${format}`];
  const startAll = () =>
    formats.map((format) => follow(...flags(format), "--out", file(format), "--resume"));
  const allHold = (amount) =>
    until(() => {
      for (const format of formats)
        expect(read(file(format))).toContain(`0.000000000000000${amount}`);
    });

  await mint(101);
  const older = await chain.rpc("evm_snapshot");
  await mint(102);
  const newer = await chain.rpc("evm_snapshot");
  await mint(103);
  const first = startAll();
  await allHold(103);
  await chain.rpc("evm_revert", [newer]);
  await mint(104);
  await mint(105);
  await allHold(105);
  for (const format of formats) expect(read(file(format))).not.toContain("0.000000000000000103");
  await Promise.all(first.map(({ stop }) => stop("SIGKILL")));

  await chain.rpc("evm_revert", [older]);
  await mine(5);
  await mint(106);
  const second = startAll();
  await allHold(106);
  for (const [i, format] of formats.entries()) {
    expect(await second[i].stop()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("holds 2 transfers"),
    });
    const plain = await onchain(["fetch", "--rpc-url", chain.url, ...flags(format)]);
    expect(read(file(format))).toBe(plain.stdout);
  }
  expect(read(file("csv.checkpoint"))).not.toContain("127.0.0.1");
  const unfollowed = await onchain([
    "fetch",
    "--rpc-url",
    chain.url,
    ...flags("csv"),
    "--out",
    file("csv"),
    "--resume",
  ]);
  expect(unfollowed).toMatchObject({ code: 1, stderr: expect.stringContaining("with --follow") });
});

test("--confirmations holds a transfer back, an outage is waited out, and a refused key ends it", async () => {
  let fault;
  const proxy = await startProxy(chain.url, (_, forward) => fault ?? forward());
  onTestFinished(() => proxy.stop());
  const from = `--from-block=${(await head()) + 1}`;
  await mint(7);
  await mint(8);
  const flags = [from, "--confirmations=2", "--retries=0", "--rpc-url", `${proxy.url}/my-api-key`];
  expect(signed((await onchain(["fetch", ...flags])).stdout)).toEqual([7]);
  const { seen, ended } = follow(...flags);
  await until(() => expect(signed(seen.stdout)).toEqual([7]));
  fault = { status: 503, body: "" };
  await until(() => expect(seen.stderr).toContain("Waiting for the node"));
  expect(signed(seen.stdout)).toEqual([7]);
  await mine(1);
  fault = undefined;
  await until(() => expect(signed(seen.stdout)).toEqual([7, 8]));
  fault = { status: 401, body: "invalid api key" };
  const { code, stderr } = await ended;
  expect([code, stderr]).toEqual([1, expect.stringContaining("rpc_error (unauthorized)")]);
  expect(stderr).not.toContain("my-api-key");
});

test("--cross-check names the hosts and the block that one of them leaves out", async () => {
  const { blockNumber } = await mint(9);
  const empty = await startProxy(chain.url, rewrite({ eth_getLogs: () => [] }));
  onTestFinished(() => empty.stop());
  const nodes = ["--rpc-url", chain.url, "--rpc-url", empty.url];
  const { code, stdout, stderr } = await onchain([
    "fetch",
    "--cross-check",
    "--retries=0",
    ...nodes,
  ]);
  expect([code, stdout]).toEqual([1, ""]);
  for (const part of ["nodes_disagree", `block ${Number(blockNumber)}`, new URL(empty.url).host]) {
    expect(stderr).toContain(part);
  }
});

const released = (name) =>
  read(new URL(`../../../test/released-fetch/${name}.txt`, import.meta.url));
function copyOfReleased(name, extension) {
  file(`${name}.${extension}.checkpoint`, released(`part.${extension}.checkpoint`));
  return file(`${name}.${extension}`, released(`part.${extension}`));
}

test.each(["csv", "json", "jsonl"])(
  "a %s file that the first release broke off is finished as that release would have",
  async (extension) => {
    const node = await startFixedNode();
    onTestFinished(() => node.stop());
    const out = copyOfReleased("old", extension);
    const run = await onchain([
      "fetch",
      "--from-block=0",
      "--rpc-url",
      node.url,
      "--out",
      out,
      "--resume",
    ]);
    expect([run.code, read(out)]).toEqual([0, released(`whole.${extension}`)]);
  },
);

test("--follow takes over a file that the first release began", async () => {
  const node = await startFixedNode({ head: 12 });
  onTestFinished(() => node.stop());
  const out = copyOfReleased("followed", "jsonl");
  const { stop } = follow("--from-block=0", "--rpc-url", node.url, "--out", out, "--resume");
  await until(() => expect(signed(read(out))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]));
  expect((await stop()).code).toBe(0);
});

test("--follow keeps to --from-block in a file whose range had no confirmed block yet", async () => {
  const node = await startFixedNode({ head: 12 });
  onTestFinished(() => node.stop());
  const out = file("unconfirmed.jsonl");
  const flags = ["--from-block=10", "--rpc-url", node.url, "--out", out, "--resume"];
  expect((await onchain(["fetch", ...flags, "--confirmations=8"])).code).toBe(0);
  expect(read(out)).toBe("");
  follow(...flags);
  await until(() => expect(signed(read(out))).toContain(12));
  expect(signed(read(out))).toEqual([10, 11, 12]);
});
