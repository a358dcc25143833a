import { appearanceOf } from "../labels/appearance.js";
import type { Database, Query } from "./database.js";
import { count, text } from "./rows.js";

// The journal holds ids and batches as they were typed, and has no index of how they look. A label in
// ASCII is its own appearance, so the database finds those. The others are indexed here, in memory.

type Column = "id" | "batch";

/**
 * For each label, the spellings under which the journal may hold it, its own first. It must run in the
 * transaction that relies on it, since another process may record a spelling at any other time.
 */
export type Spellings = (
  query: Query,
  column: Column,
  labels: readonly string[],
) => Promise<string[][]>;

/** The labels outside ASCII of the payments up to `position`, by appearance. */
interface Index {
  readonly position: number;
  /** Tells the payment at that position from any other. */
  readonly fingerprint: string;
  readonly labels: Map<string, string[]>;
}

// A journal is only ever added to, so a process reads a long one once, and from then on its new rows.
const indexes = new Map<string, Index>();
const MOST_INDEXES = 16;
const LEAST_PAYMENTS_TO_KEEP = 1000;

const FINGERPRINT = "SELECT position, id, recorded_at FROM pay_payments";

/** `location` tells one journal from another. */
export function spellingsIn(database: Database, location: string): Spellings {
  return async (query, column, labels) => {
    if (labels.length === 0) return [];
    const key = `${column} ${location}`;
    const index = await refresh(query, database, column, indexes.get(key));
    indexes.delete(key);
    if (index.position >= LEAST_PAYMENTS_TO_KEEP) indexes.set(key, index);
    for (const stale of [...indexes.keys()].slice(0, -MOST_INDEXES)) indexes.delete(stale);
    return labels.map((label) => {
      const appearance = appearanceOf(label);
      return [...new Set([label, appearance, ...(index.labels.get(appearance) ?? [])])];
    });
  };
}

async function refresh(
  query: Query,
  database: Database,
  column: Column,
  earlier: Index | undefined,
): Promise<Index> {
  const [last] = await query(`${FINGERPRINT} ORDER BY position DESC LIMIT 1`);
  const fingerprint = JSON.stringify(last ?? null);
  if (earlier?.fingerprint === fingerprint) return earlier;
  const kept = earlier !== undefined && (await isStillTrue(query, earlier)) ? earlier : undefined;
  const labels = kept?.labels ?? new Map<string, string[]>();
  const all = `SELECT ${column} FROM pay_payments WHERE ${database.notAscii(column)}`;
  // Without a bound on the position, SQLite reads the column's index alone, not the wide rows.
  const rows = await (kept ? query(`${all} AND position > ?`, [kept.position]) : query(all));
  for (const label of new Set(rows.map((row) => text(row, column)))) {
    const appearance = appearanceOf(label);
    const known = labels.get(appearance) ?? [];
    if (!known.includes(label)) labels.set(appearance, [...known, label]);
  }
  return { position: last === undefined ? 0 : count(last, "position"), fingerprint, labels };
}

// The journal may have been replaced, or a transaction rolled back.
async function isStillTrue(query: Query, { position, fingerprint }: Index): Promise<boolean> {
  const [row] = await query(`${FINGERPRINT} WHERE position = ?`, [position]);
  return JSON.stringify(row) === fingerprint;
}
