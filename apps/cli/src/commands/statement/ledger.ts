import type { Address } from "@x/evm";
import type { Statement, StatementEntry, StatementRow } from "@x/onchain/wallet";
import { quantityOf } from "../../answers/cells.js";

/** In place of a figure that the node could not give. A spreadsheet would add an empty cell up as zero. */
export const UNKNOWN = "unknown";

/** One line of a token's ledger. */
export interface Line {
  readonly row: StatementRow;
  readonly kind: "opening" | StatementEntry["kind"] | "unexplained" | "closing";
  readonly entry: StatementEntry | null;
  /** In base units, and negative for what left. `null` for the two balances, and where it is unknown. */
  readonly change: bigint | null;
  /** After this line; `null` where the node could not give the balance to count from, or all the entries. */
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

/** A line's amount in whole tokens. The two balances have none. */
export function changeOf({ row, kind, change }: Line): string {
  return kind === "opening" || kind === "closing" ? "" : figureOf(row, change);
}

/** The balance after a line, in whole tokens. */
export function balanceOf({ row, balance }: Line): string {
  return figureOf(row, balance);
}

function figureOf({ received: { decimals } }: StatementRow, amount: bigint | null): string {
  return amount === null ? UNKNOWN : quantityOf({ amount, decimals });
}

function linesOf(row: StatementRow, entries: readonly StatementEntry[]): Line[] {
  let balance = row.opening?.amount ?? null;
  const lines: Line[] = [{ row, kind: "opening", entry: null, change: null, balance }];
  const isIncomplete = [row.received, row.sent, row.fees].some(({ incomplete }) => incomplete);
  const add = (kind: Line["kind"], entry: Line["entry"], change: bigint | null): void => {
    balance = isIncomplete || balance === null || change === null ? null : balance + change;
    lines.push({ row, kind, entry, change, balance });
  };
  for (const entry of entries) {
    add(entry.kind, entry, entry.kind === "received" ? entry.amount : -entry.amount);
  }
  if (row.unexplained?.amount || isIncomplete) {
    add("unexplained", null, row.unexplained?.amount ?? null);
  }
  const closing = row.closing?.amount ?? null;
  return [...lines, { row, kind: "closing", entry: null, change: null, balance: closing }];
}
