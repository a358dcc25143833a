import type { Address } from "@x/evm";
import type { Sum } from "../entry.js";

/** Who may be paid, and how much. Every limit must hold. */
export interface Policy {
  readonly chainId: number;
  /** Names or addresses. */
  readonly payees: readonly string[] | "anyone";
  /** Such as `"50 USDC per payment"`, `"0.1 ETH per day"` or `"DEED #7"`. */
  readonly limits: readonly string[];
  /** A limit for fees alone, such as `"0.01 ETH per day"`. */
  readonly fees?: string | undefined;
}

/** A limit, checked. */
export interface Limit {
  /** As the policy wrote it. */
  readonly text: string;
  readonly most: Sum;
  /** Milliseconds of a rolling period, `Infinity` for the journal's life, or each payment alone. */
  readonly period: number | "payment";
  /** The keys of the costs that count against it. */
  readonly counts: readonly string[];
}

/** A policy, checked. */
export interface Rules {
  readonly payees: ReadonlySet<Address> | "anyone";
  readonly limits: readonly Limit[];
}
