import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { startDevnet } from "@x/devnet";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { newPayer } from "../../../test/payer.js";
import { BIN, jsonLines, onchain, scratch, start } from "../../../test/run.js";

const chain = await startDevnet();
afterAll(chain.stop);
const file = scratch();
const usdc = await chain.deploy("custom", ["USDC", 6]);
const hasScript = process.platform === "linux" && spawnSync("script", ["-V"]).status === 0;

async function holdBlocks() {
  await chain.rpc("evm_setAutomine", [false]);
  onTestFinished(() => chain.rpc("evm_setAutomine", [true]));
}

test("a payment by name is made once, in the journal of the user's data folder", async () => {
  const { env: usual, bob, received } = await newPayer(chain, usdc, file);
  const env = {
    ...usual,
    ONCHAIN_JOURNAL: undefined,
    HOME: file("home"),
    LOCALAPPDATA: file("home"),
  };
  const pay = (amount) =>
    onchain(["pay", "bob", amount, "USDC", "--id=invoice-42", "--yes"], { env });
  const first = await pay("12.5");
  expect(first.code).toBe(0);
  expect(first.stderr).toContain(`${bob.address}  Bob`);
  expect(JSON.parse(first.stdout)).toMatchObject({
    status: "paid",
    received: { text: "12.5 USDC" },
  });
  const [, journal] = /^journal +(.*)$/m.exec(first.stderr);
  expect([journal.startsWith(file("home")), existsSync(journal)]).toEqual([true, true]);

  expect(JSON.parse((await pay("12.50")).stdout)).toMatchObject({ status: "paid", repeated: true });
  expect(await pay("13")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^id_conflict \(amount\)/),
  });
  expect(await received()).toEqual([12_500_000n, 0n]);
});

test("a payout lists its faults with their lines, exits 3 while pending, and resumes", async () => {
  const { env, received } = await newPayer(chain, usdc, file);
  const pay = (text, ...more) =>
    onchain(["pay", "--file", file("may.csv", text), "--batch=may", "--yes", ...more], { env });
  const faulty = await pay("to,amount\nBob,1 USDC\nCarl,2 USDC\nBob,5000 USDC\nBob,1 USDC,x\n");
  expect(faulty).toMatchObject({ code: 1, stdout: "" });
  expect(faulty.stderr).toMatch(
    /may.csv, line 3: unknown_name.*\n.*line 4: would_fail \(insufficient_funds\).*\n.*line 5: invalid_input: the row has 3 cells.*\ninvalid_payout: .*3 faults/,
  );

  await holdBlocks();
  const begun = await pay("to,amount\nBob,1 USDC\nCarol,2 USDC\n", "--wait-timeout=0");
  expect(begun).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/total +3 USDC in 2 payments/),
  });
  expect(jsonLines(begun.stdout)).toMatchObject(
    [2, 3].map((line) => ({ line, status: "pending" })),
  );

  expect(await pay("to,amount\nBob,1 USDC\nCarol,2 USDC\nCarl,3 USDC\n")).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/line 4: unknown_name.*PENDING from an earlier run: 2 payments/s),
  });

  await chain.rpc("evm_mine");
  const ended = await pay("amount;to;token\n2;Carol;USDC\n1,0;Bob;USDC\n", "--format=csv");
  expect(ended.code).toBe(0);
  expect(ended.stdout).toMatch(
    /^line,id,status,to,name,amount,.*\n2,may\/\w+,paid,0x\w+,Carol,2 USDC,/,
  );
  expect(await received()).toEqual([1_000_000n, 2_000_000n]);
});

test("payments lists what is open, settles what the pool dropped, and cancels what is stuck", async () => {
  const { env, received } = await newPayer(chain, usdc, file);
  const run = async (...args) => {
    const { code, stdout } = await onchain(args, { env });
    return [code, ...jsonLines(stdout).map(({ id, status }) => `${id} ${status}`)];
  };
  await holdBlocks();
  const rows = file("two.csv", "id,to,amount\na,Bob,1 USDC\nb,Carol,2 USDC\n");
  await run("pay", "--file", rows, "--batch=two", "--yes", "--wait-timeout=0");
  expect(await run("payments", "--status=pending")).toEqual([0, "a pending", "b pending"]);
  expect(await run("payments", "cancel", "b", "--yes", "--wait-timeout=0")).toEqual([
    3,
    "b pending",
  ]);
  await chain.rpc("anvil_dropAllTransactions");
  await chain.rpc("evm_setAutomine", [true]);
  expect(await run("payments", "settle")).toEqual([0, "a paid", "b cancelled"]);
  expect(await run("payments", "cancel", "a", "--yes")).toEqual([1, "a paid"]);
  expect(await received()).toEqual([1_000_000n, 0n]);
});

test("a policy binds pay and call alike, and a dry run sends nothing", async () => {
  const { env, received } = await newPayer(chain, usdc, file);
  const rules = {
    chainId: 31337,
    payees: ["Bob"],
    limits: ["5 USDC per day"],
    fees: "0.1 ETH per day",
  };
  const policy = ["--policy", file("policy.json", JSON.stringify(rules))];
  const call = (id) => {
    const args = JSON.stringify({ payment: { id, to: "Bob", amount: "3 USDC" } });
    return onchain(["call", "pay", "pay", "--args", args, "--yes", ...policy], { env });
  };
  const dry = await onchain(["pay", "Bob", "3 USDC", "--id=a", "--dry-run", ...policy], { env });
  expect([dry.code, JSON.parse(dry.stdout).status]).toEqual([0, "would_pay"]);
  expect(JSON.parse((await call("a")).stdout)).toMatchObject({ status: "paid", repeated: false });
  expect((await call("b")).stderr).toContain("not_allowed (over_limit)");
  const { stdout } = await onchain(["payments", "limits", "--format=csv", ...policy], { env });
  expect(stdout).toContain("5 USDC per day,2 USDC,");
  expect(await received()).toEqual([3_000_000n, 0n]);
});

test.each([
  ["--id", ["pay", "Bob", "1 ETH", "--yes"]],
  ["--yes", ["pay", "Bob", "1 ETH", "--id=a"]],
  ["--batch", ["pay", "--file=may.csv", "--yes"]],
  ["--journal", ["payments", "--journal="]],
  ["--batch", ["payments", "settle", "--batch=may"]],
])("wrong usage names %s", async (flag, args) => {
  expect(await onchain(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(flag) });
});

// script gives the command a terminal.
test.skipIf(!hasScript).each([
  ["y\n", 0, [1_000_000n, 2_000_000n]],
  ["\n", 1, [0n, 0n]],
])("on a terminal a payout asks once, and %j gives %i", async (answer, code, amounts) => {
  const { env, received } = await newPayer(chain, usdc, file);
  const rows = file("asked.csv", "to,amount\nBob,1 USDC\nCarol,2 USDC\n");
  const command = `'${process.execPath}' '${BIN}' pay --file '${rows}' --batch may`;
  const { child, seen, ended } = start("script", ["-qec", command, "/dev/null"], { env });
  await vi.waitUntil(() => seen.stdout.includes("Send it?"), 60_000);
  expect(await received()).toEqual([0n, 0n]);
  child.stdin.write(answer);
  expect(await ended).toMatchObject({ code });
  expect(seen.stdout.includes("paying: 2 of 2 payments")).toBe(code === 0);
  expect(await received()).toEqual(amounts);
});
