import { ApiError } from "@x/descripex";

/** What a column holds. Amounts are decimal text, since they outgrow any database's integers. */
export type Value = string | number | null;

export type Row = Readonly<Record<string, unknown>>;

/** Runs one statement, whose params are written `?`, and gives its rows. */
export type Query = (sql: string, params?: readonly Value[]) => Promise<Row[]>;

/** What the journal needs of SQLite or PostgreSQL. */
export interface Database {
  /**
   * Runs `work` alone among all processes. Resolves once its writes are on disk, and writes nothing
   * if it throws. The caller starts one transaction at a time.
   */
  transaction<Result>(work: (query: Query) => Promise<Result>): Promise<Result>;
  /** The SQL condition that a column's text has a character outside ASCII. */
  notAscii(column: string): string;
  /** The SQL condition that it has none of the letters and digits of one param. */
  hasNone(column: string): string;
  close(): Promise<void>;
}

/** How long to wait for another process's transaction, in milliseconds. */
export const LOCK_PATIENCE = 120_000;

const ADVICE = {
  damaged:
    "It was left as it is. Restore it from a backup: a new journal would not know what has been paid.",
  newer: "It was left as it is. Upgrade @x/pay.",
  busy: "Ask again with the same id.",
  unavailable: "Once that is mended, ask again with the same id.",
  missing_driver: "Install it, and ask again.",
} as const;

/** The problem follows the words "The journal". It must not hold the location, which is a secret. */
export function journalError(
  reason: keyof typeof ADVICE,
  problem: string,
): ApiError<"journal_error"> {
  return new ApiError("journal_error", `The journal ${problem} ${ADVICE[reason]}`, { reason });
}

/** The code of a driver's or the system's error, or an empty text. */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code ?? "") : "";
}
