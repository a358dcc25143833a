import { isRecord } from "@x/descripex/toolkit";
import { askAll, readCount, type Transport, toQuantity } from "@x/evm";
import { type Entry, isoTime } from "../movement.js";

const DAY = 86_400;

function askTimes(node: Transport, blocks: readonly number[]): Promise<number[]> {
  const calls = blocks.map((block) => ({
    method: "eth_getBlockByNumber",
    params: [toQuantity(block), false],
    read: (result: unknown) => (isRecord(result) ? readCount(result.timestamp) : null) ?? undefined,
  }));
  return askAll(node, calls);
}

function knownTimes(entries: readonly Entry[]): Map<number, number> {
  const times = new Map<number, number>();
  for (const { blockNumber, timestamp } of entries) {
    // Some nodes write zero in a log where they do not know.
    if (timestamp) times.set(blockNumber, timestamp);
  }
  return times;
}

async function fill(node: Transport, times: Map<number, number>, blocks: number[]): Promise<void> {
  const missing = [...new Set(blocks)].filter((block) => !times.has(block));
  (await askTimes(node, missing)).forEach((time, index) => {
    times.set(missing[index] as number, time);
  });
}

/** The entries with their ISO times. Only blocks whose time no entry has are asked for. */
export async function withTimes(
  node: Transport,
  entries: readonly Entry[],
): Promise<(Entry & { time: string })[]> {
  const times = knownTimes(entries);
  await fill(
    node,
    times,
    entries.map(({ blockNumber }) => blockNumber),
  );
  return entries.map((each) => ({ ...each, time: isoTime(times.get(each.blockNumber) as number) }));
}

/**
 * The UTC date of each block of some entries that are in order. All blocks between two of one day
 * are of that day, so few are asked for.
 */
export async function datesOf(
  node: Transport,
  entries: readonly Entry[],
): Promise<Map<number, string>> {
  const times = knownTimes(entries);
  const dates = new Map<number, string>();
  const timeOf = (block: number | undefined): number => times.get(block as number) as number;
  let runs = [[...new Set(entries.map(({ blockNumber }) => blockNumber))]];
  while (runs.length > 0) {
    await fill(
      node,
      times,
      runs.flatMap((run) => [run[0], run.at(-1)] as number[]),
    );
    runs = runs.flatMap((run) => {
      const [first, last] = [timeOf(run[0]), timeOf(run.at(-1))];
      if (Math.floor(first / DAY) !== Math.floor(last / DAY)) {
        return [run.slice(0, run.length >> 1), run.slice(run.length >> 1)];
      }
      const date = isoTime(first).slice(0, 10);
      for (const block of run) dates.set(block, date);
      return [];
    });
  }
  return dates;
}
