import type { NameBook } from "@x/onchain/token/toolkit";
import type { Movement } from "@x/onchain/wallet";
import { assetCell, partyCell, quantityOf, warningLines } from "./cells.js";
import type { Row } from "./columns.js";

/** The headings of {@link movementRow}. */
export const MOVEMENT_HEADINGS = ["from", "to", "amount>", "token"];

/** A movement in a table, with its warnings beneath it. */
export function movementRow(names: NameBook, movement: Movement): Required<Row> {
  const { from, to, token, warnings } = movement;
  return {
    cells: [
      partyCell(names, from, "from"),
      partyCell(names, to, "to"),
      quantityOf(movement),
      assetCell(names, movement),
    ],
    below: warningLines(names, warnings, [from, to, token]),
  };
}

/** The line that says where in the chain a movement is. */
export function placeLine({ blockNumber, transactionHash }: Movement): string {
  return `block ${blockNumber}, ${transactionHash ?? "in no transaction"}`;
}
