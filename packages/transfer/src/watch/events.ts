import { ApiError } from "@x/descripex";
import { sleep } from "@x/evm";
import { decodeTransfers, keepsEther, reportSkips } from "../fetch/window.js";
import { invalidFilter, type TransferFilter } from "../filter/filter.js";
import { planQueries } from "../filter/plan-queries.js";
import { type Bound, type Filter, readFilter } from "../filter/read-filter.js";
import { type IdlePool, openPool } from "../pool/open-pool.js";
import type { Transfer } from "../transfer.js";
import { type Cursor, digestFilter, invalidCursor, readCursor } from "./cursor.js";
import { Follower, type Step } from "./follower.js";
import { readWatchOptions, type WatchOptions } from "./options.js";
import { Outages } from "./outages.js";
import { findStart } from "./start.js";

/** Every transfer of some blocks, in chain order. The next such event starts at `toBlock + 1`. */
export interface TransfersEvent {
  type: "transfers";
  fromBlock: number;
  toBlock: number;
  transfers: Transfer[];
  cursor: string;
}

/** The chain was reorganised: forget all that is above `toBlock`. */
export interface RollbackEvent {
  type: "rollback";
  toBlock: number;
  cursor: string;
}

/** Whoever applies each, and stores its `cursor` in the same step, holds exactly the chain's transfers. */
export type WatchEvent = TransfersEvent | RollbackEvent;

type Options = ReturnType<typeof readWatchOptions>;

/** Checks the arguments now, and gives events that are read as they are taken. */
export function openEvents(
  givenFilter: TransferFilter,
  givenOptions: WatchOptions,
): AsyncGenerator<WatchEvent, void> {
  const filter = readFilter(givenFilter);
  const first = readFirstBlock(filter);
  const options = readWatchOptions(givenOptions);
  const digest = digestFilter(filter, keepsEther(filter, options));
  const cursor = options.cursor === undefined ? undefined : readCursor(options.cursor, digest);
  const asked = first === "earliest" ? 0 : first;
  if (cursor !== undefined && typeof asked === "number" && asked < cursor.firstBlock) {
    const problem = `comes from a watch that began at block ${cursor.firstBlock}, so it would leave out the blocks from ${asked}. Start afresh to get them.`;
    throw invalidCursor("other_filter", problem);
  }
  const nodes = openPool(planQueries(filter), options);
  return readEvents(nodes, filter, options, () => findStart(nodes.pool, first, digest, cursor));
}

function readFirstBlock({ blocks }: Filter): Bound {
  if ("first" in blocks && blocks.last === "latest") return blocks.first;
  const field =
    "hash" in blocks ? "blockHash" : typeof blocks.last === "object" ? "until" : "toBlock";
  const problem =
    'has no place in a watch, which never ends. Use streamTransfers, or "confirmations" to stay behind the head.';
  throw invalidFilter(field, problem);
}

async function* readEvents(
  nodes: IdlePool,
  filter: Filter,
  options: Options,
  start: () => Promise<Cursor>,
): AsyncGenerator<WatchEvent, void> {
  const { pool, signal } = nodes;
  const { confirmations, pollInterval, onOutage, onProgress } = options;
  const outages = new Outages(pollInterval, signal, onOutage);
  const course = { pool, confirmations, decode: decodeTransfers(filter, options) };
  let transferCount = 0;

  // The caller's callbacks run outside this, so that no error of theirs is taken for an outage.
  async function* steps(): AsyncGenerator<[Follower, Step?], never> {
    let follower: Follower | undefined;
    for (;;) {
      const began = Date.now();
      try {
        follower ??= new Follower(course, await start());
        for await (const step of follower.poll()) {
          outages.end();
          yield [follower, step];
        }
      } catch (error) {
        await outages.wait(error);
        continue;
      }
      outages.end();
      yield [follower];
      const rest = Math.min(pollInterval, began + pollInterval - Date.now());
      if (follower.isAtHead()) await sleep(Math.max(0, rest), signal);
    }
  }

  const stop = nodes.start();
  try {
    for await (const [follower, step] of steps()) {
      if (signal.aborted) break;
      if (step !== undefined && "window" in step) {
        const { from, to, items } = step.window;
        reportSkips(step.window, options);
        transferCount += items.length;
        const cursor = follower.cursor();
        yield { type: "transfers", fromBlock: from, toBlock: to, transfers: items, cursor };
      } else if (step !== undefined) {
        yield { type: "rollback", toBlock: step.rollbackTo, cursor: follower.cursor() };
      }
      const { firstBlock: fromBlock, nextBlock, head } = follower;
      onProgress?.({ fromBlock, toBlock: follower.lastBlock(), nextBlock, transferCount, head });
    }
    throw new ApiError("aborted", "The watch was aborted.");
  } finally {
    stop();
  }
}
