import { startDevnet } from "@x/devnet";
import { afterAll, expect, test } from "vitest";
import { startAgent } from "../../../test/agent.js";
import { newPayer } from "../../../test/payer.js";
import { onchain, scratch } from "../../../test/run.js";

const chain = await startDevnet();
afterAll(chain.stop);
const file = scratch();
const usdc = await chain.deploy("custom", ["USDC", 6]);

async function setUp() {
  const payer = await newPayer(chain, usdc, file);
  const pay = (text, ...more) =>
    onchain(["pay", "--file", file("payout.csv", text), "--yes", ...more], { env: payer.env });
  return { ...payer, pay };
}

test("a payout's columns for a chain and a sender are honoured", async () => {
  const { pay, sender, received } = await setUp();
  const sound = `to,amount,Chain ID,Network,From\nBob,1 USDC,31337,Anvil,${sender.address}\n`;
  const faulty = await pay(
    `${sound}Bob,2 USDC,1,,\nBob,3 USDC,,Base,\nBob,4 USDC,,Tron,\nBob,5 USDC,,,Carol\n`,
    "--batch=may",
  );
  expect(faulty.code).toBe(1);
  expect(faulty.stderr).toMatch(
    /line 3: not_allowed \(chain\): .* chain 1,.*\n.*line 4: .* chain 8453,.*\n.*line 5: invalid_payment \(chain\).*\n.*line 6: not_allowed \(sender\).*\n.*4 faults/,
  );
  expect(await received()).toEqual([0n, 0n]);
  expect((await pay(sound, "--batch=may")).code).toBe(0);
  expect(await received()).toEqual([1_000_000n, 0n]);
});

test("an agent's payment that names a chain or a sender is refused", async () => {
  const { env, received } = await setUp();
  const policy = { chainId: 31337, payees: ["Bob"], limits: ["1 ETH", "50 USDC"] };
  const flags = ["--names", env.ONCHAIN_NAMES, "--journal", env.ONCHAIN_JOURNAL];
  const agent = await startAgent(
    [...flags, "--policy", file("policy.json", JSON.stringify(policy))],
    {
      key: env.ONCHAIN_PRIVATE_KEY,
      url: chain.url,
    },
  );
  const payment = { id: "a", to: "Bob", amount: "1 USDC" };
  for (const [key, value] of Object.entries({ chainId: 1, from: "Carol" })) {
    for (const [name, args] of [
      ["pay", { payment: { ...payment, [key]: value } }],
      ["pay", { payment, options: { [key]: value } }],
      ["pay", { payment, [key]: value }],
      ["payAll", { payments: [{ ...payment, [key]: value }] }],
    ]) {
      expect((await agent.call("pay", name, args)).error.message).toContain(key);
    }
  }
  expect(await received()).toEqual([0n, 0n]);
});

test("a batch that repeats a recent one says so in the summary, and again at the end of --yes", async () => {
  const { pay, received } = await setUp();
  const rows = "to,amount\nBob,1 USDC\nCarol,2 USDC\n";
  expect((await pay(rows, "--batch=dec")).stderr).not.toContain("warning");
  const warning = /^warning +This batch repeats 2 of the 2 payments of the batch "dec"/m;
  const dry = await pay(rows, "--batch=Dec", "--dry-run", "--format=csv");
  expect(dry.stderr).toMatch(warning);
  expect(dry.stdout).toContain("This batch repeats");
  const { stderr, code } = await pay(rows, "--batch=Dec");
  expect(stderr).toMatch(warning);
  expect(stderr).toMatch(/2 paid\.\nwarning: This run repeated 2 payments .* "dec".*--yes\.\n$/);
  expect([code, await received()]).toEqual([0, [2_000_000n, 4_000_000n]]);
});
