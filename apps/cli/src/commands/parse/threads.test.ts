import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { CSV_HEADER, csvRow, transferLog } from "../../../test/logs.js";
import { onchain, scratch } from "../../../test/run.js";
import { threadsFor } from "./thread-count.js";

const file = scratch();
const base = transferLog(5n);

// Some megabytes, in which the first transfer and the first skip are far from the start.
const logs = Array.from({ length: 9000 }, (_, blockNumber) => {
  if (blockNumber < 2000) return { ...base, blockNumber, topics: base.topics.slice(1) };
  return { ...base, blockNumber, data: blockNumber % 1000 === 999 ? "0x" : base.data };
});
const faulty = logs.with(8500, { ...base, address: "0x12" });

async function bothWays(path, ...flags) {
  const one = await onchain(["parse", path, "--threads", "1", ...flags]);
  const two = await onchain(["parse", path, "--threads", "2", ...flags]);
  expect([two.code, two.stderr]).toEqual([one.code, one.stderr]);
  expect(two.stdout === one.stdout).toBe(true);
  return two;
}

test("threads print what one thread prints, and count the same skips", async () => {
  const path = file("a.csv", [CSV_HEADER, ...logs.map(csvRow)].join("\n"));
  const { stdout, stderr } = await bothWays(path, "--format", "json");
  const blocks = logs
    .slice(2000)
    .filter(({ data }) => data !== "0x")
    .map((log) => log.blockNumber);
  expect(JSON.parse(stdout).map((row) => row.blockNumber)).toEqual(blocks);
  expect(stderr).toMatch(/^Skipped 7 .*\n.*a\.csv, line 3001: /);
});

test("threads stop just at a fault, and name its place", async () => {
  const { code, stdout, stderr } = await bothWays(file("b.json", JSON.stringify(faulty)));
  expect(code).toBe(1);
  expect(stderr).toContain("b.json, line 1, log 8501: address");
  expect(JSON.parse(stdout.trimEnd().split("\n").at(-1)).blockNumber).toBe(8499);
});

test("a worker of the built command answers a part, rather than leave it to the main thread", async () => {
  const worker = new Worker(new URL("../../../dist/commands/parse/thread.js", import.meta.url), {
    workerData: { parseJob: { format: "jsonl" } },
  });
  worker.postMessage({ lead: `${CSV_HEADER}\n`, text: `${csvRow(base)}\n` });
  const [{ result }] = await once(worker, "message");
  await worker.terminate();
  expect(JSON.parse(Buffer.from(result.bytes).toString())).toMatchObject({ amount: "5" });
});

test("a small or missing file gets one thread, unless more are asked for", () => {
  const path = file("c.json", "[]");
  expect([threadsFor(path, undefined), threadsFor(path, 3), threadsFor(`${path}x`, 3)]).toEqual([
    1, 3, 1,
  ]);
});
