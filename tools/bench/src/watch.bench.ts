import { strictEqual } from "node:assert";
import { fetchTransfers, watchTransfers } from "@x/transfer";
import { median, printTable } from "./measure.js";
import { answer, type Call, type LiveChain, startLiveNode } from "./transfer/live-node.js";

const LATENCY = 200;
const POLL_INTERVAL = 1000;
const START = 1000;

interface Followed {
  /** For each block, milliseconds from its mining to its event. */
  readonly delays: number[];
  readonly polls: number;
  readonly requests: number;
}

/** Follows a chain that mines `blocks` blocks, one every `blockTime` milliseconds. */
async function follow(blocks: number, blockTime: number): Promise<Followed> {
  const chain: LiveChain = { head: START, spacing: 1 };
  const node = await startLiveNode(chain, { latency: LATENCY });
  const minedAt = new Map<number, number>();
  const delays: number[] = [];
  let [reports, miner] = [0, undefined as NodeJS.Timeout | undefined];
  const onProgress = (): number => reports++;
  for await (const event of watchTransfers(
    {},
    { rpcUrl: node.url, pollInterval: POLL_INTERVAL, onProgress },
  )) {
    strictEqual(event.type === "transfers" && event.transfers.length, 1);
    if (event.toBlock === START) {
      node.requests = 0;
      miner = setInterval(() => {
        if (chain.head < START + blocks) minedAt.set(++chain.head, performance.now());
      }, blockTime);
    } else if (delays.push(performance.now() - (minedAt.get(event.toBlock) as number)) === blocks)
      break;
  }
  clearInterval(miner);
  node.stop();
  // Progress is reported after each event and each poll. The first poll and the last event are not ours.
  return { delays, polls: reports - blocks, requests: node.requests };
}

const rows: (string | number)[][] = [];
for (const [name, blocks, blockTime] of [
  ["One every 1.3 s", 8, 1300],
  ["Four a second", 40, 250],
] as const) {
  const { delays, polls, requests } = await follow(blocks, blockTime);
  const times = [median(delays), Math.max(...delays), POLL_INTERVAL + 3 * LATENCY];
  rows.push([
    name,
    ...times.map((time) => time.toFixed(0)),
    ((requests - polls) / blocks).toFixed(2),
  ]);
}
printTable(
  [
    "Blocks",
    "Median delay, ms",
    "Longest, ms",
    "A poll and three round trips, ms",
    "Requests a block, beyond one a poll",
  ],
  rows,
);

async function secondsToFetch(nodeCount: number): Promise<number> {
  const chain: LiveChain = { head: 599_999, spacing: 500 };
  const manner = { latency: 50, perSecond: 20, rangeLimit: 2000 };
  const nodes = await Promise.all(
    Array.from({ length: nodeCount }, () => startLiveNode(chain, manner)),
  );
  const start = performance.now();
  const transfers = await fetchTransfers({ fromBlock: 0 }, { rpcUrl: nodes.map(({ url }) => url) });
  strictEqual(transfers.length, 1200);
  for (const node of nodes) node.stop();
  return (performance.now() - start) / 1000;
}

const [one, two] = [await secondsToFetch(1), await secondsToFetch(2)];
printTable(
  ["One rate-limited node, s", "Two, s", "Times as fast"],
  [[one.toFixed(1), two.toFixed(1), (one / two).toFixed(2)]],
);

// Ten blocks a poll, so that every block is read by its hash as at the head of a real chain.
const chain: LiveChain = { head: 0, spacing: 1 };
const provider = {
  async request(call: Call): Promise<unknown> {
    if (call.params[0] === "latest") chain.head += 10;
    return answer(chain, call);
  },
};
const memory: string[][] = [];
let longestCursor = 0;
for await (const { toBlock, cursor } of watchTransfers(
  { fromBlock: 0 },
  { provider, pollInterval: 0 },
)) {
  longestCursor = Math.max(longestCursor, cursor.length);
  if (![10_000, 50_000, 100_000].includes(toBlock)) continue;
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  const cells = [
    toBlock.toLocaleString("en"),
    ((heapUsed + external) / 1e6).toFixed(1),
    longestCursor.toLocaleString("en"),
  ];
  if (memory.push(cells) === 3) break;
}
printTable(["Blocks followed", "Live data, MB", "Longest cursor, bytes"], memory);
