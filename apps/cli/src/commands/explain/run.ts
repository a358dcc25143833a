import type { Address } from "@x/evm";
import { type Approval, type Explanation, explain } from "@x/onchain/wallet";
import { type Asker, ask, openAsker, printAnswer } from "../../answers/ask.js";
import { assetCell, quantityOf, timeCell, warningLines } from "../../answers/cells.js";
import { columns, fields, type Row, wrapped } from "../../answers/columns.js";
import { csv, movementColumns } from "../../answers/csv.js";
import { MOVEMENT_HEADINGS, movementRow } from "../../answers/movement-row.js";
import type { ExplainFlags } from "./flags.js";
import { readTransaction } from "./request.js";

/** Run `onchain explain`. */
export async function runExplain(typed: string | undefined, flags: ExplainFlags): Promise<void> {
  const transaction = await readTransaction(typed, flags);
  const asker = await openAsker(flags);
  const answer = await ask(explain(transaction, asker.options));
  // CSV has room for the movements alone.
  const rest = [answer.summary, ...warningLines(asker.names, answer.warnings, [])];
  await printAnswer(asker, {
    whole: answer,
    rows: [answer],
    notes: asker.format === "csv" ? [...rest, ...answer.notes] : answer.notes,
    table: () => explanationText(asker, answer),
    csv: () => csv(movementColumns(asker.names), answer.movements),
  });
}

function explanationText(asker: Asker, explanation: Explanation): string {
  const { names, width } = asker;
  const { summary, movements, approvals, warnings, to, delegations } = explanation;
  const told = [...movements, ...approvals].flatMap((each) => each.warnings);
  const untold = warnings.filter((warning) => !told.includes(warning));
  const lines = [summary, ...warningLines(names, untold, [to, ...delegations.map((d) => d.to)])];
  const parts = [
    lines.map((line) => wrapped("", line, width)).join(""),
    factsText(asker, explanation),
    columns(
      asker,
      MOVEMENT_HEADINGS,
      movements.map((movement) => movementRow(names, movement)),
    ),
    columns(
      asker,
      ["owner", "spender", "approved>", "token"],
      approvals.map((each) => approvalRow(asker, each)),
    ),
  ];
  return parts.filter((part) => part !== "").join("\n");
}

function factsText({ names, width }: Asker, explanation: Explanation): string {
  const { status, revertReason, transactionHash, blockNumber, time, from, to, fee } = explanation;
  const party = (address: Address): string => {
    const name = names.nameOf(address);
    return name === null ? address : `${name} (${address})`;
  };
  const when = time === null ? "" : `, ${timeCell(time)} UTC`;
  return fields(
    [
      ["status", status],
      ["reason", revertReason ?? ""],
      ["hash", transactionHash ?? ""],
      ["block", blockNumber === null ? "" : `${blockNumber}${when}`],
      ["from", party(from)],
      ["to", to === null ? "a new contract" : party(to)],
      ["fee", fee === null ? "" : `${blockNumber === null ? "about " : ""}${fee.text}`],
      ...explanation.delegations.map(({ account, to: code }): [string, string] => [
        "delegates",
        `${names.label(account)} to ${code === null ? "nobody" : party(code)}`,
      ]),
    ],
    width,
  );
}

function approvalRow({ names }: Asker, approval: Approval): Row {
  const { owner, spender, token, unlimited, warnings } = approval;
  return {
    cells: [
      names.label(owner),
      names.label(spender),
      unlimited ? "unlimited" : quantityOf(approval),
      assetCell(names, approval),
    ],
    below: warningLines(names, warnings, [owner, spender, token]),
  };
}
