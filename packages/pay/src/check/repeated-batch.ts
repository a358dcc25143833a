import { paymentKey } from "../entry.js";
import type { Query } from "../journal/database.js";
import { countPayments, recentBatches } from "../journal/recent-batches.js";
import { appearanceOf } from "../labels/appearance.js";
import type { Order } from "../result.js";

/** Something to know before paying a list, which does not stop it. */
export interface ListWarning {
  code: "repeats_batch";
  /** The recent batch that the list repeats. */
  batch: string;
  /** How many of the list's new payments have the payee and amount of one of that batch. */
  count: number;
  message: string;
}

// Less than a month, so that a monthly payroll does not teach its user to pass over the warning.
const RECENT = 21 * 24 * 3_600_000;

/** Finds the newest recent batch of which these new payments repeat most, or that holds most of them. */
export async function findRepeatedBatch(
  query: Query,
  chainId: number,
  orders: readonly Order[],
  now: number,
): Promise<ListWarning | undefined> {
  const own = orders[0]?.batch ?? null;
  if (own === null) return undefined;
  const wanted = new Map<string, number>();
  for (const key of orders.map(paymentKey)) wanted.set(key, (wanted.get(key) ?? 0) + 1);

  for (const { batch, recordedAt } of await recentBatches(query, chainId, now - RECENT)) {
    if (appearanceOf(batch) === appearanceOf(own)) continue;
    let [size, count] = [0, 0];
    for (const [key, payments] of await countPayments(query, batch)) {
      size += payments;
      count += Math.min(payments, wanted.get(key) ?? 0);
    }
    // One payment that a long batch also has is no sign of anything.
    const isRepeat = 2 * count > size || (count > 1 && 2 * count > orders.length);
    if (!isRepeat) continue;
    const [some, all] = [count, size].map((number) => number.toLocaleString("en-US"));
    const day = new Date(recordedAt).toISOString().slice(0, 10);
    const message = `This batch repeats ${some} of the ${all} payments of the batch ${JSON.stringify(batch)} (${day}), with the same payees and amounts, and pays them again. To resume that batch instead, use its name and its ids.`;
    return { code: "repeats_batch", batch, count, message };
  }
  return undefined;
}
