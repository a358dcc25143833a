import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { askBlock, type BlockHeader, backoff, sleep } from "@x/evm";
import { EVERY_LOG, type Query } from "../filter/query.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import { readBytes } from "../parse/read-values.js";
import { isInformative } from "./bloom.js";
import { getLogs, ifAnswered } from "./get-logs.js";
import type { Reading } from "./log-reader.js";
import { askBlockReceipts, logsIn } from "./receipts.js";
import { type Span, widthOf } from "./span.js";

// Where in a span to look for a block with logs, as shares of its width. Old blocks often have none.
const SAMPLES = [0, 1 / 64, 1 / 8, 1 / 2];
// Few nodes prune blocks that are less deep, so logs that are missing there are most often yet to come.
const RECENT = 10_000;
// One empty answer may be a gateway's passing fault.
const TRIES = 3;

/**
 * Whether a node finds a log that a block is known to have, or `undefined` if none is known. The
 * request names the log, as Erigon answers only such requests from its index.
 */
export async function findsKnownLog(node: Node, header: BlockHeader): Promise<boolean | undefined> {
  if (!header.transactions?.length) return undefined;
  const block = { from: header.number, to: header.number };
  const receipts = await ifAnswered(askBlockReceipts(node, { ...block, hash: header.hash }));
  const query = queryFor(logsIn(receipts ?? [])[0]);
  if (query === undefined && !isInformative(header.logsBloom)) return undefined;
  const logs = await ifAnswered(getLogs(node, query ?? EVERY_LOG, block, { waitsForBlock: false }));
  return logs ? logs.length > 0 : undefined;
}

function queryFor(log: unknown): Query | undefined {
  if (!isRecord(log) || !Array.isArray(log.topics)) return undefined;
  const [address, event] = [readBytes(log.address, 20), readBytes(log.topics[0], 32)];
  return address && { address: new Set([address]), topics: event ? [new Set([event])] : [] };
}

/**
 * Finds out whether a node's index of logs covers a span that is read in ranges. For blocks that
 * they have pruned, or not yet indexed, some nodes answer with no logs and no error.
 */
export class LogIndex {
  readonly #node: Node;
  readonly #span: Span;
  #survey: Promise<void> | undefined;
  // A block whose logs the node is known to have pruned.
  #pruned: number | undefined;

  constructor(node: Node, span: Span) {
    this.#node = node;
    this.#span = span;
  }

  /** The outcome of `read`, unless the node may have left out logs of that part of the span. */
  async guard(part: Span, read: () => Promise<Reading>): Promise<Reading> {
    if (this.#pruned !== undefined) return this.#requireKept(part).then(read);
    const reading = await read();
    this.#survey ??= this.#sample(reading).catch((error: unknown) => {
      this.#survey = undefined;
      throw error;
    });
    await this.#survey;
    await this.#requireKept(part);
    return reading;
  }

  async #sample({ logs }: Reading): Promise<void> {
    const { from, to } = this.#span;
    const isRecent = (block: number): boolean => block > this.#node.head - RECENT;
    // The blocks of the logs that the node has just given need no further proof.
    const lowest = Math.min(to, logs[0]?.blockNumber ?? to);
    const hasEnd = logs.at(-1)?.blockNumber === to;
    const samples = SAMPLES.map((share) => from + Math.floor(share * widthOf(this.#span)));
    const [start, end] = await Promise.all([
      this.#firstVerdict([...new Set(samples)].filter((block) => block < lowest)),
      hasEnd
        ? { block: to, isFound: true }
        : this.#firstVerdict(isRecent(to) || logs.length === 0 ? [to] : []),
    ]);
    const gap = [start, end].find((verdict) => verdict?.isFound === false)?.block;
    if (gap === undefined) return;
    if (isRecent(gap) && !end?.isFound)
      throw new Doubt(
        "node_behind",
        `${this.#lack(gap)} It has not indexed them yet, or has pruned them.`,
      );
    this.#pruned = gap;
  }

  // Pruning takes the oldest blocks, so a part is whole if the node has the logs of its start.
  async #requireKept({ from }: Span): Promise<void> {
    if (this.#pruned === undefined) return;
    const starts = from > this.#pruned ? [from, from + 1, from + 2, from + 3] : [];
    if ((await this.#firstVerdict(starts))?.isFound) return;
    const message = `${this.#lack(this.#pruned)} It may have pruned them. Start at a later block, or use an archive node.`;
    throw new ApiError("rpc_error", message, { reason: "no_history" });
  }

  async #firstVerdict(
    blocks: readonly number[],
  ): Promise<{ block: number; isFound: boolean } | undefined> {
    for (const block of blocks) {
      const isFound = await this.#probe(block);
      if (isFound !== undefined) return { block, isFound };
    }
    return undefined;
  }

  async #probe(block: number): Promise<boolean | undefined> {
    for (let count = 1; ; count++) {
      // Each time anew, since the block may have been replaced.
      const header = await ifAnswered(askBlock(this.#node, block));
      const isFound = header ? await findsKnownLog(this.#node, header) : undefined;
      if (isFound !== false || count === TRIES) return isFound;
      await sleep(backoff(count), this.#node.signal);
    }
  }

  #lack(block: number): string {
    return `${this.#node.host} gives no logs for block ${block}, though that block has some.`;
  }
}
