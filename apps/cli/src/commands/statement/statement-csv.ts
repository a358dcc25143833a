import type { NameBook } from "@x/onchain/token/toolkit";
import type { Statement, StatementRow, SumAmount } from "@x/onchain/wallet";
import { atLeast, quantityOf } from "../../answers/cells.js";
import { assetColumns, csv } from "../../answers/csv.js";
import type { Heading } from "./heading.js";
import { balanceOf, changeOf, counterpartyOf, type Line, ledgerOf, UNKNOWN } from "./ledger.js";

/** A row for each token. The file must stand alone, so each has the account, the period and the notes. */
export function summaryCsv(names: NameBook, heading: Heading, { rows, notes }: Statement): string {
  const figure = (amount: SumAmount | null): string =>
    amount ? atLeast(amount, quantityOf(amount)) : UNKNOWN;
  return csv<StatementRow>(
    {
      account: () => heading.account,
      accountName: () => names.nameOf(heading.account),
      periodStart: () => heading.start,
      periodEnd: () => heading.end,
      ...assetColumns(names, (row: StatementRow) => row.received),
      opening: (row) => figure(row.opening),
      received: (row) => figure(row.received),
      sent: (row) => figure(row.sent),
      fees: (row) => figure(row.fees),
      closing: (row) => figure(row.closing),
      unexplained: (row) => figure(row.unexplained),
      fromBlock: () => heading.fromBlock,
      toBlock: () => heading.toBlock,
      warnings: (row) => row.warnings.join(" "),
      notes: () => notes.join(" "),
    },
    rows,
  );
}

/** A row for each line of the ledger. The notes stand in the closing rows. */
export function ledgerCsv(names: NameBook, heading: Heading, statement: Statement): string {
  const timeOf = ({ kind, entry }: Line): string | null =>
    entry?.time ?? (kind === "opening" ? heading.start : heading.end);
  return csv<Line>(
    {
      account: () => heading.account,
      date: (line) => timeOf(line)?.slice(0, 10) ?? null,
      timeUtc: ({ entry }) => entry?.time.slice(11, 19) ?? null,
      ...assetColumns(names, ({ row }: Line) => row.received),
      kind: ({ kind }) => kind,
      counterparty: counterpartyOf,
      counterpartyName: (line) => {
        const address = counterpartyOf(line);
        return address && names.nameOf(address);
      },
      amount: changeOf,
      balance: balanceOf,
      blockNumber: ({ entry }) => entry?.blockNumber ?? null,
      transactionHash: ({ entry }) => entry?.transactionHash ?? null,
      warnings: ({ row, entry }) => (entry ?? row).warnings.join(" "),
      notes: ({ kind }) => (kind === "closing" ? statement.notes.join(" ") : null),
    },
    ledgerOf(statement),
  );
}
