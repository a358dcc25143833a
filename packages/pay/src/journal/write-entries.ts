import type { Attempt, Entry } from "../entry.js";
import { addCharges, removeCharges } from "./charges.js";
import type { Query } from "./database.js";
import { attemptColumns, type Columns, changingColumns, count, fixedColumns } from "./rows.js";

/** Records a new payment with its first signed bytes. Being open, it reserves its worst cost. */
export async function addEntry(query: Query, entry: Entry, attempt: Attempt): Promise<void> {
  const [last] = await query("SELECT position FROM pay_payments ORDER BY position DESC LIMIT 1");
  const position = last === undefined ? 1 : count(last, "position") + 1;
  await insert(query, "pay_payments", {
    position,
    ...fixedColumns(entry),
    ...changingColumns(entry),
  });
  await insert(query, "pay_transactions", attemptColumns(entry, attempt));
}

/** What may change in a recorded payment. */
export type Change = Partial<
  Pick<
    Entry,
    "forecast" | "nonce" | "worstFee" | "feeCeiling" | "isAbandoned" | "outcome" | "isFinalized"
  >
>;

/**
 * Changes a payment, unless another process has changed it since it was read: the decision was then
 * made on a state that is gone. Says whether it did. `attempt` is a further set of signed bytes.
 */
export async function changeEntry(
  query: Query,
  entry: Entry,
  change: Change,
  attempt?: Attempt,
): Promise<boolean> {
  const [stored] = await query("SELECT revision FROM pay_payments WHERE id = ?", [entry.id]);
  if (stored === undefined || count(stored, "revision") !== entry.revision) return false;

  const newestHash = attempt?.hash ?? entry.newestHash;
  const changed = { ...entry, ...change, newestHash, revision: entry.revision + 1 };
  const columns = changingColumns(changed);
  const assignments = Object.keys(columns).map((column) => `${column} = ?`);
  await query(`UPDATE pay_payments SET ${assignments.join(", ")} WHERE id = ?`, [
    ...Object.values(columns),
    entry.id,
  ]);
  if (attempt !== undefined) {
    await insert(query, "pay_transactions", attemptColumns(changed, attempt));
  }
  if (changed.outcome !== entry.outcome) {
    if (entry.outcome !== null) await removeCharges(query, entry, entry.outcome.minedAt);
    if (changed.outcome !== null) await addCharges(query, changed, changed.outcome.minedAt);
  }
  return true;
}

async function insert(query: Query, table: string, columns: Columns): Promise<void> {
  const names = Object.keys(columns);
  await query(
    `INSERT INTO ${table} (${names.join(", ")}) VALUES (${names.map(() => "?").join(", ")})`,
    Object.values(columns),
  );
}
