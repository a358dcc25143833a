import { type CsvRow, inputError, readTable } from "@x/log-files/text";
import type { PayoutRow } from "@x/pay/payout";
import { findColumn } from "../../read/find-column.js";
import { readSheet } from "../../read/read-sheet.js";
import { nameOf } from "../../read/read-text.js";

/** The rows of a payout file. */
export interface PayoutFile {
  readonly name: string;
  readonly rows: readonly PayoutRow[];
  readonly hasSemicolons: boolean;
}

const MEBIBYTES = 64;
const TO = ["to", "payee", "recipient", "address"];

/** Find a payout file's columns. What the cells say is for `@x/pay` to judge. */
export async function readPayoutFile(path: string): Promise<PayoutFile> {
  const name = nameOf(path);
  const isHeader = (keys: readonly string[]): boolean =>
    keys.includes("amount") && TO.some((key) => keys.includes(key));
  const longRows = new Map<number, string>();
  const table = readTable(await readSheet(path, MEBIBYTES), name, isHeader, (line, problem) =>
    longRows.set(line, problem),
  );
  if (table === undefined) {
    throw inputError(name, 'expected a CSV file whose header has the columns "to" and "amount".');
  }
  const header = `${name}, line ${table.line}`;
  const payees = TO.filter((key) => table.keys.includes(key));
  if (payees.length > 1 && payees[0] !== "to") {
    throw inputError(
      header,
      `both "${payees[0]}" and "${payees[1]}" could say whom to pay. Name one "to".`,
    );
  }
  if (table.keys.includes("tokenid")) {
    throw inputError(
      header,
      'a token\'s id goes in its amount, as in "DEED #7", not in a column of its own.',
    );
  }
  if (table.rows.length === 0) throw inputError(header, "there are no rows below the header.");
  const column = (...keys: string[]): number => findColumn(table, name, keys);
  const [to, amount, token, id] = [
    column(...TO),
    column("amount"),
    column("token", "asset"),
    column("id"),
  ];
  const maySplit = table.delimiter === "," && !hasOwnNumbers(table.rows, amount + 1, id);
  const rows = table.rows.map(({ cells, line }) => ({
    line,
    to: cells[to] ?? "",
    amount: cells[amount] ?? "",
    token: cells[token],
    id: cells[id],
    fault: longRows.get(line) ?? (maySplit ? splitNumberIn(cells, amount) : undefined),
  }));
  return { name, rows, hasSemicolons: table.delimiter === ";" };
}

// Typed without quotes, 1,500 is a 1 in its own cell and a 500 in the next, which a row that leaves
// its last cells out has room for.
function splitNumberIn(cells: readonly string[], amount: number): string | undefined {
  const [whole, rest] = cells.slice(amount);
  if (!/^\d+,\d{1,3}(\.\d+)?$/.test(`${whole},${rest}`)) return undefined;
  return `the amount may be ${whole}, or "${whole},${rest}" split at its comma. Write it with a point, as in ${whole}.0, or with no comma.`;
}

// A column of nothing but numbers is no amount's tail, unless each could be one.
function hasOwnNumbers(rows: readonly CsvRow[], column: number, id: number): boolean {
  const allMatch = (pattern: RegExp): boolean =>
    rows.every(({ cells }) => pattern.test(cells[column] ?? ""));
  return allMatch(/^\d+(\.\d+)?$/) && (column === id || !allMatch(/^\d{3}(\.\d+)?$/));
}
