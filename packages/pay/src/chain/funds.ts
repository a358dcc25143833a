import { type Asset, assetKey, coinSum, costsOf, type Entry, FEES } from "../entry.js";
import { type Costs, costUnder } from "../policy/budget.js";
import type { Books } from "../session.js";
import type { View } from "./view.js";

/** What the sender holds at a view's head, by asset. A token that will not say is absent. */
export type Balances = ReadonlyMap<string, bigint>;

export const COIN = assetKey(coinSum(0n));

/** The sender's balances of the coin and of these assets. */
export async function askBalances(
  { tokens, account }: Books,
  { head }: View,
  assets: readonly Asset[],
): Promise<Balances> {
  const distinct = new Map([coinSum(0n), ...assets].map((asset) => [assetKey(asset), asset]));
  const answers = await tokens.balances(
    [...distinct.values()].map(({ token, tokenId }) => ({
      token,
      tokenId,
      account: account.sender,
    })),
    head.number,
  );
  return new Map(
    [...distinct.keys()].flatMap((key, index) => {
      const balance = answers[index];
      return typeof balance === "bigint" ? [[key, balance] as const] : [];
    }),
  );
}

/** What some costs take from the balance of one asset. Fees are paid in the coin. */
export function drawOn(key: string, costs: Costs): bigint {
  return costUnder(key === COIN ? [COIN, FEES] : [key], costs);
}

/** What payments that a balance does not yet show will take from it. */
export function promised(key: string, unmined: readonly Entry[]): bigint {
  return unmined.reduce((sum, entry) => sum + drawOn(key, costsOf(entry)), 0n);
}
