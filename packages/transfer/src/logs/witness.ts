import { isRecord } from "@x/descripex/toolkit";
import { askBlock, type BlockHeader, isBehind, isRpcFailure, sleep } from "@x/evm";
import { EVERY_LOG, matches, type Query } from "../filter/query.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import { readBytes } from "../parse/read-values.js";
import { bloomOf, isInformative, mayHold } from "./bloom.js";
import { type ChainLog, inChainOrder, readChainLogs } from "./chain-logs.js";
import { getLogs, ifAnswered } from "./get-logs.js";
import { askBlockReceipts, askEachReceipt, ifOffered, logsIn, type Receipt } from "./receipts.js";
import { type Span, TIP_DEPTH } from "./span.js";

// Where a node offers nothing to check its logs against, it gets this long to index a block.
const PAUSE = 2000;

/** A block's logs from another source than a filtered `eth_getLogs`, unchecked. */
interface Evidence {
  readonly logs: readonly unknown[];
  /** Whether the node has got to the block's last transaction, or `undefined` if it cannot show. */
  readonly isFinished: boolean | undefined;
}

/**
 * Checks what `eth_getLogs` gave for a new block. A node may serve a header before it has indexed
 * the block's logs, and until then it answers with none, or some, and no error.
 */
export class Witness {
  readonly #node: Node;
  readonly #queries: readonly Query[];
  readonly #read: (block: Span) => Promise<ChainLog[]>;
  #offersBlockReceipts = true;
  #hasWrongBlooms = false;
  #hasSeenBloom = false;
  // When each block that lacks a receipt was first seen so, by its hash.
  readonly #unfinishedSince = new Map<string, number>();

  constructor(node: Node, queries: readonly Query[], read: (block: Span) => Promise<ChainLog[]>) {
    this.#node = node;
    this.#queries = queries;
    this.#read = read;
  }

  /** `given`, or the block's logs if it has more. Throws a {@link Doubt} until the node has them all. */
  async complete(header: BlockHeader, given: ChainLog[]): Promise<ChainLog[]> {
    this.#hasSeenBloom ||= isInformative(header.logsBloom);
    if (this.#isWhole(header, given)) return given;
    const { number, hash } = header;
    const block = { from: number, to: number, hash };
    const evidence = await this.#gather(header, block);
    // Never a mixture: the two sources may number a log differently, and it would count twice.
    const longer = (a: ChainLog[], b: ChainLog[]): ChainLog[] => (b.length > a.length ? b : a);
    const logs = longer(given, inChainOrder(readChainLogs(evidence.logs, block, this.#queries)));
    if (evidence.isFinished !== false) this.#unfinishedSince.delete(hash);
    if (evidence.isFinished) return logs;
    if (evidence.isFinished === false) {
      const lacksNoLog = this.#lacksOnlyReceipts(header, block, evidence);
      if (lacksNoLog || (await this.#hasMovedOn(header)))
        return longer(logs, await this.#read(block));
      const problem = `${this.#node.host} has block ${number}, but not yet all its logs and receipts.`;
      throw new Doubt("node_behind", problem);
    }
    return longer(logs, await this.#readLater(header, block));
  }

  async #readLater(header: BlockHeader, block: Span): Promise<ChainLog[]> {
    const node = this.#node;
    // Some nodes answer with an empty list for a block that they do not have yet, or have dropped.
    const requireKnown = async (): Promise<void> => {
      if ((await askBlock(node, header.hash)) !== null) return;
      throw new Doubt("node_behind", `${node.host} does not have block ${header.number}.`);
    };
    if (header.transactions?.length && !this.#isOld(header)) {
      await requireKnown();
      await sleep(PAUSE, node.signal);
    }
    const logs = await this.#read(block);
    await requireKnown();
    return logs;
  }

  // Whether the header alone shows that nothing is missing.
  #isWhole({ logsBloom, transactions }: BlockHeader, given: readonly ChainLog[]): boolean {
    const logs = given.map(({ log }) => log);
    const bloom = isInformative(logsBloom) ? logsBloom : null;
    if (bloom === null && transactions?.length === 0) return true;
    return this.#queries.every((query) => {
      const own = logs.filter((log) => matches(query, log));
      if (bloom !== null && !mayHold(bloom, query)) {
        this.#hasWrongBlooms ||= own.length > 0;
        return !this.#hasWrongBlooms || transactions?.length === 0;
      }
      // Without a list of transactions, only a bloom can show that there should be logs.
      if (transactions === null) return own.length > 0 || !logsBloom || !mayHold(logsBloom, query);
      const seen = new Set<unknown>(own.map(({ transactionHash }) => transactionHash));
      const hasAll = own.length > 0 && transactions.every((each) => seen.has(readBytes(each, 32)));
      return hasAll && (bloom === null || bloom === bloomOf(logs));
    });
  }

  async #gather(header: BlockHeader, block: Span): Promise<Evidence> {
    const { logsBloom, transactions } = header;
    const hashes = transactions?.map((each) => readBytes(each, 32)) ?? [];
    // A node works through a block in order. Some chains give no receipt for certain transactions.
    const countDone = (items: readonly unknown[]): number => {
      const seen = new Set(items.map(transactionOf));
      return hashes.findLastIndex((hash) => seen.has(hash)) + 1;
    };
    const hasLogs = isInformative(logsBloom);

    const together = hashes.length > 0 ? await this.#askTogether(block) : [];
    if (together.length > 0) {
      const logs = logsIn(together);
      const hasLast = countDone(together) === hashes.length;
      return { logs, isFinished: hasLast && (logs.length > 0 || !hasLogs) };
    }
    const all = await ifAnswered(getLogs(this.#node, EVERY_LOG, block));
    // A log that names no transaction might come again with a receipt.
    const indexed = (all ?? []).filter((log) => hashes.length === 0 || transactionOf(log));
    const rest = hashes.slice(countDone(indexed));
    const receipts = rest.length > 0 ? await askEachReceipt(this.#node, rest) : [];
    const logs = [...indexed, ...logsIn(receipts ?? [])];
    if (hasLogs && all !== undefined && logs.length === 0) return { logs, isFinished: false };
    if (receipts === undefined || hashes.length === 0) return { logs, isFinished: undefined };
    // Each must be there: the node may have got to the block between two of these requests.
    return { logs, isFinished: receipts.length === rest.length };
  }

  // None if the node lacks them, or lacks a method for them that takes a hash.
  async #askTogether(block: Span): Promise<Receipt[]> {
    if (!this.#offersBlockReceipts) return [];
    try {
      const receipts = await ifOffered(askBlockReceipts(this.#node, block));
      this.#offersBlockReceipts = receipts !== undefined;
      return receipts ?? [];
    } catch (error) {
      if (isRpcFailure(error) && (error.reason === "bad_reply" || isBehind(error))) return [];
      throw error;
    }
  }

  // Some chains give no receipt for certain transactions. That is believed once the node has had
  // time and has gone on, if the logs at hand make up the header's whole bloom.
  #lacksOnlyReceipts(
    { number, hash, logsBloom }: BlockHeader,
    block: Span,
    seen: Evidence,
  ): boolean {
    if (!this.#hasSeenBloom || this.#hasWrongBlooms || number >= this.#node.head) return false;
    const logs = readChainLogs(seen.logs, block, [EVERY_LOG]).map(({ log }) => log);
    if (bloomOf(logs) !== logsBloom) return false;
    const since = this.#unfinishedSince.get(hash) ?? Date.now();
    if (Date.now() - since < PAUSE) this.#unfinishedSince.set(hash, since);
    else this.#unfinishedSince.delete(hash);
    return !this.#unfinishedSince.has(hash);
  }

  // A receipt that never comes must not hold a watch up for good.
  async #hasMovedOn(header: BlockHeader): Promise<boolean> {
    if (!this.#isOld(header)) return false;
    const node = this.#node;
    const [own, latest] = await Promise.all([
      askBlock(node, header.number),
      askBlock(node, "latest"),
    ]);
    if (own?.hash !== header.hash || !latest?.transactions?.length) return false;
    return Boolean((await askEachReceipt(node, latest.transactions.slice(0, 1)))?.length);
  }

  #isOld({ number }: BlockHeader): boolean {
    return number <= this.#node.head - TIP_DEPTH;
  }
}

function transactionOf(logOrReceipt: unknown): unknown {
  return isRecord(logOrReceipt) ? readBytes(logOrReceipt.transactionHash, 32) : null;
}
