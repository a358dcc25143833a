import type { Address, Transport } from "@x/evm";
import type { AccountState, AccountStates } from "./account-states.js";
import { bisect, type Finding, type Search } from "./bisect.js";
import type { BlindSpots } from "./blind-spots.js";
import { newestOf, type Span } from "./span.js";
import { type Leads, TraceFilter } from "./trace-filter.js";

/** A step of a search that goes back in time. */
export interface Located {
  /** The search is done from this block on. */
  readonly from: number;
  /** The blocks to read that this step adds, newest first. */
  readonly blocks: readonly number[];
}

/** How much a search may ask. */
export interface Limits {
  readonly concurrency: number;
  readonly maxBlocks: number;
}

// The back end that answers `trace_filter` may lag where the one that was tested did not. So the
// chain's newest blocks are read, and each of their transactions must have a trace.
const FRESH = 4;

/**
 * Finds the blocks in which accounts moved the coin or paid a fee. Balances and nonces find most.
 * Where they cannot, `trace_filter` does, and without that every block is a candidate, within `maxBlocks`.
 */
export class Locator {
  readonly #filter: TraceFilter;
  #allowance: number;
  #newest: readonly (AccountState | undefined)[] | undefined;

  constructor(
    node: Transport,
    readonly states: AccountStates,
    readonly blindSpots: BlindSpots,
    readonly limits: Limits,
  ) {
    this.#filter = new TraceFilter(node, states);
    this.#allowance = limits.maxBlocks;
  }

  /** Every such block, as far as the node can tell. */
  async *locate(search: Search): AsyncGenerator<Located, void> {
    const { from, accounts, leads } = search;
    let { to } = search;
    // An address that has never sent may be a contract's that came and went, as some deposit
    // addresses are. Its state shows nothing of that, so traces are asked for while they are cheap.
    const unused = leads === undefined && from <= to ? await this.#neverSent(search) : [];
    while (unused.length > 0 && to >= from && this.#filter.isUnlimited) {
      const [found] = await this.#filter.next({ from, to }, accounts, 1);
      if (found === undefined) break;
      const { blocks, ...range } = found;
      yield* this.locateBetween({ ...range, accounts, leads: blocks });
      to = range.from - 1;
    }
    // A contract that is destroyed leaves no balance.
    if (to >= from && unused.some(({ balance }) => balance === 0n)) {
      this.blindSpots.add("vanished", { from, to });
    }
    yield* this.#bisect({ ...search, to }, (finding) => this.#withoutBalances(finding));
  }

  /** The leads, and what balances show between them: withdrawals and rewards, which make no call. */
  locateBetween(search: Search): AsyncGenerator<Located, void> {
    return this.#bisect(search, (finding) => {
      this.blindSpots.add("withdrawals", finding);
      return [{ from: finding.from, blocks: [] }];
    });
  }

  async #neverSent({ accounts, to }: Search): Promise<AccountState[]> {
    const points = accounts.map((account) => ({ account, block: to }));
    await this.states.load(points);
    // The first search is of the newest blocks, and its answer holds for the older ones.
    this.#newest ??= points.map((point) => this.states.at(point));
    return this.#newest.filter((state): state is AccountState => state?.nonce === 0n);
  }

  async *#bisect(
    search: Search,
    otherwise: (finding: Finding) => AsyncIterable<Located> | Iterable<Located>,
  ): AsyncGenerator<Located, void> {
    for await (const findings of bisect(this.states, search, this.limits.concurrency)) {
      let blocks: number[] = [];
      for (const finding of findings) {
        if (finding.kind === "active") blocks.push(finding.from);
        if (finding.kind === "active" || finding.kind === "quiet") continue;
        yield { from: finding.to + 1, blocks };
        blocks = [];
        yield* otherwise(finding);
      }
      yield { from: (findings.at(-1) as Finding).from, blocks };
    }
  }

  async *#withoutBalances(finding: Finding): AsyncGenerator<Located, void> {
    const { kind, from, accounts } = finding;
    let { to } = finding;
    while (to >= from && this.#allowance > 0) {
      const fresh = Math.min(FRESH, to - (this.states.head - FRESH));
      const found = fresh > 0 ? [] : await this.#leads({ from, to }, accounts);
      for (const { blocks, ...range } of found) {
        if (kind === "coded") {
          yield* this.locateBetween({ ...range, accounts, leads: blocks });
        } else {
          this.blindSpots.add("withdrawals", range);
          yield { from: range.from, blocks: blocks.toReversed() };
        }
        to = range.from - 1;
      }
      if (found.length > 0) continue;

      const count = fresh > 0 ? fresh : this.limits.concurrency;
      const range = newestOf({ from, to }, Math.min(this.#allowance, count));
      const blocks = Array.from({ length: range.to - range.from + 1 }, (_, i) => range.to - i);
      this.#allowance -= blocks.length;
      yield { from: range.from, blocks };
      to = range.from - 1;
    }
    if (to < from) return;
    this.blindSpots.add(kind === "coded" ? "passedThrough" : "unread", { from, to });
    if (kind === "coded") yield* this.locateBetween({ from, to, accounts, leads: [] });
    else yield { from, blocks: [] };
  }

  // reth allows 100 blocks at a time, which is no way to read a whole chain. So a range costs as
  // much of the allowance as a block.
  async #leads(span: Span, accounts: readonly Address[]): Promise<Leads[]> {
    const most = Math.min(this.#allowance, Math.ceil(this.limits.concurrency / 2));
    const found = await this.#filter.next(span, accounts, most);
    this.#allowance -= found.length;
    return found;
  }
}
