import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { startDevnet, startProxy } from "@x/devnet";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { jsonLines, onchain, scratch } from "../../../test/run.js";

const file = scratch();
const read = (path) => readFileSync(path, "utf8");
const KILLER = `--import=${new URL("../../../test/kill-at-step.js", import.meta.url)}`;

/** A token, then a mint of 1, 2, 3… in each block. */
async function chainWithMints(count, options?) {
  const chain = await startDevnet(options);
  const token = await chain.deploy("erc20");
  const mint = (amount) => token.send("mint", [chain.accounts[0].address, amount]);
  for (let amount = 1; amount <= count; amount++) await mint(amount);
  return { ...chain, mint };
}

/** A node that gives two blocks at a time, and none from `failFrom` on. */
function narrowNode({ url }, failFrom = Infinity) {
  return startProxy(url, async ({ method, params: [filter] }, forward) => {
    if (method !== "eth_getLogs") return forward();
    if (filter.toBlock - filter.fromBlock > 1) {
      return { error: { code: -32000, message: "block range is too large" } };
    }
    return Number(filter.toBlock) >= failFrom
      ? { status: 401, body: "invalid api key" }
      : forward();
  });
}

const chain = await chainWithMints(8);
const narrow = await narrowNode(chain);
afterAll(() => narrow.stop().then(chain.stop));

const fetch = (url, out, more = [], env = {}) =>
  onchain(["fetch", "--from-block=0", `--rpc-url=${url}`, "--out", out, ...more], { env });

/** A file that a failure has left with the first blocks only. */
async function brokenOff(name, from = chain, failFrom = 6) {
  const node = await narrowNode(from, failFrom);
  const run = await fetch(`${node.url}/my-api-key`, file(name), ["--concurrency=1"]);
  await node.stop();
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("--resume") });
  expect(read(file(name))).not.toBe("");
  return file(name);
}

const amounts = (path) => jsonLines(read(path)).map(({ amount }) => Number(amount));
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

test.for([
  ["json", "open rename truncate datasync appendFile writeFile"],
  ["jsonl", "appendFile"],
  ["csv", "appendFile"],
  ["table", "appendFile"],
])(
  "%s killed at one step after another (%s) ends as an unbroken run does",
  async ([format, steps]) => {
    const options = ["--format", format, "--token-info", "--resume"];
    const [whole, killed] = [file(`whole.${format}`), file(`killed.${format}`)];
    await fetch(chain.url, whole, options);
    const killedIn = new Set();
    for (let step = 1; ; step++) {
      const env = { NODE_OPTIONS: KILLER, STEPS: steps, KILL_AT_STEP: `${step}` };
      const { code, signal, stderr } = await fetch(narrow.url, killed, options, env);
      if (signal === null) {
        expect(code, stderr).toBe(0);
        break;
      }
      killedIn.add(stderr);
    }
    expect(killedIn).toEqual(new Set(steps.split(" ")));
    expect(read(killed)).toBe(read(whole));
    expect(read(whole).match(/COIN/g)).toHaveLength(8);
  },
);

test("a resumed run asks only for the rest, on any node, and is safe to repeat", async () => {
  const out = await brokenOff("rest.jsonl");
  expect(read(`${out}.checkpoint`)).not.toMatch(/my-api-key|127\.0\.0\.1/);
  const node = await startProxy(chain.url, (_call, forward) => forward());
  onTestFinished(() => node.stop());
  for (const _again of [1, 2]) {
    expect(await fetch(node.url, out, ["--resume"])).toMatchObject({ code: 0, stdout: "" });
    expect(amounts(out)).toEqual(upTo(8));
  }
  const asked = node.calls.filter(({ method }) => method === "eth_getLogs");
  expect(Math.min(...asked.map(({ params }) => Number(params[0].fromBlock)))).toBeGreaterThan(3);
});

test("whatever would spoil the file is refused, and leaves it as it was", async () => {
  const out = await brokenOff("kept.jsonl");
  const [content, checkpoint] = [read(out), read(`${out}.checkpoint`)];
  const others = await Promise.all([
    startDevnet({ args: ["--chain-id", "5"] }),
    chainWithMints(8, { args: ["--timestamp", "1000"] }),
  ]);
  onTestFinished(() => Promise.all(others.map(({ stop }) => stop())));
  async function refused(reason, url, ...more) {
    const before = read(out);
    const run = await fetch(url, out, more);
    expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining(reason) });
    expect(read(out)).toBe(before);
  }
  await refused("file_exists", chain.url);
  await refused("without --standard", chain.url, "--resume", "--standard=erc20");
  await refused("with --format jsonl", chain.url, "--resume", "--format=csv");
  for (const { url } of others) await refused("changed_chain", url, "--resume");
  expect(read(`${out}.checkpoint`)).toBe(checkpoint);
  file("kept.jsonl", content.replace('"amount":"1"', '"amount":"9"'));
  await refused("changed_file", chain.url, "--resume");
  file("kept.jsonl.checkpoint", '{"version":3}');
  await refused("newer_version", chain.url, "--resume");
  file("kept.jsonl.checkpoint", "{");
  await refused("damaged_checkpoint", chain.url, "--resume");
  expect(await fetch(chain.url, out, ["--overwrite"])).toMatchObject({ code: 0 });
  expect(amounts(out)).toEqual(upTo(8));
});

test("a second writer of the file is noticed", async () => {
  const out = file("shared.jsonl");
  const node = await startProxy(chain.url, ({ method }, forward) => {
    if (method === "eth_getLogs") file("shared.jsonl", "from another run\n");
    return forward();
  });
  onTestFinished(() => node.stop());
  const run = await fetch(node.url, out);
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("Another program") });
  expect(read(out)).toBe("from another run\n");
});

test("latest stays where it was, and a reorganisation after the last transfer loses none", async () => {
  const own = await chainWithMints(2);
  onTestFinished(() => own.stop());
  const snapshot = await own.rpc("evm_snapshot");
  await own.rpc("anvil_mine", [6]);
  const out = await brokenOff("reorganised.jsonl", own, 8);
  await own.rpc("evm_revert", [snapshot]);
  for (let amount = 3; amount <= 10; amount++) await own.mint(amount);
  expect(await fetch(own.url, out, ["--resume"])).toMatchObject({ code: 0 });
  expect(amounts(out)).toEqual(upTo(8));
});

// Never change this checkpoint: files like it are on users' disks.
test("a checkpoint of version 1 opens", async () => {
  const block = async (number) => {
    const { hash } = await chain.rpc("eth_getBlockByNumber", [`0x${number.toString(16)}`, false]);
    return { number, hash };
  };
  const kept = '[\n  {"amount":"earlier"}';
  const filters = {
    blockHash: null,
    token: null,
    account: null,
    from: null,
    to: null,
    standard: null,
  };
  const checkpoint = {
    version: 1,
    chainId: 31337,
    request: { fromBlock: 0, toBlock: "latest", ...filters, tokenInfo: false, format: "json" },
    firstBlock: 0,
    lastBlock: await block(4),
    nextBlock: 4,
    lastTransfer: await block(3),
    transfers: 1,
    bytes: kept.length,
    sha256: createHash("sha256").update(kept).digest("hex"),
  };
  file("old.json.checkpoint", JSON.stringify(checkpoint));
  await fetch(chain.url, file("old.json", `${kept},\n  {"tokenSta`), ["--resume"]);
  expect(JSON.parse(read(file("old.json")))).toMatchObject([
    { amount: "earlier" },
    { amount: "3" },
  ]);
});
