import type { Address, Transport } from "@x/evm";
import type { Entry } from "../movement.js";
import { AccountStates } from "./account-states.js";
import { BlindSpots } from "./blind-spots.js";
import { BlockReader } from "./block-reader.js";
import { Fork } from "./fork.js";
import { type Limits, type Located, Locator } from "./locate.js";
import type { Span } from "./span.js";

/** Whose ether to find, and which of it. */
export interface EtherSearch extends Limits {
  readonly accounts: readonly Address[];
  readonly range: Span;
  readonly wantsFees: boolean;
  /** Whether what comes from nobody is wanted: withdrawals and rewards. */
  readonly wantsMints: boolean;
  /** Whether calls, fees, withdrawals and rewards are all that changes a balance on this chain. */
  readonly checksBalances: boolean;
}

/** A step of reading back in time. */
export interface EtherStep {
  /** The reading is done from this block on. */
  readonly from: number;
  /** What this step found. Within a block, in order. */
  readonly entries: readonly Entry[];
}

/** Finds the moves of the coin that no log shows, by the best means that the node has. */
export class EtherReader {
  readonly #blindSpots = new BlindSpots();
  readonly #states: AccountStates;
  readonly #fork: Fork;
  readonly #locator: Locator;
  readonly #blocks: BlockReader;

  constructor(
    node: Transport,
    readonly search: EtherSearch,
  ) {
    this.#states = new AccountStates(node);
    this.#fork = new Fork(node, search.range);
    this.#locator = new Locator(this.#states, this.#blindSpots, search);
    this.#blocks = new BlockReader(node, new Set(search.accounts), this.#blindSpots);
  }

  /** What could not be seen so far. */
  notes(): string[] {
    return this.#blindSpots.notes();
  }

  /**
   * Reads a span, newest first. Each call's span must be older than the last. `logged` are its
   * blocks, in order, with logs of the accounts' payments: those are never given again.
   */
  async *read(span: Span, logged: readonly number[]): AsyncGenerator<EtherStep, void> {
    const { accounts, wantsFees, wantsMints } = this.search;
    // Nothing happens in a chain's first block.
    const from = Math.max(span.from, 1);
    const fork = await this.#fork.firstLogged(logged[0]);

    const newer = { from: Math.max(from, fork), to: span.to, accounts, leads: logged };
    if (newer.from <= newer.to) {
      if (wantsFees) yield* this.#readBlocks(this.#locator.locate(newer), true);
      else if (wantsMints) yield* this.#readBlocks(this.#locator.locateBetween(newer), true);
      else yield { from: newer.from, entries: [] };
    }
    const older = { from, to: Math.min(span.to, fork - 1), accounts };
    yield* this.#readBlocks(this.#locator.locate(older), false);
  }

  async *#readBlocks(
    steps: AsyncIterable<Located>,
    isLogged: boolean,
  ): AsyncGenerator<EtherStep, void> {
    const { concurrency } = this.search;
    for await (const { from, blocks } of steps) {
      for (let start = 0; start < blocks.length; start += concurrency) {
        const group = blocks.slice(start, start + concurrency);
        const found = await Promise.all(group.map((block) => this.#readBlock(block, isLogged)));
        yield { from: group.at(-1) as number, entries: found.flat() };
      }
      yield { from, entries: [] };
    }
  }

  async #readBlock(block: number, isLogged: boolean): Promise<Entry[]> {
    const entries = await this.#blocks.read(block, isLogged);
    if (isLogged || !this.search.checksBalances) return entries;
    for (const account of this.search.accounts) {
      const after = this.#states.at({ account, block });
      const before = this.#states.at({ account, block: block - 1 });
      if (after === undefined || before === undefined) continue;
      let balance = before.balance;
      for (const { from, to, amount } of entries) {
        if (to === account) balance += amount;
        if (from === account) balance -= amount;
      }
      if (balance !== after.balance) this.#blindSpots.addUnexplained(block);
    }
    return entries;
  }
}
