// balance, history, totals, statement and explain, on one chain.
import { rewrite, startDevnet, startProxy } from "@x/devnet";
import { formatEther, id, parseEther, parseUnits } from "ethers";
import Papa from "papaparse";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { jsonLines, onchain, scratch } from "../../test/run.js";

const chain = await startDevnet({ timestamp: Date.parse("2024-02-01T00:00:00Z") / 1000 });
afterAll(() => chain.stop());
const [, alice, bob, mallory] = chain.accounts.map(({ address }) => address);
const lookalike = `${bob.slice(0, 6)}${"0".repeat(32)}${bob.slice(-4)}`.toLowerCase();
const usdc = await chain.deploy("custom", ["USDC", 6]);
const fake = await chain.deploy("custom", ["USDC", 18]);
const hostile = await chain.deploy("custom", ["=cmd|\u001b[2J", 0]);
const rebasing = await chain.deploy("rebasing");
const deed = await chain.deploy("erc721");
await usdc.send("mint", [alice, 100_000_000n]);
await rebasing.send("mint", [alice, parseEther("10")]);

const at = (time) => chain.rpc("evm_setNextBlockTimestamp", [Date.parse(time) / 1000]);
await at("2024-03-01T09:30:00Z");
const paid = await usdc.send("transfer", [bob, 12_500_000n], alice);
await at("2024-03-02T10:00:00Z");
await chain.send({ from: alice, to: bob, value: parseEther("0.25") });
await usdc.send("transfer", [bob, 500_000n], alice);
await usdc.send("transferFrom", [alice, lookalike, 0n], mallory);
await fake.send("mint", [alice, parseEther("5000")]);
await hostile.send("mint", [alice, 2n ** 255n]);
await deed.send("mint", [alice, 7n]);
await rebasing.send("rebase", [90]);
const failed = await usdc.send("transfer", [bob, 999_000_000n], alice, {
  gas: 90_000,
  mayFail: true,
});
const ether = BigInt(await chain.rpc("eth_getBalance", [alice, "latest"]));
await at("2024-04-01T00:00:00Z");
await chain.rpc("evm_mine");

const file = scratch();
const names = {
  Alice: alice,
  "Smith, Bob": bob,
  USDC: usdc.address,
  DEED: deed.address,
  AMPL: rebasing.address,
};
const env = { ETH_RPC_URL: chain.url, ONCHAIN_NAMES: file("names.json", JSON.stringify(names)) };
const run = (...args) => onchain(args, { env });
const MARCH = ["--since", "2024-03-01", "--until", "2024-03-31"];

async function table(...args) {
  const { code, stdout, stderr } = await run(...args, "--format=table");
  expect(code).toBe(0);
  expect((stdout + stderr).split("\n").filter((line) => line.length > 100)).toEqual([]);
  expect(stdout).not.toContain("\u001b");
  return {
    lines: stdout.split("\n").map((line) => line.trim().replace(/ +/g, " ")),
    stdout,
    stderr,
  };
}

async function sheet(...args) {
  const { stdout, stderr } = await run(...args, "--format=csv");
  const { data, errors } = Papa.parse(stdout.trim(), { header: true });
  expect(errors).toEqual([]);
  return { data, stderr };
}

test("balance finds all that an account holds, and marks an imitation", async () => {
  const { lines, stdout } = await table("balance", "alice");
  expect(lines).toEqual(
    expect.arrayContaining([`${formatEther(ether)} ETH`, "87 USDC", "9 AMPL", "1 DEED #7"]),
  );
  expect(stdout).toMatch(/5000 +0x\S+ "USDC"\n +! imitates_token/);
  expect(stdout).toContain(`${2n ** 255n}`);
});

test("balance gives the tokens asked for, zero too, and fails for one that is none", async () => {
  const { code, stdout, stderr } = await run(
    "balance",
    "Smith, Bob",
    "usdc,eth",
    mallory,
    "--block=2024-03-01",
  );
  expect(jsonLines(stdout).map(({ text }) => text)).toEqual(["0 USDC", "10000 ETH"]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^not_a_token: 0x/)]);
});

test("history shows dates, names, whole tokens and warnings", async () => {
  const { lines, stdout, stderr } = await table("history", "Alice", ...MARCH);
  expect(lines.slice(-3, -1)).toEqual([
    "2024-03-02 10:00 Alice Smith, Bob 0.25 ETH",
    "2024-03-01 09:30 Alice Smith, Bob 12.5 USDC",
  ]);
  expect(stdout.toLowerCase()).toContain(`! lookalike_address: ${lookalike} is not smith, bob`);
  expect(stderr).toBe("");
});

test("history says when there is more, and --full gives the hash", async () => {
  const filter = ["--to", "smith, bob", "--token", "USDC"];
  expect((await table("history", ...filter, "--limit=1")).stderr).toContain("Raise --limit");
  expect((await table("history", ...filter, "--full")).stdout).toContain(paid.transactionHash);
});

test("a symbol stays text in CSV, and never stands for the token", async () => {
  const { data } = await sheet("history", "--token", hostile.address);
  expect(data).toMatchObject([
    {
      token: hostile.address,
      claimedSymbol: expect.stringMatching(/^'=cmd/),
      amount: `${2n ** 255n}`,
    },
  ]);
});

test("totals adds up by recipient and by day", async () => {
  const { lines } = await table("totals", "--by=to", "--from=Alice");
  expect(lines.slice(0, 3)).toEqual([
    "to total token count",
    "Smith, Bob 0.25 ETH 1",
    "Smith, Bob 13 USDC 2",
  ]);
  const { data } = await sheet("totals", "--by=day", "--token=USDC", "--exclude=mints");
  expect(data.map(({ day, amount }) => [day, amount])).toEqual([
    ["2024-03-01", "12.5"],
    ["2024-03-02", "0.5"],
  ]);
});

test("a statement's table and CSV show what does not add up", async () => {
  const { lines, stdout } = await table("statement", "Alice", ...MARCH, "--entries");
  expect(lines[0]).toMatch(/^Alice, from 2024-03-01 to 2024-03-31 \(blocks 8 to \d+\)$/);
  const text = lines.join(" ");
  expect(text).toContain("USDC opening 100 received 0 sent 13 fees 0 closing 87 unexplained 0");
  expect(text).toContain("AMPL opening 10 received 0 sent 0 fees 0 closing 9 unexplained -1");
  expect(stdout.match(/! unexplained/g)).toHaveLength(1);

  const { data, stderr } = await sheet("statement", "Alice", ...MARCH, "--token=ETH,AMPL");
  const period = { account: alice, periodStart: "2024-03-01", periodEnd: "2024-03-31" };
  const fees = formatEther(parseEther("9999.75") - ether);
  expect(data).toMatchObject([
    {
      ...period,
      token: "ETH",
      opening: "10000",
      sent: "0.25",
      fees,
      closing: formatEther(ether),
      unexplained: "0",
    },
    { ...period, token: "AMPL", tokenAddress: rebasing.address, unexplained: "-1" },
  ]);
  expect(stderr).toBe("note: Unexplained: -1 AMPL.\n");
});

test("a ledger's lines lead from the opening balance to the chain's closing one", async () => {
  const { data } = await sheet(
    "statement",
    "Alice",
    ...MARCH,
    "--entries",
    "--token=ETH,USDC,AMPL",
  );
  for (const [token, closing] of [
    ["ETH", formatEther(ether)],
    ["USDC", "87"],
    ["AMPL", "9"],
  ]) {
    const [opening, ...lines] = data.filter((line) => line.token === token);
    expect(lines.pop()).toMatchObject({ kind: "closing", date: "2024-03-31", balance: closing });
    let balance = parseUnits(opening.balance);
    for (const line of lines) {
      balance += parseUnits(line.amount);
      expect(parseUnits(line.balance)).toBe(balance);
    }
    expect(balance).toBe(parseUnits(closing));
  }
  expect(data.find((line) => line.amount === "-12.5")).toMatchObject({
    date: "2024-03-01",
    timeUtc: "09:30:00",
    counterpartyName: "Smith, Bob",
    transactionHash: paid.transactionHash,
  });
});

test("what a node cannot tell is unknown in the file itself, never blank or zero", async () => {
  const proxy = await startProxy(chain.url, ({ method, params }, forward) =>
    method === "eth_call" && params[1] === "0x7"
      ? { error: { code: -32000, message: "missing trie node" } }
      : forward(),
  );
  onTestFinished(() => proxy.stop());
  const { data } = await sheet(
    "statement",
    "Alice",
    ...MARCH,
    "--token=USDC",
    "--rpc-url",
    proxy.url,
  );
  expect(data).toMatchObject([
    {
      opening: "unknown",
      closing: "87",
      unexplained: "unknown",
      notes: expect.stringContaining("block 7"),
    },
  ]);
});

test("explain says why a transaction failed, and what a call would approve", async () => {
  const { lines } = await table("explain", failed.transactionHash);
  expect(lines[0]).toBe("Reverted: Alice tried to send 999 USDC to Smith, Bob.");
  expect(lines).toContain(
    "reason ERC20InsufficientBalance: Alice holds 87 USDC and needs 999 USDC",
  );

  const data = usdc.encode("approve", [mallory, 2n ** 256n - 1n]);
  const { stdout } = await table("explain", "--from=Alice", "--to=USDC", "--data", data);
  expect(stdout).toMatch(new RegExp(`Alice +${mallory} +unlimited +USDC\n +! unlimited_approval`));
});

test("explain takes what sign printed", async () => {
  const signing = [
    "sign",
    "--chain-id=31337",
    "--nonce=0",
    "--to",
    alice,
    "--value=1 ether",
    "--gas-limit=50000",
  ];
  const signed = await onchain(signing, {
    env: { ONCHAIN_PRIVATE_KEY: chain.accounts[2].privateKey },
  });
  const { stdout } = await run("explain", `@${file("signed.json", signed.stdout)}`);
  expect(JSON.parse(stdout).summary).toBe("Smith, Bob would send 1 ETH to Alice.");
});

test.each([
  [["history", "--since", "March"], 2, "--since"],
  [["history", "--account", "0x12"], 2, "--account"],
  [["history", "--account", "Alise"], 1, 'Did you mean "Alice"?'],
  [["balance", "Alice", "--block", "soon"], 2, "--block"],
  [["explain", "--from=Alice", "--to=Alice", "--value=1"], 2, "--value needs its unit"],
])("%j exits with %d, and says %s", async (args, code, words) => {
  expect(await run(...args)).toMatchObject({
    code,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("a name that a Token List gives to two tokens is refused only when it is used", async () => {
  const entry = (symbol, { address }) => ({
    chainId: chain.chainId,
    symbol,
    address,
    name: symbol,
    decimals: 18,
  });
  const tokens = [entry("USDC", usdc), entry("USDC", fake), entry("AMPL", rebasing)];
  const list = file("list.json", JSON.stringify({ name: "A list", tokens }));
  expect((await run("balance", alice, "AMPL", "--names", list)).stdout).toContain('"9 AMPL"');
  expect(await run("balance", alice, "USDC", "--names", list)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^unknown_name \(ambiguous\)/),
  });
});

test("an imitation is judged against the coin of the node's chain", async () => {
  const { address } = await chain.deploy("custom", ["POL", 18]);
  const polygon = await startProxy(chain.url, rewrite({ eth_chainId: () => "0x89" }));
  onTestFinished(polygon.stop);
  const warningsAt = async (url) =>
    JSON.parse(
      (await run("balance", "Alice", address, "--rpc-url", url, "--format=json")).stdout,
    )[0].warnings;
  expect(await warningsAt(polygon.url)).toEqual(["imitates_token"]);
  expect(await warningsAt(chain.url)).toEqual([]);
});

test("explain shows a failure inside a Safe", async () => {
  // PUSH32 the topic, then LOG1 of 64 zero bytes.
  const code = `0x7f${id("ExecutionFailure(bytes32,uint256)").slice(2)}60406000a1`;
  const safe = `0x${"5a".repeat(20)}`;
  await chain.rpc("anvil_setCode", [safe, code]);
  const { transactionHash } = await chain.send({ to: safe, data: "0x6a761202" });
  const text = (await table("explain", transactionHash)).lines.join(" ");
  expect(text).toMatch(/its Safe transaction failed\..*! inner_failure/);
  expect((await sheet("explain", transactionHash)).stderr).toContain("inner_failure");
});
