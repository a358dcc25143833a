import { journalError, type Query, type Row } from "./database.js";

// A stored format, described in docs/journal.md. Any change needs a new version, and an upgrade.
const VERSION = 1;

export const TABLES = ["pay_journal", "pay_payments", "pay_transactions", "pay_charges"] as const;

const STATEMENTS = [
  "CREATE TABLE pay_journal (version BIGINT NOT NULL)",
  `CREATE TABLE pay_payments (
    position BIGINT NOT NULL UNIQUE,
    id TEXT NOT NULL PRIMARY KEY,
    batch TEXT,
    chain_id BIGINT NOT NULL,
    sender TEXT NOT NULL,
    payee TEXT NOT NULL,
    kind TEXT NOT NULL,
    token TEXT,
    token_id TEXT,
    amount TEXT NOT NULL,
    symbol TEXT,
    decimals BIGINT,
    call_to TEXT NOT NULL,
    call_value TEXT NOT NULL,
    call_data TEXT NOT NULL,
    forecast_debit TEXT NOT NULL,
    forecast_credit TEXT,
    forecast_events TEXT,
    recorded_at BIGINT NOT NULL,
    confirmations BIGINT NOT NULL,
    nonce BIGINT NOT NULL,
    newest_hash TEXT NOT NULL,
    worst_fee TEXT NOT NULL,
    fee_ceiling TEXT NOT NULL,
    abandoned BIGINT NOT NULL,
    status TEXT NOT NULL,
    transaction_hash TEXT,
    block_number BIGINT,
    block_hash TEXT,
    mined_at BIGINT,
    sent TEXT,
    received TEXT,
    fee TEXT,
    note TEXT,
    finalized BIGINT NOT NULL,
    revision BIGINT NOT NULL
  )`,
  "CREATE UNIQUE INDEX pay_payments_nonce ON pay_payments (chain_id, sender, nonce)",
  "CREATE INDEX pay_payments_block ON pay_payments (chain_id, sender, finalized, block_number)",
  "CREATE INDEX pay_payments_batch ON pay_payments (batch, position)",
  `CREATE TABLE pay_transactions (
    payment_id TEXT NOT NULL,
    revision BIGINT NOT NULL,
    hash TEXT NOT NULL,
    raw TEXT NOT NULL,
    purpose TEXT NOT NULL,
    nonce BIGINT NOT NULL,
    gas_limit TEXT NOT NULL,
    max_fee_per_gas TEXT NOT NULL,
    max_priority_fee_per_gas TEXT NOT NULL,
    signed_at BIGINT NOT NULL,
    signed_block BIGINT NOT NULL,
    PRIMARY KEY (payment_id, revision)
  )`,
  `CREATE TABLE pay_charges (
    chain_id BIGINT NOT NULL,
    sender TEXT NOT NULL,
    asset TEXT NOT NULL,
    mined_at BIGINT NOT NULL,
    position BIGINT NOT NULL,
    payment_id TEXT NOT NULL,
    amount TEXT NOT NULL,
    total TEXT NOT NULL,
    PRIMARY KEY (chain_id, sender, asset, mined_at, position)
  )`,
  `INSERT INTO pay_journal (version) VALUES (${VERSION})`,
];

export async function createSchema(query: Query): Promise<void> {
  for (const statement of STATEMENTS) await query(statement);
}

/** Refuses a database that has these tables, unless it is a whole journal of this version. */
export async function checkSchema(query: Query, tables: readonly unknown[]): Promise<void> {
  if (!tables.includes("pay_journal")) {
    throw journalError("damaged", "has no table pay_journal: it is damaged, or another database.");
  }
  checkVersion(await query("SELECT version FROM pay_journal"));
  const lost = TABLES.find((table) => !tables.includes(table));
  if (lost !== undefined) throw journalError("damaged", `has lost its table ${lost}.`);
}

/** Checks the rows of `pay_journal`. */
export function checkVersion(rows: readonly Row[]): void {
  const version = rows.length === 1 ? Number(rows[0]?.version) : Number.NaN;
  if (version === VERSION) return;
  throw version > VERSION
    ? journalError("newer", `has version ${version}, and this release reads up to ${VERSION}.`)
    : journalError("damaged", "does not say which version it has.");
}
