import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";
import { blockAt, history } from "@x/wallet";
import { median, printTable } from "./measure.js";
import type { Usage } from "./wallet/add-up.js";
import {
  ACCOUNT,
  ADDRESS_COUNT,
  CHAINS,
  noise,
  TOKEN,
  TRANSFERS_A_BLOCK,
} from "./wallet/chains.js";

interface Cost {
  readonly requests: number;
  readonly calls: number;
  readonly seconds: number;
}

async function withChain(
  name: keyof typeof CHAINS,
  work: (rpcUrl: string) => Promise<void>,
): Promise<void> {
  const node = fork(new URL("wallet/archive-node.js", import.meta.url), [name], { execArgv: [] });
  try {
    await work((await once(node, "message"))[0]);
  } finally {
    node.disconnect();
  }
}

async function costOf(rpcUrl: string, work: () => Promise<void>): Promise<Cost> {
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  const reply = await fetch(rpcUrl, { method: "POST", body: '{"method":"bench_counts"}' });
  return { ...((await reply.json()) as Omit<Cost, "seconds">), seconds };
}

const bytesOf = (row: unknown): number =>
  JSON.stringify(row, (_, value) => (typeof value === "bigint" ? String(value) : value)).length;

const rows: string[][] = [];
function report(task: string, { requests, calls, seconds }: Cost, remark = ""): void {
  rows.push([
    task,
    requests.toLocaleString("en"),
    calls.toLocaleString("en"),
    seconds.toFixed(1),
    remark,
  ]);
}

await withChain("uneven", async (rpcUrl) => {
  const { head, timeOf } = CHAINS.uneven;
  const costs: Cost[] = [];
  for (let seed = 0; seed < 31; seed++) {
    const time = Math.floor(timeOf(0) + noise(1000 + seed) * (timeOf(head) - timeOf(0)));
    const find = async (): Promise<void> => {
      const block = await blockAt(new Date(time * 1000), { rpcUrl });
      ok(timeOf(block) <= time && time < timeOf(block + 1));
    };
    costs.push(await costOf(rpcUrl, find));
  }
  const middle = (key: keyof Cost): number => median(costs.map((cost) => cost[key]));
  const most = Math.max(...costs.map(({ calls }) => calls));
  const cost = { requests: middle("requests"), calls: middle("calls"), seconds: middle("seconds") };
  report("`blockAt` in 20 million blocks, median of 31", cost, `at most ${most} calls`);
});

await withChain("sparse", async (rpcUrl) => {
  let rowBytes = 0;
  const cost = await costOf(rpcUrl, async () => {
    const { movements } = await history({ account: ACCOUNT }, { rpcUrl });
    const blocks = movements.map(({ blockNumber }) => blockNumber);
    deepStrictEqual(blocks, CHAINS.sparse.paymentBlocks.toReversed());
    rowBytes = bytesOf(movements[0]);
  });
  report("`history`: 20 payments of ether in a million blocks", cost, `${rowBytes} bytes a row`);
});

await withChain("busy", async (rpcUrl) => {
  let rowBytes = 0;
  const newest = await costOf(rpcUrl, async () => {
    const { movements, more } = await history({ token: TOKEN }, { rpcUrl });
    deepStrictEqual(
      [movements.length, more, movements[0]?.blockNumber],
      [50, true, CHAINS.busy.head],
    );
    rowBytes = bytesOf(movements[0]);
  });
  report("`history`: the newest 50 of a million transfers", newest, `${rowBytes} bytes a row`);

  let peakBytes = 0;
  const all = await costOf(rpcUrl, async () => {
    const client = fork(new URL("wallet/add-up.js", import.meta.url), [rpcUrl], { execArgv: [] });
    const usage: Usage = (await once(client, "message"))[0];
    deepStrictEqual([usage.rows, usage.transfers], [ADDRESS_COUNT, 1_000_000]);
    strictEqual(usage.amount, String((1_000_000 * (TRANSFERS_A_BLOCK + 1)) / 2));
    ({ peakBytes } = usage);
  });
  report(
    "`totals`: a million transfers to 10,000 addresses",
    all,
    `peak of ${(peakBytes / 1e6).toFixed(0)} MB`,
  );
});

printTable(["Task", "HTTP requests", "JSON-RPC calls", "Seconds", "Also"], rows);
