import { inputError, openTable } from "@x/log-files/text";
import { accountPartOf, MOST_ROWS, type PayoutRow } from "@x/pay/payout";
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
  const table = openTable(await readSheet(path, MEBIBYTES), name, isHeader, (line, problem) =>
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
  const column = (...keys: string[]): number => findColumn(table, name, keys);
  const [to, amount, token, id] = [
    column(...TO),
    column("amount"),
    column("token", "asset"),
    column("id"),
  ];
  const accountColumns = table.keys.filter(accountPartOf).map((key) => [key, column(key)] as const);

  // Only the cells that count are kept, and no row after the first that is one too many.
  const rows: PayoutRow[] = [];
  const besideAmounts: string[] = [];
  for (const { cells, line } of table.rows) {
    // A table that is copied from a chat may end in its code fence.
    if (cells.length === 1 && cells[0] === "```") continue;
    besideAmounts.push(cells[amount + 1] ?? "");
    rows.push({
      ...Object.fromEntries(accountColumns.map(([key, index]) => [key, cells[index]])),
      line,
      to: cells[to] ?? "",
      amount: cells[amount] ?? "",
      token: cells[token],
      id: cells[id],
      fault: longRows.get(line),
    });
    if (rows.length > MOST_ROWS) break;
  }
  if (rows.length === 0) throw inputError(header, "there are no rows below the header.");

  const areIds = amount + 1 === id || accountPartOf(table.keys[amount + 1] ?? "") === "chain";
  const maySplit = table.delimiter === "," && !hasOwnNumbers(besideAmounts, areIds);
  const checked = rows.map((row, index) => ({
    ...row,
    fault: row.fault ?? (maySplit ? splitNumberIn(row.amount, besideAmounts[index]) : undefined),
  }));
  return { name, rows: checked, hasSemicolons: table.delimiter === ";" };
}

// Typed without quotes, 1,500 is a 1 in its own cell and a 500 in the next, which a row that leaves
// its last cells out has room for.
function splitNumberIn(whole: string, rest = ""): string | undefined {
  if (!/^\d+,\d{1,3}(\.\d+)?$/.test(`${whole},${rest}`)) return undefined;
  return `the amount may be ${whole}, or "${whole},${rest}" split at its comma. Write it with a point, as in ${whole}.0, or with no comma.`;
}

// A column of nothing but numbers is no amount's tail, unless each could be one.
function hasOwnNumbers(cells: readonly string[], areIds: boolean): boolean {
  const allMatch = (pattern: RegExp): boolean => cells.every((cell) => pattern.test(cell));
  return allMatch(/^\d+(\.\d+)?$/) && (areIds || !allMatch(/^\d{3}(\.\d+)?$/));
}
