import type { Hex, Verdict } from "@x/evm";
import type { Search } from "../chain/nonce-search.js";
import type { Entry } from "../entry.js";

/** What a node had against some signed bytes. */
export interface Objection {
  readonly message: string;
  readonly verdict: Verdict | null;
  /** Neither time, funds nor higher fees are known to cure it. */
  readonly mayLast: boolean;
}

/** What one call remembers between its looks at the chain. Nothing in it is needed after a crash. */
export interface Watch {
  /** Confirmations that the caller wants of these ids, in place of those that were recorded. */
  readonly confirmations: Map<string, number>;
  /** Why a payment is still pending, by id. */
  readonly notes: Map<string, string>;
  /** When this call last broadcast each hash, and what the node had against it. */
  readonly broadcasts: Map<Hex, { readonly at: number; readonly objection: Objection | null }>;
  /** Why this call cancelled a payment by itself, by id. */
  readonly cancelReasons: Map<string, string>;
  /** Since when, by `performance.now()`, the node has refused a nonce's bytes at each try. */
  readonly refusedSince: Map<number, number>;
  /** The ids that the caller cancels, and that had been cancelled before. */
  readonly cancelledAgain: Set<string>;
  /** The ids that no wait would settle. */
  readonly stuck: Set<string>;
  /** The block of each id that was seen mined, but not yet deep enough. */
  readonly shallow: Map<string, number>;
  /** By nonce. */
  readonly searches: Map<number, Search>;
  /** The head at which finality was last asked for. */
  finalityAskedAt?: Hex;
  hasCheckedChain?: boolean;
}

export function createWatch(): Watch {
  return {
    confirmations: new Map(),
    notes: new Map(),
    broadcasts: new Map(),
    cancelReasons: new Map(),
    refusedSince: new Map(),
    cancelledAgain: new Set(),
    stuck: new Set(),
    shallow: new Map(),
    searches: new Map(),
  };
}

/** How deep a payment's block must be for it to have an outcome. */
export function confirmationsFor(watch: Watch, entry: Entry): number {
  return watch.confirmations.get(entry.id) ?? entry.confirmations;
}
