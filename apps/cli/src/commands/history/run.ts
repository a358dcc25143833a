import { history, type MinedMovement } from "@x/onchain/wallet";
import { type Asker, ask, openAsker, printAnswer } from "../../answers/ask.js";
import { timeCell } from "../../answers/cells.js";
import { columns } from "../../answers/columns.js";
import { csv, movementColumns } from "../../answers/csv.js";
import { filterOf, searchOptions } from "../../answers/filter.js";
import { MOVEMENT_HEADINGS, movementRow, placeLine } from "../../answers/movement-row.js";
import type { HistoryFlags } from "./flags.js";

/** Run `onchain history`. */
export async function runHistory(account: string | undefined, flags: HistoryFlags): Promise<void> {
  const asker = await openAsker(flags);
  const options = { ...searchOptions(asker, flags), limit: flags.limit };
  const answer = await ask(history(filterOf(asker, flags, account), options));
  const { movements, more } = answer;
  const notes = [...answer.notes];
  if (more) notes.push(`There are more than these ${movements.length}. Raise --limit to see them.`);
  if (movements.length === 0) notes.push("No movement was found.");
  await printAnswer(asker, {
    whole: answer,
    rows: movements,
    notes,
    table: () => historyTable(asker, movements),
    csv: () => csv(movementColumns(asker.names), movements),
  });
}

function historyTable(asker: Asker, movements: readonly MinedMovement[]): string {
  const rows = movements.map((movement) => {
    const { cells, below } = movementRow(asker.names, movement);
    return {
      cells: [timeCell(movement.time), ...cells],
      below: asker.isFull ? [placeLine(movement), ...below] : below,
    };
  });
  return columns(asker, ["time (UTC)", ...MOVEMENT_HEADINGS], rows);
}
