import type { Command } from "commander";
import { examples } from "../../examples.js";
import {
  addPeriodOptions,
  addQuestionOptions,
  type PeriodFlags,
  type QuestionFlags,
} from "../../options/question.js";
import { repeated } from "../../options/values.js";

/** The options of `onchain statement`. */
export interface StatementFlags extends PeriodFlags, QuestionFlags {
  readonly token?: readonly string[];
  readonly entries?: true;
}

/** Add `onchain statement`. */
export function addStatement(program: Command): Command {
  const command = program
    .command("statement")
    .summary("reconcile an account's payments with its balances")
    .description(
      "Show an account's opening and closing balances, and what it received, sent and paid in fees between them. What does not add up is shown as unexplained.",
    )
    .argument("<account>", "a name or an address")
    .option("--token <token>", "only this ERC-20, or ETH; may be repeated", repeated)
    .option("--entries", "list each payment and fee, with the balance after it")
    .addHelpText(
      "after",
      examples(
        "onchain statement Alice --since 2031-01-01 --until 2031-03-31 --names names.json",
        "onchain statement Alice --since 2031-01-01 --entries --format csv > ledger.csv",
      ),
    );
  return addQuestionOptions(addPeriodOptions(command));
}
