// `BENCH_LOGS=10000000 pnpm bench cli` sets the size. A million logs need 2.1 GB of disk.
import { deepStrictEqual } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { mkdtemp, rm, stat } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Layout, writeLogFile } from "./cli/log-file.js";
import { duckDb, readLines } from "./cli/peers.js";
import { timeProcess, type Usage } from "./cli/time-process.js";
import { median, printTable, race } from "./measure.js";

const BIN = fileURLToPath(new URL("bin/onchain.js", import.meta.resolve("@x/cli/package.json")));
const COUNT = Number(process.env.BENCH_LOGS ?? 1_000_000);
if (!Number.isSafeInteger(COUNT) || COUNT < 10) throw new Error("BENCH_LOGS must be 10 or more.");
// A longer run is about our own memory and growth, so it has one round and no DuckDB.
const IS_LONG = COUNT > 1_000_000;

const folder = await mkdtemp(join(tmpdir(), "onchain-bench-"));
const output = join(folder, "transfers");
const cores = availableParallelism();

/** The number of rows in the output, and what the last says, without regard to checksums. */
async function outputSummary(): Promise<unknown[]> {
  let rows = 0;
  let tail: Buffer[] = [];
  for await (const chunk of createReadStream(output, { highWaterMark: 2 ** 20 })) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) rows++;
    tail = [...tail.slice(-1), chunk];
  }
  const last = Buffer.concat(tail).toString().trimEnd().split("\n").at(-1) ?? "";
  const { token, from, to, amount, blocknumber, logindex } = JSON.parse(last.toLowerCase());
  return [rows, token, from, to, amount, blocknumber, logindex];
}

/** Times a contender, and fails unless its output agrees with that of the first. */
function checkedTimer(count: number): (args: string[]) => Promise<Usage> {
  let expected: unknown[] | undefined;
  return async (args) => {
    const usage = await timeProcess(args, output);
    const summary = await outputSummary();
    expected ??= summary.with(0, count);
    deepStrictEqual(summary, expected);
    return usage;
  };
}

interface Entry {
  readonly file: string;
  readonly reader: string;
  readonly run: () => Promise<Usage>;
}

async function writeEntries(): Promise<Entry[]> {
  const time = checkedTimer(COUNT);
  const entries: Entry[] = [];
  for (const layout of ["JSON Lines", "CSV", "One JSON array"] satisfies Layout[]) {
    const input = join(folder, layout);
    await writeLogFile(input, layout, COUNT);
    const file = `${layout}, ${Math.round((await stat(input)).size / 1e6)} MB`;
    const add = (reader: string, run: Entry["run"]): number => entries.push({ file, reader, run });
    if (entries.length === 0) add("The script", () => timeProcess(readLines(input), output));
    for (const threads of new Set([1, cores])) {
      const args = [BIN, "parse", input, "--threads", `${threads}`];
      add(`\`onchain parse\`, ${threads} thread${threads > 1 ? "s" : ""}`, () => time(args));
    }
    if (!IS_LONG) add(`DuckDB, ${cores} threads`, () => time(duckDb(input, layout, output)));
  }
  return entries;
}

try {
  const entries = (await writeEntries()).map((entry) => ({ ...entry, usages: [] as Usage[] }));
  for (let round = 0; round < (IS_LONG ? 1 : 3); round++) {
    for (const { run, usages } of entries) usages.push(await run());
  }
  let base: number | undefined;
  const rows = entries.map(({ file, reader, usages }) => {
    const seconds = median(usages.map((each) => each.seconds));
    const cpuSeconds = median(usages.map((each) => each.cpuSeconds));
    const peak = Math.max(...usages.map((each) => each.megabytes));
    base ??= seconds;
    const times = [seconds, cpuSeconds].map((each) => `${each.toFixed(1)} s`);
    return [file, reader, ...times, (seconds / base).toFixed(1), `${Math.round(peak)} MB`];
  });
  const logs = `${COUNT.toLocaleString("en-US")} logs as`;
  printTable(
    [logs, "Read by", "Time", "CPU time", "Time, as a multiple of the script's", "Peak memory"],
    rows,
  );
} finally {
  await rm(folder, { recursive: true });
}

const runs =
  (...args: string[]) =>
  () =>
  async (): Promise<void> => {
    const [code] = await once(spawn(process.execPath, args, { stdio: "ignore" }), "exit");
    if (code !== 0) throw new Error(`${args.join(" ")} exited ${code}.`);
  };
const starts = await race({
  "node -e 0": runs("-e", "0"),
  "onchain --help": runs(BIN, "--help"),
  "onchain parse": runs(BIN, "parse"),
  "onchain describe": runs(BIN, "describe"),
  "onchain search send": runs(BIN, "search", "send"),
});
printTable(
  ["Command", "Time"],
  Object.entries(starts).map(([command, ms]) => [`\`${command}\``, `${Math.round(ms)} ms`]),
);
