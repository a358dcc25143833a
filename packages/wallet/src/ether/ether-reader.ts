import { type Address, askHead, type ChainRules, type Transport } from "@x/evm";
import type { Entry, EntryKind } from "../movement.js";
import { AccountStates } from "./account-states.js";
import type { BlindSpots } from "./blind-spots.js";
import { BlockReader } from "./block-reader.js";
import { Fork } from "./fork.js";
import { type Limits, type Located, Locator } from "./locate.js";
import type { Span } from "./span.js";

/** Whose ether to find, and which of it. */
export interface EtherSearch extends Limits {
  readonly accounts: readonly Address[];
  readonly range: Span;
  readonly rules: ChainRules;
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
  readonly #fork: Fork;
  readonly #locator: Locator;
  readonly #blocks: BlockReader;

  private constructor(
    node: Transport,
    readonly search: EtherSearch,
    readonly states: AccountStates,
    readonly blindSpots: BlindSpots,
  ) {
    this.#fork = new Fork(node, search.range);
    this.#locator = new Locator(node, states, blindSpots, search);
    this.#blocks = new BlockReader(node, { ...search, head: states.head }, blindSpots);
  }

  /** Probes the node's old state. What a reading cannot see goes into `blindSpots`. */
  static async open(
    node: Transport,
    search: EtherSearch,
    blindSpots: BlindSpots,
  ): Promise<EtherReader> {
    const { from, to } = search.range;
    const head = Math.max(await askHead(node), to);
    const states = await AccountStates.from(node, Math.max(from - 1, 0), head);
    return new EtherReader(node, search, states, blindSpots);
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
    const { accounts, checksBalances } = this.search;
    const { entries, lacksTraces, lacksReward } = await this.#blocks.read(block, isLogged);
    if (isLogged) return entries;
    const span = { from: block, to: block };
    const checked = checksBalances
      ? accounts.filter((each) => this.#check(each, block, entries))
      : [];
    const isChecked = checked.length === accounts.length;
    if (lacksReward && !isChecked) this.blindSpots.add("withdrawals", span);
    if (!lacksTraces) return entries;
    // Only code makes inner calls, and what an account without it was paid shows in its balance.
    const mayHaveCode = accounts.some((account) =>
      [block - 1, block].some((each) => this.states.hasCode({ account, block: each })),
    );
    const gaps: EntryKind[] = isChecked ? [] : ["received"];
    this.blindSpots.add("untraced", span, mayHaveCode ? undefined : gaps);
    return entries;
  }

  /** Holds a block's entries against an account's balances. False if the node does not have them. */
  #check(account: Address, block: number, entries: readonly Entry[]): boolean {
    const after = this.states.at({ account, block });
    const before = this.states.at({ account, block: block - 1 });
    if (after === undefined || before === undefined) return false;
    let excess = after.balance - before.balance;
    for (const { from, to, amount } of entries) {
      if (to === account) excess -= amount;
      if (from === account) excess += amount;
    }
    if (excess !== 0n) this.blindSpots.addUnexplained(block, excess);
    return true;
  }
}
