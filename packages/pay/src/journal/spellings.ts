import { appearanceOf } from "../labels/appearance.js";
import type { Database, Query, Value } from "./database.js";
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
  /** Labels with any of these letters and digits of ASCII are left out. */
  readonly without: string;
  readonly labels: Map<string, string[]>;
}

// A journal is only ever added to, so a process reads a long one once, and from then on its new rows.
const indexes = new Map<string, Index>();
const MOST_INDEXES = 16;
const LEAST_PAYMENTS_TO_KEEP = 1000;

const ALPHANUMERIC = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const FINGERPRINT = "SELECT position, id, recorded_at FROM pay_payments";

/** `location` tells one journal from another. */
export function spellingsIn(database: Database, location: string): Spellings {
  return async (query, column, labels) => {
    if (labels.length === 0) return [];
    const key = `${column} ${location}`;
    const appearances = labels.map(appearanceOf);
    const index = await refresh(query, database, column, appearances, indexes.get(key));
    indexes.delete(key);
    if (index.position >= LEAST_PAYMENTS_TO_KEEP) indexes.set(key, index);
    for (const stale of [...indexes.keys()].slice(0, -MOST_INDEXES)) indexes.delete(stale);
    return labels.map((label, at) => {
      const appearance = appearances[at] as string;
      return [...new Set([label, appearance, ...(index.labels.get(appearance) ?? [])])];
    });
  };
}

async function refresh(
  query: Query,
  database: Database,
  column: Column,
  appearances: readonly string[],
  earlier: Index | undefined,
): Promise<Index> {
  const [last] = await query(`${FINGERPRINT} ORDER BY position DESC LIMIT 1`);
  const fingerprint = JSON.stringify(last ?? null);
  const asked = appearances.join("");
  const covers = earlier !== undefined && ![...earlier.without].some((c) => asked.includes(c));
  if (covers && earlier.fingerprint === fingerprint) return earlier;
  const kept = covers && (await isStillTrue(query, earlier)) ? earlier : undefined;

  // A label with a letter that those asked for lack cannot look like one of them. So a process that
  // pays once reads few labels. One that goes on to other ids reads them all.
  const absent = [...ALPHANUMERIC].filter((c) => !asked.includes(c)).join("");
  const without = kept?.without ?? (earlier === undefined ? absent : "");
  const [conditions, params]: [string[], Value[]] = [[database.notAscii(column)], []];
  if (without !== "") {
    conditions.push(database.hasNone(column));
    params.push(without);
  }
  // Without a bound on the position, SQLite reads the column's index alone, not the wide rows.
  if (kept !== undefined) {
    conditions.push("position > ?");
    params.push(kept.position);
  }
  const rows = await query(
    `SELECT ${column} FROM pay_payments WHERE ${conditions.join(" AND ")}`,
    params,
  );
  const labels = kept?.labels ?? new Map<string, string[]>();
  for (const label of new Set(rows.map((row) => text(row, column)))) {
    const appearance = appearanceOf(label);
    const known = labels.get(appearance) ?? [];
    if (!known.includes(label)) labels.set(appearance, [...known, label]);
  }
  return {
    position: last === undefined ? 0 : count(last, "position"),
    fingerprint,
    without,
    labels,
  };
}

// The journal may have been replaced, or a transaction rolled back.
async function isStillTrue(query: Query, { position, fingerprint }: Index): Promise<boolean> {
  const [row] = await query(`${FINGERPRINT} WHERE position = ?`, [position]);
  return JSON.stringify(row) === fingerprint;
}
