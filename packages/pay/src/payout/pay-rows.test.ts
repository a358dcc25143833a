import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startDevnet } from "@x/devnet";
import { id, parseEther, toBeHex, Wallet } from "ethers";
import { afterAll, expect, test } from "vitest";
import { payRows } from "./index.js";

const chain = await startDevnet();
const folder = mkdtempSync(join(tmpdir(), "payout-"));
afterAll(async () => {
  await chain.stop();
  rmSync(folder, { recursive: true });
});
const usdc = await chain.deploy("custom", ["USDC", 6]);
let count = 0;

/** A sender with 1 ether and 100 USDC, a journal, and two payees who hold nothing. */
async function setUp() {
  const [sender, bob, carol] = [0, 1, 2].map(() => new Wallet(id(`account ${count++}`)));
  await chain.rpc("anvil_setBalance", [sender.address, toBeHex(parseEther("1"))]);
  await usdc.send("mint", [sender.address, 100_000_000n]);
  const options = {
    privateKey: sender.privateKey,
    chainId: chain.chainId,
    rpcUrl: chain.url,
    names: { Bob: bob.address, Carol: carol.address, USDC: usdc.address },
    journal: join(folder, `${count}.db`),
    batch: "may",
    pollInterval: 20,
  };
  const run = (lines: string[], more = {}) => {
    const rows = lines.map((text, index) => {
      const [to, amount, token, id] = text.split(";");
      return { line: index + 2, to, amount, token, id };
    });
    return payRows(rows, { ...options, ...more });
  };
  const balance = async ({ address }) => {
    const call = { to: usdc.address, data: usdc.encode("balanceOf", [address]) };
    return BigInt(await chain.rpc("eth_call", [call, "latest"]));
  };
  return {
    bob,
    run,
    faults: (lines: string[], more = {}) =>
      run(lines, more).then(
        () => expect.unreachable(),
        (error) =>
          error.faults.map(({ line, code, reason }) => [line, code, reason].join(" ").trim()),
      ),
    balances: () => Promise.all([bob, carol].map(balance)),
  };
}

test("sorting, respelling or extending a file pays nobody twice, and equal rows are each paid", async () => {
  const { bob, run, balances } = await setUp();
  const first = await run(["Bob;1.5 USDC", "Carol;2 USDC", "Bob;1.5 USDC"]);
  expect(first).toMatchObject([2, 3, 4].map((line) => ({ line, status: "paid", repeated: false })));
  const again = await run([
    "Carol;2000000 units;usdc",
    `${bob.address.toLowerCase()};1,50;${usdc.address}`,
    "Carol;4;USDC",
    "BOB;1,5 USDC;USDC",
  ]);
  expect(again.map(({ repeated }) => repeated)).toEqual([true, true, false, true]);
  expect(await balances()).toEqual([3_000_000n, 6_000_000n]);
});

test("two runs at once pay each row once", async () => {
  const { run, balances } = await setUp();
  const lines = ["Bob;1 USDC", "Carol;2 USDC", "Bob;1 USDC"];
  await Promise.all([run(lines), run(lines.toReversed())]);
  expect(await balances()).toEqual([2_000_000n, 2_000_000n]);
});

test("a paid row that was edited stops the run, and so does another sender", async () => {
  const { run, faults, balances } = await setUp();
  await run(["Bob;1 USDC", "Carol;1 USDC;;invoice-1"]);
  expect(await faults(["Bob;10 USDC", "Carol;2 USDC;;invoice-1"])).toEqual([
    "3 id_conflict amount",
    "unmatched_payment",
  ]);
  const { privateKey } = chain.accounts[0];
  expect(await faults(["Bob;1 USDC", "Carol;1 USDC"], { privateKey })).toEqual([
    "id_conflict sender",
  ]);
  expect(await balances()).toEqual([1_000_000n, 1_000_000n]);
});

test("all faults come at once, each with its line, and nothing is sent", async () => {
  const { faults, balances } = await setUp();
  const policy = {
    chainId: chain.chainId,
    payees: ["Bob"],
    limits: ["500 USDC per day"],
    fees: "0.1 ETH",
  };
  const lines = [
    "Bob;60 USDC;;a",
    "Bbo;12",
    "Bob;1,500 USDC",
    "Bob;-1;USDC",
    "Bob;1 ETH;USDC",
    ";61 USDC",
    "Bob;1 USDC;;a",
    "Carol;1 USDC",
    "Bob;60 USDC",
    "Bob;;USDC",
    "Bob;1.2E+03;USDC",
    "Bob;$12;USDC",
  ];
  expect(await faults(lines, { policy })).toEqual([
    "3 unknown_name",
    "3 invalid_amount no_unit",
    "4 invalid_amount ambiguous",
    "5 invalid_amount negative",
    "6 invalid_amount",
    "7 invalid_payment",
    "8 id_conflict",
    "9 not_allowed payee",
    "10 would_fail insufficient_funds",
    "11 invalid_amount",
    "12 invalid_amount exponent",
    "13 invalid_amount currency",
  ]);
  expect(await faults(["Bob;60 USDC", "Bob;60 USDC"])).toEqual(["3 would_fail insufficient_funds"]);
  expect(await balances()).toEqual([0n, 0n]);
});

test("1.500 has two readings beside semicolons or a decimal comma, and else one", async () => {
  const { run, faults } = await setUp();
  const ambiguous = ["2 invalid_amount ambiguous"];
  expect(await faults(["Bob;1.500;USDC"], { hasSemicolons: true })).toEqual(ambiguous);
  expect(await faults(["Bob;1.500 USDC", "Carol;2,5 USDC"])).toEqual(ambiguous);
  expect(await run(["Bob;1.500 USDC"], { dryRun: true })).toMatchObject([
    { status: "would_pay", amount: { amount: 1_500_000n } },
  ]);
});

test("a file of more than 100,000 rows is refused at the first row too many", async () => {
  const { faults } = await setUp();
  expect(await faults(Array(100_001).fill("Bob;1 wei"))).toEqual(["100002 invalid_payment"]);
});

test("a number in full width is read like any other, and a spreadsheet's error is named", async () => {
  const { run, faults } = await setUp();
  expect(await run(["Bob;１２．５０;USDC"], { dryRun: true })).toMatchObject([
    { amount: { amount: 12_500_000n } },
  ]);
  expect(await faults(["Bob;１，５００;USDC", "Bob;#DIV/0!;USDC"])).toEqual([
    "2 invalid_amount ambiguous",
    "3 invalid_amount malformed",
  ]);
});
