import { spawn } from "node:child_process";
import { once } from "node:events";
import { open } from "node:fs/promises";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";

/** What a process took, with all its threads. */
export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

const REPORT = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`;

/** Runs Node with some arguments, and its standard output going to a file. */
export async function timeProcess(args: readonly string[], output: string): Promise<Usage> {
  const file = await open(output, "w");
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", REPORT, ...args], {
    stdio: ["ignore", file.fd, "pipe"],
  });
  const [report, [code]] = await Promise.all([text(child.stderr as Readable), once(child, "exit")]);
  const seconds = (performance.now() - start) / 1000;
  await file.close();
  if (code !== 0) throw new Error(`A contender failed: ${report}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(report);
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}
