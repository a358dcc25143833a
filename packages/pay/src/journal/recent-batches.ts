import { paymentKey } from "../entry.js";
import type { Query } from "./database.js";
import { count, readTransfer, text } from "./rows.js";

/** A batch, and when its last payment was recorded. */
export interface RecentBatch {
  readonly batch: string;
  readonly recordedAt: number;
}

const MOST_BATCHES = 200;

/** The batches on a chain that were added to after some moment, newest first. */
export async function recentBatches(
  query: Query,
  chainId: number,
  moment: number,
): Promise<RecentBatch[]> {
  // The sum keeps SQLite from walking the index of all the chain's payments.
  const rows = await query(
    `SELECT batch, recorded_at FROM pay_payments
     WHERE position IN (SELECT MAX(position) FROM pay_payments WHERE batch IS NOT NULL GROUP BY batch)
       AND chain_id + 0 = ? AND recorded_at > ?
     ORDER BY position DESC LIMIT ${MOST_BATCHES}`,
    [chainId, moment],
  );
  return rows.map((row) => ({ batch: text(row, "batch"), recordedAt: count(row, "recorded_at") }));
}

/** How many payments of a batch are paid or pending, by `paymentKey`. */
export async function countPayments(query: Query, batch: string): Promise<Map<string, number>> {
  const rows = await query(
    `SELECT payee, token, token_id, amount, COUNT(*) AS payments FROM pay_payments
     WHERE batch = ? AND status IN ('paid', 'pending') GROUP BY payee, token, token_id, amount`,
    [batch],
  );
  return new Map(rows.map((row) => [paymentKey(readTransfer(row)), count(row, "payments")]));
}
