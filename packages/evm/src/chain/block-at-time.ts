import { lacksHistory } from "../errors/missing-block.js";
import { isRpcFailure, toFailure } from "../rpc/failure.js";
import type { Requester } from "../rpc/transport.js";
import type { BlockHeader } from "./header.js";
import { findBlock, requireBlock } from "./look-ups.js";
import type { Time } from "./time.js";
import { TimeSearch } from "./time-search.js";

/** A block whose time is known. */
export interface TimedBlock extends BlockHeader {
  readonly timestamp: number;
}

/** The blocks of a period, both ends included. Where it has none, `fromBlock` is `toBlock + 1`. */
export interface BlocksOfPeriod {
  readonly fromBlock: number;
  readonly toBlock: number;
  /** The latest block, as the search saw it. */
  readonly head: number;
}

// A block that is missing this near the head has not arrived yet. An older one has been pruned.
const RECENT_BLOCKS = 128;

/** The last block at or before a time in seconds, or `null` if the chain began after it. */
export async function blockAtTime(
  node: Requester,
  seconds: number,
  head?: BlockHeader,
): Promise<TimedBlock | null> {
  const latest = timed(head ?? (await requireBlock(node, "latest")));
  return search(node, Math.floor(seconds), latest, [latest]);
}

/** The blocks from `since`, or else the first, to `until`, or else the latest. */
export async function blocksOfPeriod(
  node: Requester,
  { since, until }: { readonly since?: Time | undefined; readonly until?: Time | undefined },
): Promise<BlocksOfPeriod> {
  const head = timed(await requireBlock(node, "latest"));
  const seen = [head];
  const lastBefore = async (seconds: number): Promise<number> =>
    (await search(node, Math.ceil(seconds) - 1, head, seen))?.number ?? -1;
  const toBlock = until === undefined ? head.number : await lastBefore(until.end);
  const before = since === undefined ? -1 : await lastBefore(since.start);
  return { fromBlock: Math.min(before, toBlock) + 1, toBlock, head: head.number };
}

// `seen` gains each block that is read, so that a second search starts from them.
async function search(
  node: Requester,
  second: number,
  head: TimedBlock,
  seen: TimedBlock[],
): Promise<TimedBlock | null> {
  if (head.timestamp <= second) return head;
  const range = new TimeSearch(second, head);
  for (const block of seen) range.learn(block);
  for (let number = range.next(); number !== null; number = range.next()) {
    const block = await askIfKept(node, number, head);
    if (block === null) range.skipThrough(number);
    else {
      seen.push(block);
      range.learn(block);
    }
  }
  if (range.low < 0) return null;
  const found = seen.find(({ number }) => number === range.low);
  if (found !== undefined) return found;
  const note = `the time is before its lowest block, ${range.low + 1}`;
  throw failure("no_history", note);
}

async function askIfKept(
  node: Requester,
  number: number,
  head: TimedBlock,
): Promise<TimedBlock | null> {
  try {
    const look = head.number - number <= RECENT_BLOCKS ? requireBlock : findBlock;
    const block = await look(node, number);
    return block && timed(block);
  } catch (error) {
    if (isRpcFailure(error) && lacksHistory(error)) return null;
    throw error;
  }
}

function timed(block: BlockHeader): TimedBlock {
  const { timestamp } = block;
  if (timestamp === null) throw failure("bad_reply", `block ${block.number} has no timestamp`);
  return { ...block, timestamp };
}

function failure(reason: "no_history" | "bad_reply", note: string): Error {
  return toFailure({ reason, delivery: "refused", note }, "eth_getBlockByNumber", "the node", []);
}
