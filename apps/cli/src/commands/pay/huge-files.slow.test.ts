import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { startDevnet } from "@x/devnet";
import { afterAll, expect, test } from "vitest";
import { newPayer } from "../../../test/payer.js";
import { onchain, scratch } from "../../../test/run.js";

const chain = await startDevnet();
afterAll(chain.stop);
const file = scratch();
const { env, bob } = await newPayer(chain, await chain.deploy("custom", ["USDC", 6]), file);

const fill = (text, megabytes = 50) => text.repeat((megabytes * 1e6) / text.length);
const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("");

function pay(flag, content) {
  const what = flag === "--file" ? ["--batch=may"] : ["Bob", "1 USDC", "--id=a"];
  return onchain(["pay", ...what, flag, file("huge", content), "--dry-run"], {
    env: { ...env, NODE_OPTIONS: "--max-old-space-size=512" },
  });
}

const TOO_LONG = /line 100002: invalid_payment: A payout may have 100,000 rows/;
const NO_CSV = /expected a CSV file/;
const NO_ROOM = /that fit in this process's memory/;

test.each([
  ["5 million rows", () => `to,amount\n${fill("Bob,1 ETH\n")}`, TOO_LONG],
  ["quotes and semicolons", () => `to;amount\r\n${fill('"B";"1"\r\n')}`, TOO_LONG],
  ["UTF-16", () => Buffer.from(`\uFEFFto\tamount\n${fill("B\t1\n", 30)}`, "utf16le"), TOO_LONG],
  ["Windows-1252", () => Buffer.from(`to|amount\r${fill("\u00E9\r", 60)}`, "latin1"), TOO_LONG],
  ["gzip", () => gzipSync(`to,amount\n${fill("Bob,1 ETH\n")}`), TOO_LONG],
  ["wide rows", () => `to,amount\n${fill(`Bob,1${",".repeat(550)}\n`, 60)}`, TOO_LONG],
  ["one row", () => `to,amount\nBob${fill(",")}`, /line 2: .*16 MiB/],
  [
    "rows just short of their limit",
    () => `to,amount\n${fill(`Bob${fill(",", 16)}\n`)}`,
    /3 faults/,
  ],
  ["one line", () => fill(","), NO_CSV],
  ["empty lines", () => `to,amount\n${fill("\n")}`, /there are no rows/],
  ["JSON", () => `[${fill('{"to":"B","amount":"1"},')}{}]`, NO_CSV],
  ["JSON Lines", () => fill('{"to":"B","amount":"1"}\n'), NO_CSV],
])("a huge payout of %s is refused in a heap of 512 MB", async (_, make, words) => {
  expect(await pay("--file", make())).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(words),
  });
});

test.each([
  ["--names", "a table", () => `name,address\n${fill("a,b\n")}`, NO_ROOM],
  ["--names", "pairs", () => `a,${bob.address}\n${fill("a,b\n")}`, NO_ROOM],
  ["--names", "empty lines", () => fill("\n"), /expected a JSON object/],
  ["--names", "an object", () => `{${fill('"a":"b",', 15)}"a":"b"}`, NO_ROOM],
  ["--names", "a Token List", () => `{"tokens":[${fill("{},")}{}]}`, NO_ROOM],
  ["--names", "nested lists", () => fill("["), NO_ROOM],
  ["--names", "broken JSON", () => `{${fill("\n")}!`, /line 50000001: this is not valid JSON/],
  ["--names", "one string", () => `{"a":"${fill("b")}"}`, /line 1: the address/],
  [
    "--policy",
    "payees",
    () => `{"chainId":31337,"limits":[],"payees":[${fill('"abc",', 15)}1]}`,
    NO_ROOM,
  ],
  ["--policy", "objects", () => `{"limits":[${fill("{},", 16)}1]}`, NO_ROOM],
  ["--policy", "keys", () => `{${numbered(1e6, (n) => `"k${n}":1,`)}"a":1}`, /unknown key "k0"/],
])("a huge file for %s, of %s, is refused in a heap of 512 MB", async (flag, _, make, words) => {
  expect(await pay(flag, make())).toMatchObject({ code: 1, stderr: expect.stringMatching(words) });
});

test("130,000 names, or payees, fit in a heap of 512 MB", async () => {
  const address = (n) => `0x${(n + 1).toString(16).padStart(40, "0")}`;
  const { USDC } = JSON.parse(readFileSync(env.ONCHAIN_NAMES, "utf8"));
  const names = `Bob,${bob.address}\nUSDC,${USDC}\n${numbered(130_000, (n) => `n${n},${address(n)}\n`)}`;
  expect((await pay("--names", names)).code).toBe(0);
  const payees = numbered(130_000, (n) => `"${address(n)}",`);
  const policy = `{"chainId":31337,"limits":["1 ETH","9 USDC"],"payees":[${payees}"Bob"]}`;
  expect((await pay("--policy", policy)).code).toBe(0);
});
