import { least } from "../bigint-order.js";
import { type Account, costsOf, FEES } from "../entry.js";
import { spentAfter } from "../journal/charges.js";
import type { Query } from "../journal/database.js";
import { unsettledEntries } from "../journal/read-entries.js";
import type { Limit, Rules } from "./policy.js";

/** Amounts by the key of their asset, with fees under a key of their own. */
export type Costs = ReadonlyMap<string, bigint>;

/** How a limit stands. */
export interface Allowance {
  readonly limit: Limit;
  /** Below zero where a limit was lowered, or a payment cost more than could be foreseen. */
  left: bigint;
  /** What open payments hold of it. */
  readonly reserved: bigint;
  /** When the oldest payment in its period leaves that period. */
  readonly growsAt: number | null;
}

/** The sum of the costs under some keys. */
export function costUnder(keys: readonly string[], costs: Costs): bigint {
  return keys.reduce((sum, key) => sum + (costs.get(key) ?? 0n), 0n);
}

/** How each limit stands. It holds until the end of the transaction that `query` belongs to. */
export async function readBudget(
  query: Query,
  account: Account,
  rules: Rules | null,
  now: number,
): Promise<Allowance[]> {
  if (rules === null) return [];
  const open = (await unsettledEntries(query, account)).map(costsOf);
  const budget: Allowance[] = [];
  for (const limit of rules.limits) {
    const { most, period, counts } = limit;
    if (period === "payment") {
      budget.push({ limit, left: most.amount, reserved: 0n, growsAt: null });
      continue;
    }
    const reserved = open.reduce((sum, costs) => sum + costUnder(counts, costs), 0n);
    let left = most.amount - reserved;
    let oldest = Infinity;
    for (const key of counts) {
      const spent = await spentAfter(query, account, key, Math.max(-1, now - period));
      left -= spent.amount;
      oldest = Math.min(oldest, spent.firstAt ?? Infinity);
    }
    const growsAt = oldest + period;
    budget.push({ limit, left, reserved, growsAt: Number.isFinite(growsAt) ? growsAt : null });
  }
  return budget;
}

/** The least of `most` and what the limits leave for further fees. */
export function roomForFees(budget: readonly Allowance[], most: bigint): bigint {
  return budget
    .filter(({ limit }) => limit.counts.includes(FEES))
    .reduce((room, { left }) => least(room, left), most);
}
