import { strictEqual } from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";
import { printTable } from "./measure.js";
import type { Usage } from "./transfer/stream-all.js";
import { withNode } from "./transfer/with-node.js";

const LOGS_PER_BLOCK = 160;

async function stream(rpcUrl: string, execArgv: string[]): Promise<Usage> {
  const client = fork(new URL("transfer/stream-all.js", import.meta.url), [rpcUrl], { execArgv });
  return (await once(client, "message"))[0];
}

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);

const rows: string[][] = [];
for (const logs of [100_000, 1_000_000]) {
  const profile = {
    head: logs / LOGS_PER_BLOCK - 1,
    spacing: 1,
    logsPerBlock: LOGS_PER_BLOCK,
    latency: 0,
  };
  await withNode(profile, async (rpcUrl) => {
    // Forced collections would flatter the peak, so it comes from a run without them.
    const { transfers, peakBytes } = await stream(rpcUrl, []);
    const { mostLiveBytes } = await stream(rpcUrl, ["--expose-gc"]);
    strictEqual(transfers, logs);
    rows.push([logs.toLocaleString("en"), megabytes(peakBytes), megabytes(mostLiveBytes)]);
  });
}
printTable(["Logs", "Peak of the whole process, MB", "Most live data, MB"], rows);
