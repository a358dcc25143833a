import { type BlockHeader, diagnose, isRpcFailure, type RpcFailure, rangeMayPass } from "@x/evm";
import type { Decode, Window } from "../fetch/window.js";
import { matches } from "../filter/query.js";
import { mayHold } from "../logs/bloom.js";
import type { ChainLog } from "../logs/chain-logs.js";
import type { LogReader } from "../logs/log-reader.js";
import { readBlockLogs } from "../logs/receipts.js";
import type { Node } from "../nodes/node.js";
import type { Pool } from "../pool/pool.js";
import type { Transfer } from "../transfer.js";

const NO_BLOCK = `0x${"ab".repeat(32)}`;

/** Reads blocks by their hashes, so that no fork and no lag can change what they hold. */
export class BlockReader {
  readonly #pool: Pool;
  readonly #decode: Decode<Transfer>;
  readonly #isFrank = new Map<Node, Promise<boolean>>();

  constructor(pool: Pool, decode: Decode<Transfer>) {
    this.#pool = pool;
    this.#decode = decode;
  }

  /** A window for each block, in order. Only the next few are read before they are taken. */
  async *read(headers: readonly BlockHeader[]): AsyncGenerator<Window<Transfer>, void> {
    const reach = (this.#pool.readers[0] as LogReader).node.concurrency;
    const running: Promise<Window<Transfer>>[] = [];
    for (const header of headers) {
      const window = this.#readWindow(header);
      // It may fail before its turn, or after an earlier block has.
      window.catch(() => {});
      if (running.push(window) >= reach) yield await (running.shift() as typeof window);
    }
    for (const window of running) yield await window;
  }

  async #readWindow(header: BlockHeader): Promise<Window<Transfer>> {
    const work = (reader: LogReader): Promise<ChainLog[]> => this.#readLogs(reader, header);
    const { logs } = await this.#pool.read(work, { isNearHead: true });
    // A node marks them as removed if the block has just left its chain. The rollback will say so.
    const present = logs.map((each) => ({ ...each, log: { ...each.log, removed: false } }));
    return this.#decode({ from: header.number, to: header.number }, present);
  }

  async #readLogs(reader: LogReader, header: BlockHeader): Promise<ChainLog[]> {
    const { number, hash, logsBloom, transactions } = header;
    const { node, queries } = reader;
    const block = { from: number, to: number, hash };
    const { logs } = await reader.read(block);
    const mayLackLogs = queries.some(
      (query) =>
        !logs.some(({ log }) => matches(query, log)) &&
        (transactions?.length !== 0 || (logsBloom !== null && mayHold(logsBloom, query))),
    );
    if (!mayLackLogs || (await this.#admitsUnknownBlocks(node))) return logs;
    return (await readBlockLogs(node, block, queries, header)) ?? logs;
  }

  // Most nodes refuse a hash that they do not know. From one that answers with an empty list, an
  // empty list may mean that the back end lags.
  #admitsUnknownBlocks(node: Node): Promise<boolean> {
    const ask = async (): Promise<boolean> => {
      const isRefusal = (failure: RpcFailure): boolean =>
        ["node_behind", "no_history", "unknown"].includes(diagnose(failure));
      try {
        await node.request("eth_getLogs", [{ blockHash: NO_BLOCK, topics: [] }], {
          read: () => true,
          retry: (failure) => !isRefusal(failure) && rangeMayPass(failure),
        });
        return false;
      } catch (error) {
        if (!isRpcFailure(error) || error.code === "aborted") throw error;
        // Any other failure shows nothing, so the question stays open.
        if (!isRefusal(error)) this.#isFrank.delete(node);
        return isRefusal(error);
      }
    };
    const answer = this.#isFrank.get(node) ?? ask();
    this.#isFrank.set(node, answer);
    return answer;
  }
}
