import { type Command, Option } from "commander";
import { examples } from "../../examples.js";
import {
  addFilterOptions,
  addQuestionOptions,
  type FilterFlags,
  type QuestionFlags,
} from "../../options/question.js";
import { wholeNumber } from "../../options/values.js";

const GROUPINGS = ["token", "from", "to", "day"] as const;

/** The options of `onchain totals`. */
export interface TotalsFlags extends FilterFlags, QuestionFlags {
  readonly by: (typeof GROUPINGS)[number];
  readonly limit: number;
}

/** Add `onchain totals`. */
export function addTotals(program: Command): Command {
  const by = new Option("--by <key>", "a row for each token, and within it for each of these");
  const command = program
    .command("totals")
    .description("add up payments by token, sender, recipient or day")
    .addOption(by.choices(GROUPINGS).default("token"))
    .option("--limit <count>", "the most rows to print", wholeNumber(1), 50)
    .addHelpText(
      "after",
      examples(
        "onchain totals --by to --from Alice --since 2031-03-01 --until 2031-03-31",
        "onchain totals --by day --token USDC --exclude mints",
      ),
    );
  return addQuestionOptions(addFilterOptions(command));
}
