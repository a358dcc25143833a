import { isApiError } from "@x/descripex";
import type { Hex } from "@x/evm";
import { matches, type Query } from "../filter/query.js";
import { Doubt, reorganised } from "../nodes/doubt.js";
import type { Log, LogInput } from "../parse/log.js";
import { readLog } from "../parse/read-log.js";
import { readBytes, readCount } from "../parse/read-values.js";
import { TRANSFER } from "../topics.js";
import type { Span } from "./span.js";

/** A log from the node, with its place in the chain. */
export interface ChainLog {
  readonly log: Log;
  /** As the node sent it, for `onSkip`. */
  readonly original: LogInput;
  readonly blockNumber: number;
  readonly transactionIndex: number;
  readonly logIndex: number;
}

/**
 * Checks what a node gave as a span's logs, and keeps those that a query selects. Throws a
 * {@link Doubt} if it is wrong.
 */
export function readChainLogs(
  reply: readonly unknown[],
  span: Span,
  queries: readonly Query[],
): ChainLog[] {
  const logs = reply.flatMap((original, index) => {
    const log = readOne(original, index, queries);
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
  const present = span.hash === undefined ? dropRemoved(logs) : logs;
  return present.filter(({ log }) => queries.some((query) => matches(query, log)));
}

function readOne(original: unknown, index: number, queries: readonly Query[]): Log | null {
  try {
    return readLog(original, index) ?? readOtherEvent(original as LogInput, index, queries);
  } catch (error) {
    if (!isApiError(error)) throw error;
    throw new Doubt("bad_reply", `The node sent a malformed log: ${error.message}`);
  }
}

function readOtherEvent(original: LogInput, index: number, queries: readonly Query[]): Log | null {
  const given: readonly unknown[] = Array.isArray(original.topics) ? original.topics : [];
  const event = readBytes(given[0], 32) as Hex;
  if (!queries.some(({ topics: [events] }) => events?.has(event) ?? true)) return null;
  const topics = given.filter((topic) => topic !== null).map((topic) => readBytes(topic, 32));
  if (topics.includes(undefined)) throw new Doubt("bad_reply", "The node sent a malformed topic.");
  // readLog stops at the first topic of another event, so it is shown a transfer's.
  const log = readLog({ ...original, topics: [TRANSFER] }, index) as Log;
  return { ...log, topics: topics as Hex[] };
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

/** Logs in chain order, each once. */
export function inChainOrder(logs: readonly ChainLog[]): ChainLog[] {
  return logs
    .toSorted(compare)
    .filter((each, i, sorted) => i === 0 || compare(sorted[i - 1] as ChainLog, each) !== 0);
}

/** The first block of which two lists in chain order say different things, if there is one. */
export function firstDifference(
  a: readonly ChainLog[],
  b: readonly ChainLog[],
): number | undefined {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const [ours, theirs] = [a[i], b[i]];
    if (ours && theirs && isSameEvent(ours.log, theirs.log)) continue;
    return Math.min(ours?.blockNumber ?? Infinity, theirs?.blockNumber ?? Infinity);
  }
  return undefined;
}

// logIndex is left out, as two honest nodes may count it differently.
function isSameEvent(a: Log, b: Log): boolean {
  const isSameBlock =
    a.blockNumber === b.blockNumber &&
    (a.blockHash === b.blockHash || a.blockHash === null || b.blockHash === null);
  return isSameBlock && contentOf(a) === contentOf(b);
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
