import { spawnSync } from "node:child_process";
import { startDevnet, startProxy } from "@x/devnet";
import { keccak256, parseEther } from "ethers";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { BIN, jsonLines, onchain, start } from "../../../test/run.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [sender, friend] = chain.accounts;
const token = await chain.deploy("erc20");
await token.send("mint", [sender.address, 1000n]);

const env = { ETH_RPC_URL: chain.url, ONCHAIN_PRIVATE_KEY: sender.privateKey };
const PAY = ["send", "--to", friend.address, "--value", "0.1 ether"];
const sentCount = async () =>
  Number(await chain.rpc("eth_getTransactionCount", [sender.address, "pending"]));
const balance = async () => BigInt(await chain.rpc("eth_getBalance", [friend.address, "latest"]));
const callArguments = JSON.stringify({
  to: friend.address,
  calldata: "0x",
  options: { chainId: chain.chainId, nonce: "pending" },
});

async function through(handle) {
  const proxy = await startProxy(chain.url, handle);
  onTestFinished(() => proxy.stop());
  return { proxy, env: { ...env, ETH_RPC_URL: proxy.url } };
}

/** A node that takes a transaction, and is not heard from again. */
function vanishingNode(reply = "reset") {
  let isGone = false;
  return through(async ({ method }, forward) => {
    if (isGone) return "reset";
    const answer = await forward();
    isGone = method === "eth_sendRawTransaction";
    return isGone ? reply : answer;
  });
}

test("a payment is shown, then sent as shown", async () => {
  const before = await balance();
  const fees = ["--max-fee-per-gas", "10 gwei", "--yes", "--wait"];
  const { code, stdout, stderr } = await onchain([...PAY, ...fees], { env });
  expect([code, JSON.parse(stdout).status]).toEqual([0, "success"]);
  expect(stderr.replace(/ +/g, " ")).toContain(
    `chain 31337\nfrom ${sender.address}\nto ${friend.address}\nvalue 0.1 ether\nhighest fee 0.00021 ether\n`,
  );
  expect((await balance()) - before).toBe(parseEther("0.1"));
});

test("--wait prints the transfers of a call by signature", async () => {
  const call = ["transfer(address,uint256)", friend.address, "250"];
  const { stdout } = await onchain(["send", "--to", token.address, ...call, "-y", "--wait"], {
    env,
  });
  expect(JSON.parse(stdout).transfers).toMatchObject([{ to: friend.address, amount: "250" }]);
  expect(await token.read("balanceOf", [friend.address])).toBe(250n);
});

test("a revert fails, before it is sent or after it is mined", async () => {
  const args = ["send", "--to", token.address, "transfer(address,uint256)", friend.address, "9999"];
  const early = await onchain([...args, "-y"], { env });
  expect([early.code, early.stdout]).toEqual([1, ""]);
  expect(early.stderr).toMatch(/^rejected \(reverted\)/);
  const late = await onchain([...args, "-y", "--wait", "--gas-limit=90000"], { env });
  expect([late.code, JSON.parse(late.stdout).status]).toEqual([1, "reverted"]);
});

test.each([
  ["without --yes or a terminal", PAY, 2],
  ["in a dry run, even with --yes", [...PAY, "--dry-run", "--yes"], 0],
  ["on another chain", [...PAY, "--yes", "--chain-id=1"], 1],
  ["from another account", [...PAY, "--yes", "--from", friend.address], 2],
  [
    "with a unit outside the quotes",
    ["send", "-y", "--to", friend.address, "--value", "1", "ether"],
    2,
  ],
  ["without --to", ["send", "--yes", "--data", "0x00"], 2],
  ["by call", ["call", "signer", "sendTransaction", "--args", callArguments], 2],
  [
    "by call of a twin",
    ["call", "Onchain.Signer", "trySendTransaction", "--args", callArguments],
    2,
  ],
  ["by call of a broadcast", ["call", "signer", "broadcastTransaction", "--args={}"], 2],
])("nothing is sent %s", async (_name, args, code) => {
  const { proxy, env } = await through((_call, forward) => forward());
  expect(await onchain(args, { env, input: "y\n" })).toMatchObject({ code });
  expect(proxy.calls.map(({ method }) => method)).not.toContain("eth_sendRawTransaction");
});

test("a dry run needs no key when it has --from", async () => {
  const args = [...PAY, "--dry-run", "--from", sender.address, "--max-fee-per-gas=10 gwei"];
  const { stdout } = await onchain(args, { env: { ETH_RPC_URL: chain.url } });
  expect(JSON.parse(stdout)).toMatchObject({ gasLimit: "21000", highestFee: "210000000000000" });
  expect(stdout).not.toContain("signature");
});

test("after an unknown outcome, the printed command settles it and pays once", async () => {
  const before = await balance();
  const gone = await vanishingNode();
  const lost = await onchain([...PAY, "--yes", "--retries=0"], gone);
  const [{ status, hash, raw }] = jsonLines(lost.stdout);
  expect([lost.code, status, hash]).toEqual([3, "unknown", keccak256(raw)]);
  expect(lost.stderr).toContain("OUTCOME UNKNOWN");
  const repeat = /^ +onchain (.*)$/m.exec(lost.stderr)[1].split(" ");
  const early = await onchain([...repeat, "--yes", "--retries=0"], gone);
  expect(early.stderr).toContain("An earlier try may still be mined");
  for (const _again of [1, 2]) {
    const { code, stdout } = await onchain([...repeat, "--yes"], {
      env: { ETH_RPC_URL: chain.url },
    });
    expect([code, JSON.parse(stdout)]).toMatchObject([0, { status: "success", hash }]);
  }
  expect((await balance()) - before).toBe(parseEther("0.1"));
});

test("an interrupt during the broadcast is an unknown outcome, through call too", async () => {
  const call = ["call", "signer", "sendTransaction", "--args", callArguments];
  for (const args of [PAY, call]) {
    const before = await sentCount();
    const { child, ended } = start(
      process.execPath,
      [BIN, ...args, "-y"],
      await vanishingNode("hang"),
    );
    await vi.waitUntil(async () => (await sentCount()) > before, 60_000);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ code: 3, stderr: expect.stringContaining("--raw 0x02") });
  }
});

test("a wait that runs out is not a plain failure", async () => {
  const args = [...PAY, "--yes", "--confirmations=5", "--wait-timeout=0.2"];
  const { code, stdout, stderr } = await onchain(args, { env });
  expect([code, JSON.parse(stdout).status]).toEqual([3, "sent"]);
  expect(stderr).toContain("SENT, NOT YET CONFIRMED");
});

const hasScript = /util-linux/.test(`${spawnSync("script", ["--version"]).stdout}`);

describe.skipIf(!hasScript)("on a terminal (needs util-linux's script)", () => {
  test.each([
    ["y\r", 0, 1],
    ["\r", 1, 0],
    ["\x03", 1, 0],
  ])("the answer %j exits %i and sends %i", async (answer, code, count) => {
    const before = await sentCount();
    const command = [process.execPath, BIN, ...PAY].map((word) => `'${word}'`).join(" ");
    const { child, seen, ended } = start("script", ["-qec", command, "/dev/null"], { env });
    await vi.waitUntil(() => seen.stdout.includes("Send it?"), 60_000);
    expect(await sentCount()).toBe(before);
    child.stdin.write(answer);
    expect(await ended).toMatchObject({ code });
    expect(await sentCount()).toBe(before + count);
  });
});

test("refused bytes may have gone out before, so the advice is to keep their nonce", async () => {
  const node = await through(({ method }, forward) =>
    method === "eth_sendRawTransaction"
      ? { error: { code: -32000, message: "transaction underpriced" } }
      : forward(),
  );
  const signed = await onchain(["sign", ...PAY.slice(1), "--chain-id=31337", "--nonce=999"], node);
  const run = await onchain(["send", "--yes", "--raw", JSON.parse(signed.stdout).raw], node);
  expect(run).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/fee_too_low.*same --nonce/),
  });
});

test("where pending ignores the pool, a second equal payment is no success", async () => {
  const node = await through(({ method }, forward) =>
    method === "eth_getTransactionCount" ? { result: nonce } : forward(),
  );
  const nonce = await chain.rpc("eth_getTransactionCount", [sender.address, "latest"]);
  await chain.rpc("evm_setAutomine", [false]);
  onTestFinished(async () => {
    await chain.rpc("evm_mine");
    await chain.rpc("evm_setAutomine", [true]);
  });
  const first = JSON.parse((await onchain([...PAY, "--yes"], node)).stdout);
  const second = await onchain([...PAY, "--yes"], node);
  expect(second).toMatchObject({ code: 3, stderr: expect.stringContaining("--nonce above") });
  expect(JSON.parse(second.stdout)).toMatchObject({ reason: "already_known", hash: first.hash });
  expect(await onchain([...PAY, "--yes", `--nonce=${first.nonce}`], node)).toMatchObject({
    code: 0,
  });
});

test("a send rides out a back end that lags at each read", async () => {
  const asked = new Set();
  const node = await through(({ method }, forward) => {
    if (method === "eth_sendRawTransaction" || asked.has(method)) return forward();
    asked.add(method);
    return { error: { code: -32000, message: "header not found" } };
  });
  const { code, stdout } = await onchain([...PAY, "--yes", "--wait"], node);
  expect([code, JSON.parse(stdout).status]).toEqual([0, "success"]);
});

test("with --rpc-url repeated, a node that is down does not stop a send", async () => {
  const { proxy } = await through(() => "reset");
  const before = await balance();
  const nodes = ["--rpc-url", proxy.url, "--rpc-url", chain.url];
  expect(await onchain([...PAY, "--yes", "--wait", ...nodes], { env })).toMatchObject({ code: 0 });
  expect((await balance()) - before).toBe(parseEther("0.1"));
  expect(proxy.calls).not.toEqual([]);
});
