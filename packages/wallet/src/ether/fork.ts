import { isRpcFailure, readCount, type Transport, toQuantity } from "@x/evm";
import { COIN_SOURCES } from "../logs/coin-tokens.js";
import { TRANSFER } from "../logs/events.js";
import { recordsOf } from "./replies.js";
import { newestOf, type Span } from "./span.js";

// Enough blocks to hold a payment on most chains, and few enough for any provider's limit.
const SAMPLE = 8;

/**
 * Finds from which block the chain logs every payment of its coin (EIP-7708). No node tells its
 * forks, but one such log proves it for its block and all later ones. Where no proof is found,
 * another source is used, which is slower and never wrong.
 */
export class Fork {
  #proven = Number.POSITIVE_INFINITY;
  #hasLooked = false;
  #hasSearched = false;

  constructor(
    readonly node: Transport,
    readonly range: Span,
  ) {}

  /** The first block known to log payments, or infinity. `seen` has such a log. */
  async firstLogged(seen: number | undefined): Promise<number> {
    if (seen !== undefined) this.#proven = Math.min(this.#proven, seen);
    else if (!this.#hasLooked) await this.#look(newestOf({ ...this.range, from: 0 }, SAMPLE));
    this.#hasLooked = true;
    if (this.#proven <= this.range.to && !this.#hasSearched) {
      this.#hasSearched = true;
      await this.#search();
    }
    return this.#proven;
  }

  async #search(): Promise<void> {
    let low = this.range.from;
    // Most ranges start after the fork, so the first look is at the start.
    let to = low;
    while (low < this.#proven) {
      const found = await this.#look(newestOf({ from: 0, to }, SAMPLE));
      if (!found) low = to + 1;
      to = Math.min(this.#proven - 1, Math.floor((low + this.#proven) / 2) + SAMPLE / 2);
    }
  }

  async #look({ from, to }: Span): Promise<boolean> {
    const blocks = { fromBlock: toQuantity(from), toBlock: toQuantity(to) };
    const query = { ...blocks, address: COIN_SOURCES, topics: [TRANSFER] };
    const logs = await this.node
      .request("eth_getLogs", [query], { read: (result) => recordsOf(result) ?? [] })
      .catch((error: unknown) => {
        if (isRpcFailure(error) && error.delivery === "refused") return [];
        if (isRpcFailure(error) && error.reason === "truncated") return [];
        throw error;
      });
    const before = this.#proven;
    for (const { address, blockNumber } of logs) {
      if (!COIN_SOURCES.includes(String(address).toLowerCase())) continue;
      this.#proven = Math.min(this.#proven, readCount(blockNumber) ?? before);
    }
    return this.#proven < before;
  }
}
