import type { BlockHeader } from "@x/evm";
import type { Decode, Window } from "../fetch/window.js";
import type { ChainLog } from "../logs/chain-logs.js";
import type { LogReader } from "../logs/log-reader.js";
import type { Pool } from "../pool/pool.js";
import type { Transfer } from "../transfer.js";

/** Reads blocks by their hashes, so that no fork can change what they hold. */
export class BlockReader {
  readonly #pool: Pool;
  readonly #decode: Decode<Transfer>;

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
    const { number, hash } = header;
    const block = { from: number, to: number };
    const work = async (reader: LogReader): Promise<ChainLog[]> =>
      (await reader.read({ ...block, hash })).logs;
    const given = await this.#pool.read(work, {
      first: this.#pool.furthestFirst(),
      isNearHead: true,
    });
    const logs = await this.#pool.ask(
      ({ witness }) => witness.complete(header, given.logs),
      given.readers[0],
    );
    // A node marks them as removed if the block has just left its chain. The rollback will say so.
    const present = logs.map((each) => ({ ...each, log: { ...each.log, removed: false } }));
    return this.#decode(block, present);
  }
}
