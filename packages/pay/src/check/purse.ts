import { ApiError } from "@x/descripex";
import { show } from "../amounts.js";
import { type Balances, COIN, drawOn, promised } from "../chain/funds.js";
import type { View } from "../chain/view.js";
import { type Asset, assetKey, coinSum } from "../entry.js";
import type { Query } from "../journal/database.js";
import { entriesFromNonce } from "../journal/read-entries.js";
import { type Allowance, type Costs, costUnder, readBudget } from "../policy/budget.js";
import { overLimit } from "../policy/refusals.js";
import type { Books } from "../session.js";

/** A limit or a balance that a payment does not fit in. */
export interface Shortfall {
  /** The same for all payments that draw on one sum; `null` for a limit on each payment alone. */
  readonly pool: Allowance | string | null;
  error(): ApiError;
}

/** What the limits and the balances leave, within one transaction of the journal. */
export interface Purse {
  /** Limits first, then balances. */
  shortfalls(asset: Asset, costs: Costs): Shortfall[];
  /** The coin that the sender has left once all open payments are mined at their worst. */
  coinLeft(): bigint;
  /** Whether the limits of an asset would hold if a payment and the open ones took twice as much. */
  fitsTwice(key: string, costs: Costs): boolean;
  take(costs: Costs): void;
  /** Gives the limits back what an open payment holds, whose nonce is used. */
  release(costs: Costs): void;
}

export async function openPurse(
  query: Query,
  { account, rules, names }: Books,
  view: View,
  balances: Balances,
): Promise<Purse> {
  const budget = await readBudget(query, account, rules, view.limitsAt);
  const unmined = await entriesFromNonce(query, account, view.mined);
  const owed = new Map([...balances.keys()].map((key) => [key, promised(key, unmined)]));
  const taken = new Map<string, bigint>();

  function overLimits(costs: Costs): Shortfall[] {
    return budget.flatMap((allowance) => {
      const { counts, period } = allowance.limit;
      const cost = costUnder(counts, costs);
      const listed = period === "payment" ? 0n : costUnder(counts, taken);
      const left = allowance.left - listed;
      if (cost === 0n || cost <= left) return [];
      const error = (): ApiError => overLimit(names, { ...allowance, left }, cost, listed);
      return [{ pool: period === "payment" ? null : allowance, error }];
    });
  }

  function overBalance(asset: Asset, costs: Costs): Shortfall[] {
    const key = assetKey(asset);
    const balance = balances.get(key);
    const [cost, listed, open] = [drawOn(key, costs), drawOn(key, taken), owed.get(key) ?? 0n];
    if (balance === undefined || cost + listed + open <= balance) return [];
    const text = (amount: bigint): string => show(names, asset, amount).text;
    const error = (): ApiError => {
      const needs = [
        `This payment needs ${text(cost)}${key === COIN ? ", with the most that its fee can be" : ""}`,
        listed > 0n && `the rows before it need ${text(listed)}`,
        open > 0n && `open payments need ${text(open)}`,
      ];
      const message = `${needs.filter(Boolean).join("; ")}. The sender has ${text(balance)}.`;
      return new ApiError("would_fail", message, {
        reason: "insufficient_funds",
        details: { balance: text(balance), needed: text(cost + listed + open) },
      });
    };
    return [{ pool: key, error }];
  }

  return {
    shortfalls: (asset, costs) => [
      ...overLimits(costs),
      ...(asset.token === null ? [] : overBalance(asset, costs)),
      ...overBalance(coinSum(0n), costs),
    ],
    coinLeft: () => (balances.get(COIN) ?? 0n) - (owed.get(COIN) ?? 0n) - drawOn(COIN, taken),
    fitsTwice: (key, costs) =>
      budget.every(({ limit: { counts, period }, left, reserved }) => {
        if (period === "payment" || !counts.includes(key)) return true;
        const [cost, listed] = [costUnder(counts, costs), costUnder(counts, taken)];
        return reserved + listed === 0n || reserved + 2n * (listed + cost) <= left;
      }),
    take(costs) {
      for (const [key, cost] of costs) taken.set(key, (taken.get(key) ?? 0n) + cost);
    },
    release(costs) {
      for (const allowance of budget) {
        const { counts, period } = allowance.limit;
        if (period !== "payment") allowance.left += costUnder(counts, costs);
      }
    },
  };
}
