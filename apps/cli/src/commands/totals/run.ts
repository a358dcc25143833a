import type { Address } from "@x/evm";
import { type Grouping, type Total, totals } from "@x/onchain/wallet";
import { type Asker, ask, openAsker, printAnswer } from "../../answers/ask.js";
import { assetCell, atLeast, partyCell, quantityOf, warningLines } from "../../answers/cells.js";
import { columns } from "../../answers/columns.js";
import { amountColumns, type CsvColumns, csv } from "../../answers/csv.js";
import { filterOf, searchOptions } from "../../answers/filter.js";
import type { TotalsFlags } from "./flags.js";

/** Run `onchain totals`. */
export async function runTotals(flags: TotalsFlags): Promise<void> {
  const asker = await openAsker(flags);
  const { by, limit } = flags;
  const options = { ...searchOptions(asker, flags), limit };
  const answer = await ask(totals(filterOf(asker, flags), by, options));
  const { rows, more } = answer;
  const notes = [...answer.notes];
  if (more) notes.push(`There are more than these ${rows.length} rows. Raise --limit to see them.`);
  if (rows.length === 0)
    notes.push(`No movement was found${answer.incomplete ? " in what could be read" : ""}.`);
  else if (flags.account !== undefined && (by === "token" || by === "day")) {
    notes.push("--account adds what was sent to what was received. For one, use --from or --to.");
  }
  await printAnswer(asker, {
    whole: answer,
    rows,
    notes,
    table: () => totalsTable(asker, by, rows),
    csv: () => totalsCsv(asker, by, rows),
  });
}

function totalsTable(asker: Asker, by: Grouping, totals: readonly Total[]): string {
  const { names } = asker;
  const rows = totals.map((total) => {
    const isParty = by === "from" || by === "to";
    const party = isParty ? (total.key as Address) : null;
    const key = isParty ? partyCell(names, total.key as Address, by) : total.key;
    const cells = [
      atLeast(total, quantityOf(total)),
      assetCell(names, total),
      atLeast(total, total.count),
    ];
    return {
      cells: by === "token" ? cells : [key, ...cells],
      below: warningLines(names, total.warnings, [party, total.token]),
    };
  });
  const headings = ["total>", "token", "count>"];
  return columns(asker, by === "token" ? headings : [by, ...headings], rows);
}

function totalsCsv({ names }: Asker, by: Grouping, rows: readonly Total[]): string {
  const keys: Record<Grouping, CsvColumns<Total>> = {
    token: {},
    day: { day: ({ key }) => key },
    from: { from: ({ key }) => key, fromName: ({ key }) => names.nameOf(key as Address) },
    to: { to: ({ key }) => key, toName: ({ key }) => names.nameOf(key as Address) },
  };
  return csv<Total>(
    {
      ...keys[by],
      ...amountColumns(names),
      amount: (total) => atLeast(total, quantityOf(total)),
      baseUnits: (total) => atLeast(total, total.amount),
      count: (total) => atLeast(total, total.count),
      warnings: ({ warnings }) => warnings.join(" "),
    },
    rows,
  );
}
