import type { Address } from "@x/evm";
import type { Statement, StatementEntry, StatementRow } from "@x/onchain/wallet";

/** One line of a token's ledger. */
export interface Line {
  readonly row: StatementRow;
  readonly kind: "opening" | StatementEntry["kind"] | "unexplained" | "closing";
  readonly entry: StatementEntry | null;
  /** In base units, and negative for what left. `null` for the two balances. */
  readonly change: bigint | null;
  /** After this line; `null` where the node could not give the balance to count from. */
  readonly balance: bigint | null;
}

/** Token by token: the opening balance, each entry, what is unexplained, and the closing balance. */
export function ledgerOf({ rows, entries = [] }: Statement): Line[] {
  const byToken = new Map<Address | null, StatementEntry[]>(rows.map(({ token }) => [token, []]));
  for (const entry of entries) byToken.get(entry.token)?.push(entry);
  return rows.flatMap((row) => linesOf(row, byToken.get(row.token) ?? []));
}

/** Who is on the other side of a line, if anyone. */
export function counterpartyOf({ kind, entry }: Line): Address | null {
  if (entry === null || kind === "fee") return null;
  return kind === "received" ? entry.from : entry.to;
}

function linesOf(row: StatementRow, entries: readonly StatementEntry[]): Line[] {
  let balance = row.opening?.amount ?? null;
  const lines: Line[] = [{ row, kind: "opening", entry: null, change: null, balance }];
  const add = (kind: Line["kind"], entry: Line["entry"], change: bigint): void => {
    if (balance !== null) balance += change;
    lines.push({ row, kind, entry, change, balance });
  };
  for (const entry of entries) {
    add(entry.kind, entry, entry.kind === "received" ? entry.amount : -entry.amount);
  }
  if (row.unexplained?.amount) add("unexplained", null, row.unexplained.amount);
  const closing = row.closing?.amount ?? null;
  return [...lines, { row, kind: "closing", entry: null, change: null, balance: closing }];
}
