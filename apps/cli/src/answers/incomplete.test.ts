// A node without old state or traces, of whose blocks only the last is read.
import { startDevnet, startProxy } from "@x/devnet";
import { parseEther } from "ethers";
import Papa from "papaparse";
import { afterAll, expect, test } from "vitest";
import { startAgent } from "../../test/agent.js";
import { jsonLines, onchain } from "../../test/run.js";

const chain = await startDevnet();
const [, alice, bob] = chain.accounts.map(({ address }) => address);
await chain.send({ from: alice, to: bob, value: parseEther("2") });
await chain.send({ from: bob, to: alice, value: parseEther("0.25") });
const proxy = await startProxy(
  chain.url,
  ({ method, params }, forward) =>
    method === "eth_getBalance" && Number(params[1]) < 2 ? { result: null } : forward(),
  { hide: [/^trace_/, /^debug_/] },
);
afterAll(() => Promise.all([proxy.stop(), chain.stop()]));

async function printed(args, formats) {
  const run = async (format) => {
    const flags = ["--max-blocks=1", "--retries=0", `--format=${format}`];
    const { code, stdout } = await onchain([...args, ...flags], {
      env: { ETH_RPC_URL: proxy.url },
    });
    expect(code).toBe(0);
    if (format === "table") return stdout.replace(/ +/g, " ");
    return format === "csv" ? Papa.parse(stdout.trim(), { header: true }).data : jsonLines(stdout);
  };
  return Promise.all(formats.map(run));
}
const FEES = { amount: "0", text: "at least 0 ETH", incomplete: true };

test("a statement's incomplete sums say so in each format", async () => {
  const [table, csv, rows] = await printed(["statement", alice], ["table", "csv", "jsonl"]);
  expect(table).toContain("received at least 0.25\n sent at least 0\n fees at least 0\n");
  expect(csv).toMatchObject([
    { received: "at least 0.25", sent: "at least 0", fees: "at least 0" },
  ]);
  expect(rows).toMatchObject([{ fees: FEES }]);
});

test("a ledger has a line for what is missing", async () => {
  const [csv] = await printed(["statement", alice, "--entries"], ["csv"]);
  expect(csv.map(({ kind, amount }) => [kind, amount])).toEqual([
    ["opening", ""],
    ["received", "0.25"],
    ["unexplained", "unknown"],
    ["closing", ""],
  ]);
});

test("incomplete totals say so in each format, though nothing was found", async () => {
  const args = ["totals", "--from", alice, "--by=token"];
  const [table, csv, rows] = await printed(args, ["table", "csv", "jsonl"]);
  expect(table).toContain("at least 0 ETH at least 0");
  expect(csv).toMatchObject([
    { amount: "at least 0", baseUnits: "at least 0", count: "at least 0" },
  ]);
  expect(rows).toMatchObject([FEES]);
});

test("an agent is told the same", async () => {
  const agent = await startAgent([], { url: proxy.url });
  const args = { account: alice, options: { maxBlocks: 1 } };
  expect((await agent.call("wallet", "statement", args)).value.rows).toMatchObject([
    { fees: FEES },
  ]);
});
