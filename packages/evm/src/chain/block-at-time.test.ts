import { startDevnet } from "@x/devnet";
import { expect, onTestFinished, test } from "vitest";
import { blockAtTime, blocksOfPeriod, createTransport, readTime } from "../index.js";

const seeded = (seed) => {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
};

/** A node whose blocks have these timestamps, and that keeps none below `lowest`. */
function nodeOf(times, lowest = 0) {
  const asked = [];
  const request = async ({ params: [id] }) => {
    const number = id === "latest" ? times.length - 1 : Number(id);
    asked.push(number);
    if (number < lowest) throw { code: 4444, message: "pruned history unavailable" };
    return { number, timestamp: times[number], hash: `0x${number.toString(16).padStart(64, "0")}` };
  };
  return { node: createTransport({ provider: { request } }), asked };
}

function timesOf(length, gapAt) {
  const times = new Uint32Array(length);
  // Ethereum's own block 0 has the time 0.
  for (let number = 1, time = 1.4e9; number < length; number++) {
    time += gapAt(number);
    times[number] = time;
  }
  return times;
}

test("it agrees with a plain scan, through halts and blocks that share a second", async () => {
  const random = seeded(7);
  for (let run = 0; run < 300; run++) {
    const gap = () => [0, 0, 0, 1, 12, 5000][Math.floor(random() * 6)];
    const times = timesOf(1 + Math.floor(random() * 200), gap).subarray(run % 2);
    if (times.length === 0) continue;
    const seconds = times[Math.floor(random() * times.length)] + Math.floor(random() * 5) / 2 - 1;
    const found = await blockAtTime(nodeOf(times).node, seconds);
    expect(found?.number ?? -1).toBe(times.findLastIndex((time) => time <= seconds));
  }
});

test("20 million blocks of uneven pace take a median of at most 12 requests", async () => {
  const random = seeded(11);
  const paces = [15, 14, 30, 13, 13, 3, 12, 2, 0.25, 1];
  const times = timesOf(20_000_000, (number) => paces[Math.floor(number / 2e6)] * 2 * random());
  const counts = [];
  for (let run = 0; run < 101; run++) {
    const { node, asked } = nodeOf(times);
    const seconds = times[1 + Math.floor(random() * (times.length - 2))];
    const { number } = await blockAtTime(node, seconds);
    expect(times[number] <= seconds && times[number + 1] > seconds).toBe(true);
    counts.push(asked.length);
  }
  expect(counts.sort((a, b) => a - b)[50]).toBeLessThanOrEqual(12);
});

test("a pruned node answers for the time that it keeps, and names its lowest block otherwise", async () => {
  const times = timesOf(100_000, (number) => (number < 90_000 ? 60 : 1));
  const { node } = nodeOf(times, 70_000);
  expect((await blockAtTime(node, times[70_000])).number).toBe(70_000);
  await expect(blockAtTime(node, times[69_999])).rejects.toMatchObject({
    reason: "no_history",
    message: expect.stringContaining("70000"),
  });
});

test("on anvil, since is included, an instant's until is not, and a date is its whole day", async () => {
  const chain = await startDevnet();
  onTestFinished(() => chain.stop());
  for (const time of ["03-01T23:59:59", "03-02T00:00:00", "03-02T23:59:59", "03-03T00:00:00"]) {
    await chain.rpc("evm_mine", [Date.parse(`2061-${time}Z`) / 1000]);
  }
  const head = Number(await chain.rpc("eth_blockNumber"));
  const node = createTransport({ rpcUrl: chain.url });
  const blocksOf = async (...texts) => {
    const [since, until] = texts.map((text) => text && readTime(text, Error));
    const { fromBlock, toBlock } = await blocksOfPeriod(node, { since, until });
    return [fromBlock, toBlock];
  };
  expect(await blocksOf("2061-03-02", "2061-03-02")).toEqual([head - 2, head - 1]);
  expect(await blocksOf("2061-03-01T23:59:59", "2061-03-02T00:00")).toEqual([head - 3, head - 3]);
  expect(await blocksOf("2061-03-01T23:59:59.5", undefined)).toEqual([head - 2, head]);
  expect(await blocksOf("2061-03-02T01:00", "2061-03-02T02:00")).toEqual([head - 1, head - 2]);
  expect(await blocksOf("2070-01-01", undefined)).toEqual([head + 1, head]);
  expect(await blocksOf(undefined, "1999-01-01")).toEqual([0, -1]);
});
