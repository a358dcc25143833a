import { isApiError } from "@x/descripex";
import type { Hex } from "@x/evm";
import type { Log, LogInput } from "../parse/log.js";
import { readLog } from "../parse/read-log.js";
import { readCount } from "../parse/read-values.js";
import type { Span } from "./blocks.js";
import { Doubt } from "./node.js";

/** A log from the node, with its place in the chain. */
export interface ChainLog {
  readonly log: Log;
  /** As the node sent it, for `onSkip`. */
  readonly original: LogInput;
  readonly blockNumber: number;
  readonly transactionIndex: number;
  readonly logIndex: number;
}

/** Checks what a node gave as a span's logs, less other events. Throws a {@link Doubt} if wrong. */
export function readChainLogs(reply: readonly unknown[], span: Span): ChainLog[] {
  const logs = reply.flatMap((original, index) => {
    const log = readOne(original, index);
    if (log === null) return [];
    const { blockNumber, blockHash, logIndex } = log;
    if (blockNumber === null || logIndex === null) {
      throw new Doubt("bad_reply", "The node sent a log with no blockNumber or no logIndex.");
    }
    const isOtherBlock = span.hash !== undefined && blockHash !== null && blockHash !== span.hash;
    if (isOtherBlock && log.removed) return [];
    // Dropping a stray would hide that this is the answer to another question, from a cache or from a
    // node that has moved the range to the blocks it has.
    if (blockNumber < span.from || blockNumber > span.to || isOtherBlock) {
      const asked = span.hash ?? `${span.from} to ${span.to}`;
      throw new Doubt("bad_reply", `Asked for ${asked}, the node sent a log of another block.`);
    }
    const { transactionIndex } = original as { transactionIndex?: unknown };
    return {
      log,
      original: original as LogInput,
      blockNumber,
      transactionIndex: readCount(transactionIndex) ?? 0,
      logIndex,
    };
  });
  // A block asked for by its hash is wanted even if it has left the chain.
  return span.hash === undefined ? dropRemoved(logs) : logs;
}

function readOne(original: unknown, index: number): Log | null {
  try {
    return readLog(original, index);
  } catch (error) {
    if (!isApiError(error)) throw error;
    throw new Doubt("bad_reply", `The node sent a malformed log: ${error.message}`);
  }
}

// A removed log also cancels the copy that says that it is there.
function dropRemoved(logs: ChainLog[]): ChainLog[] {
  const name = ({ log }: ChainLog): string =>
    `${log.blockHash ?? log.blockNumber} ${log.transactionHash} ${log.logIndex}`;
  const removed = new Set(logs.filter(({ log }) => log.removed).map(name));
  return removed.size === 0 ? logs : logs.filter((each) => !removed.has(name(each)));
}

/** Throws a {@link Doubt} if logs come from two versions of one block. */
export function checkOneChain(logs: readonly ChainLog[]): void {
  const hashes = new Map<number, Hex>();
  for (const { blockNumber, log } of logs) {
    if (log.blockHash === null) continue;
    const hash = hashes.get(blockNumber);
    if (hash === undefined) hashes.set(blockNumber, log.blockHash);
    else if (hash !== log.blockHash) throw reorganised(blockNumber);
  }
}

/** The doubt that a block has been replaced. */
export function reorganised(blockNumber: number): Doubt {
  return new Doubt("reorganised", `The node keeps giving two versions of block ${blockNumber}.`);
}

/** Logs in chain order, each once. */
export function inChainOrder(logs: readonly ChainLog[]): ChainLog[] {
  return logs
    .toSorted(compare)
    .filter((each, i, sorted) => i === 0 || compare(sorted[i - 1] as ChainLog, each) !== 0);
}

// Some nodes count logIndex within a transaction, and a transaction may make the same transfer
// twice. So only a log with the same place and the same content is a repeat.
function compare(a: ChainLog, b: ChainLog): number {
  const order =
    a.blockNumber - b.blockNumber ||
    a.transactionIndex - b.transactionIndex ||
    a.logIndex - b.logIndex;
  if (order !== 0) return order;
  const [first, second] = [contentOf(a.log), contentOf(b.log)];
  return first === second ? 0 : first < second ? -1 : 1;
}

function contentOf({ transactionHash, address, topics, data }: Log): string {
  return `${transactionHash} ${address} ${topics} ${data}`;
}
