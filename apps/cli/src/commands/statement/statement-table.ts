import type { NameBook } from "@x/onchain/token/toolkit";
import type { Statement, StatementRow } from "@x/onchain/wallet";
import type { Asker } from "../../answers/ask.js";
import {
  assetCell,
  atLeast,
  partyCell,
  quantityOf,
  timeCell,
  warningLines,
} from "../../answers/cells.js";
import { alignPoints, columns, type Row, wrapped } from "../../answers/columns.js";
import { placeLine } from "../../answers/movement-row.js";
import type { Heading } from "./heading.js";
import { balanceOf, changeOf, counterpartyOf, type Line, ledgerOf, UNKNOWN } from "./ledger.js";

const FIGURES = ["opening", "received", "sent", "fees", "closing", "unexplained"] as const;
const LABEL_WIDTH = 15;
const LEDGER_HEADINGS = ["time (UTC)", "kind", "counterparty", "amount>", "balance>"];

/** A statement for people: each token's figures, and with `entries` its ledger beneath them. */
export function statementTable(asker: Asker, heading: Heading, statement: Statement): string {
  const lines = statement.entries === undefined ? [] : ledgerOf(statement);
  const parts = statement.rows.flatMap((row) => {
    const ledger = lines.filter((line) => line.row === row).map((line) => ledgerRow(asker, line));
    return [figuresText(asker, row), columns(asker, LEDGER_HEADINGS, ledger)];
  });
  const title = wrapped("", titleOf(asker.names, heading), asker.width);
  return [title, ...parts.filter((part) => part !== "")].join("\n");
}

// Down the page: six amounts with 18 decimals do not fit across it.
function figuresText({ names, width }: Asker, row: StatementRow): string {
  const numbers = alignPoints(
    FIGURES.map((figure) =>
      row[figure] === null ? UNKNOWN : atLeast(row[figure], quantityOf(row[figure])),
    ),
  );
  const longest = Math.max(...numbers.map((number) => number.length));
  const figures = FIGURES.map((figure, index) => {
    const label = `  ${figure}`.padEnd(LABEL_WIDTH);
    const number = numbers[index] ?? "";
    if (LABEL_WIDTH + longest > width) return wrapped(label, number.trim(), width);
    return `${label}${number.padStart(longest).trimEnd()}\n`;
  });
  const warnings = [...warningLines(names, row.warnings, [row.token]), ...mismatchLines(row)];
  return [
    wrapped("", assetCell(names, row.received), width),
    ...figures,
    ...warnings.map((line) => wrapped("  ", line, width)),
  ].join("");
}

function titleOf(names: NameBook, { account, start, end, fromBlock, toBlock }: Heading): string {
  const when = (time: string | null): string =>
    time?.endsWith("Z") ? `${timeCell(time)} UTC`.replace("Z", "") : (time ?? "the start");
  const blocks = fromBlock > toBlock ? "no blocks" : `blocks ${fromBlock} to ${toBlock}`;
  return `${names.label(account)}, from ${when(start)} to ${when(end)} (${blocks})`;
}

function mismatchLines({ unexplained }: StatementRow): string[] {
  if (!unexplained?.amount) return [];
  return ["! unexplained: the balance changed by more or less than the movements that were found"];
}

function ledgerRow({ names, isFull }: Asker, line: Line): Row {
  const { row, kind, entry } = line;
  const other = counterpartyOf(line);
  // The token's own warnings stand once, with its figures.
  const warnings = entry?.warnings.filter((warning) => !row.warnings.includes(warning)) ?? [];
  return {
    cells: [
      entry === null ? "" : timeCell(entry.time),
      kind,
      other === null ? "" : partyCell(names, other, kind === "received" ? "from" : "to"),
      changeOf(line),
      balanceOf(line),
    ],
    below: [
      ...(entry && isFull ? [placeLine(entry)] : []),
      ...warningLines(names, warnings, [other]),
    ],
  };
}
