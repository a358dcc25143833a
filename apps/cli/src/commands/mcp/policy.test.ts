import { startDevnet } from "@x/devnet";
import { afterAll, expect, test } from "vitest";
import { startAgent } from "../../../test/agent.js";
import { newPayer } from "../../../test/payer.js";
import { onchain, scratch } from "../../../test/run.js";

const chain = await startDevnet();
afterAll(chain.stop);
const file = scratch();
const usdc = await chain.deploy("custom", ["USDC", 6]);
const POLICY = {
  chainId: 31337,
  payees: ["Bob"],
  limits: ["0.1 ETH per day", "50 USDC per payment", "80 USDC per week"],
};

async function setUp() {
  const payer = await newPayer(chain, usdc, file);
  const { ONCHAIN_NAMES, ONCHAIN_JOURNAL, ONCHAIN_PRIVATE_KEY: key } = payer.env;
  const flags = [
    "--names",
    ONCHAIN_NAMES,
    "--journal",
    ONCHAIN_JOURNAL,
    "--policy",
    file("policy.json", JSON.stringify(POLICY)),
  ];
  async function start(...more) {
    const agent = await startAgent([...flags, ...more], { key, url: chain.url });
    const pay = (id, to, amount, options?) =>
      agent.call("pay", "pay", { payment: { id, to, amount }, options });
    return { ...agent, pay };
  }
  return { ...payer, start };
}

test("limits hold for tokens, and a restart forgets neither them nor what was paid", async () => {
  const { start, received } = await setUp();
  const first = await start();
  expect((await first.pay("a", "Carol", "1 USDC")).error.reason).toBe("payee");
  expect((await first.pay("a", "Bob", "51 USDC")).error.reason).toBe("over_limit");
  expect((await first.pay("a", "Bob", "30 USDC")).value.status).toBe("paid");
  expect(first.heard.join("")).toMatch(/Payment "a" paid: 30 USDC/);

  const { pay, use } = await start("--flat");
  expect((await pay("a", "Bob", "30 USDC")).value).toMatchObject({
    status: "paid",
    repeated: true,
  });
  expect((await pay("b", "Bob", "30 USDC")).error.reason).toBe("possible_duplicate");
  expect((await pay("b", "Bob", "30 USDC", { allowDuplicate: true })).value.status).toBe("paid");
  expect((await pay("c", "Bob", "21 USDC")).error).toMatchObject({
    reason: "over_limit",
    message: expect.stringMatching(/left is 20 USDC.* grows at 2\d{3}-/),
  });
  expect((await use("pay__limitsLeft", {})).value[2].left.text).toBe("20 USDC");
  expect(await received()).toEqual([60_000_000n, 0n]);
});

test("an agent cannot widen its own rights", async () => {
  const { start, sender, carol } = await setUp();
  const { tools, use, call, pay } = await start();
  expect(Buffer.byteLength(JSON.stringify({ tools }))).toBeLessThan(2500);
  for (const options of [
    { names: { Bob: carol.address } },
    { policy: { ...POLICY, payees: "anyone" } },
    { journal: file("another.db") },
    { rpcUrl: chain.url },
    { chainId: 1 },
    { coin: "USDC" },
    { agent: false },
    { confirmations: 1 },
    { maxFeePerGas: "1000 gwei" },
    { maxPriorityFeePerGas: "1000 gwei" },
    { replaceAfter: 0 },
  ]) {
    expect((await pay("a", "Bob", "1 USDC", options)).error?.code, Object.keys(options)[0]).toBe(
      "invalid_arguments",
    );
  }
  const payment = { id: "a", to: "Bob", amount: "1 USDC" };
  expect((await call("pay", "pay", { payment: { ...payment, data: "0x" } })).ok).toBe(false);
  expect(
    (await use("read", { module: "pay", function: "pay", args: { payment } })).error.code,
  ).toBe("not_allowed");
  for (const [module, name] of [
    ["signer", "signTransaction"],
    ["signer", "trySendTransaction"],
    ["signer", "broadcastTransaction"],
    ["pay", "cancelPayment"],
    ["pay", "tryCancelPayment"],
  ]) {
    expect((await call(module, name, {})).error.code).toBe("not_allowed");
  }
  expect(await chain.rpc("eth_getTransactionCount", [sender.address, "pending"])).toBe("0x0");
});

test.each([
  [JSON.stringify({ ...POLICY, limit: [] }), [], 1, 'unknown key "limit"'],
  [JSON.stringify({ ...POLICY, payees: ["Bbo"] }), [], 1, "payees[0]"],
  [JSON.stringify({ ...POLICY, limits: [`1 ${chain.accounts[1].address}`] }), [], 1, "not_a_token"],
  [JSON.stringify({ ...POLICY, chainId: 1 }), [], 1, "chain 31337"],
  [JSON.stringify(POLICY).replace("{", '{"limits":[],'), [], 1, '"limits" stands twice'],
  [JSON.stringify(POLICY), ["--allow-send"], 2, "--allow-send"],
])("the policy %s with %j stops the server at its start", async (policy, flags, code, words) => {
  const { env } = await newPayer(chain, usdc, file);
  const run = await onchain(["mcp", "--policy", file("faulty.json", policy), ...flags], { env });
  expect(run).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(words) });
});
