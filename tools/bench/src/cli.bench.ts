import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { mkdtemp, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { printTable, race } from "./measure.js";

const BIN = fileURLToPath(new URL("bin/onchain.js", import.meta.resolve("@x/cli/package.json")));
const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

/** An ERC-20 transfer between two addresses that no other log has, which defeats any cache. */
function logAt(i: number): Record<string, string | string[]> {
  const hex = createHash("sha512").update(`${i}`).digest("hex");
  const word = (digits: string): string => `0x${digits.padStart(64, "0")}`;
  return {
    address: `0x${(i % 1000).toString(16).padStart(40, "a")}`,
    topics: [TRANSFER, word(hex.slice(0, 40)), word(hex.slice(40, 80))],
    data: word(hex.slice(80, 98)),
    blockNumber: `0x${(17_000_000 + (i >> 8)).toString(16)}`,
    blockHash: word(hex.slice(0, 64)),
    transactionHash: word(hex.slice(64)),
    logIndex: `0x${(i % 256).toString(16)}`,
  };
}

const csvRow = (i: number): string =>
  `${Object.values(logAt(i)).map((cell) => (Array.isArray(cell) ? `"${cell}"` : cell))}\n`;

const FORMATS: Record<string, [head: string, row: (i: number) => string, foot: string]> = {
  "JSON Lines": ["", (i) => `${JSON.stringify(logAt(i))}\n`, ""],
  CSV: [`${Object.keys(logAt(0))}\n`, csvRow, ""],
  "JSON array on one line": ["[", (i) => `${i > 0 ? "," : ""}${JSON.stringify(logAt(i))}`, "]"],
};

async function parse(
  file: string,
  count: number,
): Promise<{ seconds: number; cpuSeconds: number; megabytes: number }> {
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", REPORT_USAGE, BIN, "parse", file]);
  const report = text(child.stderr);
  let lines = 0;
  for await (const chunk of child.stdout) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  }
  if (lines !== count) throw new Error(`Got ${lines} of ${count} transfers: ${await report}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(await report);
  return {
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

const folder = await mkdtemp(join(tmpdir(), "onchain-bench-"));
const rows: string[][] = [];
try {
  for (const [format, [head, row, foot]] of Object.entries(FORMATS)) {
    let fewer: number | undefined;
    for (const count of [100_000, 1_000_000]) {
      const file = join(folder, "logs");
      await pipeline(function* () {
        yield head;
        for (let i = 0; i < count; i += 100) {
          yield Array.from({ length: 100 }, (_, j) => row(i + j)).join("");
        }
        yield foot;
      }, createWriteStream(file));
      const { seconds, cpuSeconds, megabytes } = await parse(file, count);
      rows.push([
        format,
        count.toLocaleString("en-US"),
        `${Math.round((await stat(file)).size / 1e6)} MB`,
        `${seconds.toFixed(1)} s`,
        `${cpuSeconds.toFixed(1)} s`,
        fewer === undefined ? "" : `${(cpuSeconds / fewer).toFixed(1)}×`,
        `${Math.round(megabytes)} MB`,
      ]);
      fewer = cpuSeconds;
    }
  }
} finally {
  await rm(folder, { recursive: true });
}
printTable(["Input", "Logs", "File", "Time", "CPU time", "CPU growth", "Peak memory"], rows);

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
  "onchain describe": runs(BIN, "describe"),
  "onchain search send": runs(BIN, "search", "send"),
});
printTable(
  ["Command", "Time"],
  Object.entries(starts).map(([command, ms]) => [`\`${command}\``, `${Math.round(ms)} ms`]),
);
