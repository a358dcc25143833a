import { statement } from "@x/onchain/wallet";
import { ask, openAsker, printAnswer } from "../../answers/ask.js";
import { listed, periodOf, searchOptions } from "../../answers/filter.js";
import type { StatementFlags } from "./flags.js";
import { headingOf } from "./heading.js";
import { ledgerCsv, summaryCsv } from "./statement-csv.js";
import { statementTable } from "./statement-table.js";

/** Run `onchain statement`. */
export async function runStatement(account: string, flags: StatementFlags): Promise<void> {
  const asker = await openAsker(flags);
  const { entries = false } = flags;
  const options = { ...searchOptions(asker, flags), tokens: listed(asker, flags.token), entries };
  const answer = await ask(statement(account, periodOf(flags), options));
  const heading = await headingOf(asker.options, answer, flags);
  const gaps = answer.rows.flatMap(({ unexplained }) =>
    unexplained?.amount ? unexplained.text : [],
  );
  // A table marks them itself.
  const isSilent = gaps.length > 0 && asker.format !== "table";
  await printAnswer(asker, {
    whole: answer,
    rows: answer.entries ?? answer.rows,
    notes: isSilent ? [...answer.notes, `Unexplained: ${gaps.join(", ")}.`] : answer.notes,
    table: () => statementTable(asker, heading, answer),
    csv: () => (entries ? ledgerCsv : summaryCsv)(asker.names, heading, answer),
  });
}
