import type { Account, Attempt, Entry, OpenEntry, Place } from "../entry.js";
import { journalError, type Query, type Value } from "./database.js";
import { count, readAttempt, readEntry, readPlace } from "./rows.js";

// Every question that paying asks is answered from an index, so none grows with the journal.

const OF_ACCOUNT = "chain_id = ? AND sender = ?";
const IS_OPEN = `${OF_ACCOUNT} AND finalized = 0 AND block_number IS NULL`;
const IDS_AT_ONCE = 500;

async function select(query: Query, where: string, params: readonly Value[]): Promise<Entry[]> {
  return (await query(`SELECT * FROM pay_payments WHERE ${where}`, params)).map(readEntry);
}

function isAnyOf(column: string, values: readonly Value[]): string {
  return `${column} IN (${values.map(() => "?").join(", ")})`;
}

/** Those of the ids that the journal holds, spelled exactly so, for any chain and sender. */
export async function findEntries(
  query: Query,
  ids: readonly string[],
): Promise<Map<string, Entry>> {
  const found = new Map<string, Entry>();
  for (let start = 0; start < ids.length; start += IDS_AT_ONCE) {
    const some = ids.slice(start, start + IDS_AT_ONCE);
    const entries = await select(query, isAnyOf("id", some), some);
    for (const entry of entries) found.set(entry.id, entry);
  }
  return found;
}

/** The payments without an outcome, by nonce. */
export async function unsettledEntries(query: Query, account: Account): Promise<Entry[]> {
  // With ORDER BY, a database may walk the index of all nonces.
  const entries = await select(query, IS_OPEN, [account.chainId, account.sender]);
  return entries.sort((a, b) => a.nonce - b.nonce);
}

/** The same, with their signed bytes. */
export async function openEntries(query: Query, account: Account): Promise<OpenEntry[]> {
  const entries = await unsettledEntries(query, account);
  if (entries.length === 0) return [];
  const rows = await query(
    `SELECT * FROM pay_transactions WHERE payment_id IN (SELECT id FROM pay_payments WHERE ${IS_OPEN})
     ORDER BY payment_id, revision`,
    [account.chainId, account.sender],
  );
  const attempts = new Map<unknown, Attempt[]>(entries.map(({ id }) => [id, []]));
  for (const row of rows) attempts.get(row.payment_id)?.push(readAttempt(row));
  return entries.map((entry) => {
    const all = attempts.get(entry.id) ?? [];
    const [first, ...later] = all.filter(({ nonce }) => nonce === entry.nonce);
    if (first === undefined) throw journalError("damaged", "has lost a payment's signed bytes.");
    return { ...entry, attempts: [first, ...later] };
  });
}

/** The signed bytes with which a payment ended, unless they were not ours. */
export async function minedAttempt(query: Query, entry: Entry): Promise<Attempt | undefined> {
  const [row] = await query("SELECT * FROM pay_transactions WHERE payment_id = ? AND hash = ?", [
    entry.id,
    entry.outcome?.transactionHash ?? null,
  ]);
  return row && readAttempt(row);
}

/** The payments from this nonce up, whatever their state. */
export function entriesFromNonce(query: Query, account: Account, nonce: number): Promise<Entry[]> {
  return select(query, `${OF_ACCOUNT} AND nonce >= ?`, [account.chainId, account.sender, nonce]);
}

export async function entryAtNonce(
  query: Query,
  { chainId, sender }: Account,
  nonce: number,
): Promise<Entry | undefined> {
  return (await select(query, `${OF_ACCOUNT} AND nonce = ?`, [chainId, sender, nonce]))[0];
}

/** The lowest nonce above all that the journal has given out. */
export async function nextNonce(query: Query, { chainId, sender }: Account): Promise<number> {
  const [last] = await query(
    `SELECT nonce FROM pay_payments WHERE ${OF_ACCOUNT} ORDER BY nonce DESC LIMIT 1`,
    [chainId, sender],
  );
  return last === undefined ? 0 : count(last, "nonce") + 1;
}

/** A payment of the newest finalized block that has one. */
export async function lastFinalized(query: Query, account: Account): Promise<Entry | undefined> {
  const where = `${OF_ACCOUNT} AND finalized = 1 ORDER BY block_number DESC LIMIT 1`;
  return (await select(query, where, [account.chainId, account.sender]))[0];
}

/** The oldest or newest blocks that hold a payment and are not known to be finalized. */
export async function unfinalizedPlaces(
  query: Query,
  { chainId, sender }: Account,
  end: "oldest" | "newest",
  payments: number,
): Promise<Place[]> {
  const rows = await query(
    `SELECT block_number, block_hash FROM pay_payments
     WHERE ${OF_ACCOUNT} AND finalized = 0 AND block_number >= 0
     ORDER BY block_number ${end === "oldest" ? "ASC" : "DESC"} LIMIT ?`,
    [chainId, sender, payments],
  );
  return [...new Map(rows.map((row) => [row.block_hash, row])).values()].map(readPlace);
}

/** The payments of a block that is not known to be finalized. */
export function entriesAt(query: Query, account: Account, place: Place): Promise<Entry[]> {
  const where = `${OF_ACCOUNT} AND finalized = 0 AND block_number = ? AND block_hash = ?`;
  return select(query, where, [
    account.chainId,
    account.sender,
    place.blockNumber,
    place.blockHash,
  ]);
}

/** Which payments to list, by column. A list has each value that the column may hold. */
export type Selection = Readonly<
  Partial<Record<"id" | "batch" | "chain_id" | "sender" | "status", Value | Value[] | undefined>>
>;

/** The newest `limit` that match, oldest first. */
export async function listEntries(
  query: Query,
  selection: Selection,
  limit: number,
): Promise<Entry[]> {
  const given = Object.entries(selection).flatMap(([column, value]) =>
    value === undefined ? [] : [{ column, values: [value].flat() }],
  );
  const where = ["1 = 1", ...given.map(({ column, values }) => isAnyOf(column, values))].join(
    " AND ",
  );
  const params = [...given.flatMap(({ values }) => values), limit];
  return (await select(query, `${where} ORDER BY position DESC LIMIT ?`, params)).reverse();
}
