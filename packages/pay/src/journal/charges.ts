import { type Account, costsOf, type Entry } from "../entry.js";
import type { Query, Value } from "./database.js";
import { amount, count, text } from "./rows.js";

// What mined payments have cost. Each charge carries the running total of its asset, in order of
// time, so the sum over any period is the difference of two rows, however long the journal is.

const OF_ASSET = "chain_id = ? AND sender = ? AND asset = ?";
const LAST = "ORDER BY mined_at DESC, position DESC LIMIT 1";

/** What an asset's charges come to after some moment. */
export interface Spent {
  readonly amount: bigint;
  /** When the first of them was mined; `null` if there is none. */
  readonly firstAt: number | null;
}

export async function spentAfter(
  query: Query,
  { chainId, sender }: Account,
  asset: string,
  moment: number,
): Promise<Spent> {
  const key = [chainId, sender, asset];
  const [first] = await query(
    `SELECT mined_at, amount, total FROM pay_charges WHERE ${OF_ASSET} AND mined_at > ?
     ORDER BY mined_at, position LIMIT 1`,
    [...key, moment],
  );
  if (first === undefined) return { amount: 0n, firstAt: null };
  const [last = first] = await query(
    `SELECT total FROM pay_charges WHERE ${OF_ASSET} ${LAST}`,
    key,
  );
  const before = amount(first, "total") - amount(first, "amount");
  return { amount: amount(last, "total") - before, firstAt: count(first, "mined_at") };
}

/** The ids of the payments that moved an asset after some moment. */
export async function paidAfter(
  query: Query,
  { chainId, sender }: Account,
  asset: string,
  moment: number,
): Promise<string[]> {
  const rows = await query(
    `SELECT payment_id FROM pay_charges WHERE ${OF_ASSET} AND mined_at > ?`,
    [chainId, sender, asset, moment],
  );
  return rows.map((row) => text(row, "payment_id"));
}

/** The id of the payment that last moved an asset. */
export async function lastPaid(
  query: Query,
  { chainId, sender }: Account,
  asset: string,
): Promise<string | undefined> {
  const key = [chainId, sender, asset];
  const [row] = await query(`SELECT payment_id FROM pay_charges WHERE ${OF_ASSET} ${LAST}`, key);
  return row && text(row, "payment_id");
}

/** Charges what a payment with an outcome cost. */
export async function addCharges(query: Query, entry: Entry, minedAt: number): Promise<void> {
  for (const [asset, cost] of costsOf(entry)) {
    if (cost === 0n) continue;
    const key = [entry.chainId, entry.sender, asset];
    const [previous] = await query(
      `SELECT position, total FROM pay_charges WHERE ${OF_ASSET} AND mined_at <= ? ${LAST}`,
      [...key, minedAt],
    );
    const position = previous === undefined ? 0 : count(previous, "position") + 1;
    const total = cost + (previous === undefined ? 0n : amount(previous, "total"));
    await query(
      `INSERT INTO pay_charges (chain_id, sender, asset, mined_at, position, payment_id, amount, total)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
      [...key, minedAt, position, entry.id, String(cost), String(total)],
    );
    await shiftTotals(query, key, minedAt, position, cost);
  }
}

/** Takes back the charges of a payment whose block was undone. */
export async function removeCharges(query: Query, entry: Entry, minedAt: number): Promise<void> {
  for (const asset of costsOf(entry).keys()) {
    const key = [entry.chainId, entry.sender, asset];
    const own = `FROM pay_charges WHERE ${OF_ASSET} AND mined_at = ? AND payment_id = ?`;
    const params = [...key, minedAt, entry.id];
    const [charge] = await query(`SELECT position, amount ${own}`, params);
    if (charge === undefined) continue;
    await query(`DELETE ${own}`, params);
    await shiftTotals(query, key, minedAt, count(charge, "position"), -amount(charge, "amount"));
  }
}

// Payments settle nearly in order of time, so there are few later charges, and mostly none.
async function shiftTotals(
  query: Query,
  key: readonly Value[],
  minedAt: number,
  position: number,
  change: bigint,
): Promise<void> {
  const later = await query(
    `SELECT mined_at, position, total FROM pay_charges
     WHERE ${OF_ASSET} AND (mined_at, position) > (?, ?)`,
    [...key, minedAt, position],
  );
  for (const row of later) {
    const total = String(amount(row, "total") + change);
    await query(
      `UPDATE pay_charges SET total = ? WHERE ${OF_ASSET} AND mined_at = ? AND position = ?`,
      [total, ...key, count(row, "mined_at"), count(row, "position")],
    );
  }
}
