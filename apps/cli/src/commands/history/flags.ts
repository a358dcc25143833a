import type { Command } from "commander";
import { examples } from "../../examples.js";
import {
  addFilterOptions,
  addQuestionOptions,
  type FilterFlags,
  type QuestionFlags,
} from "../../options/question.js";
import { wholeNumber } from "../../options/values.js";

/** The options of `onchain history`. */
export interface HistoryFlags extends FilterFlags, QuestionFlags {
  readonly limit: number;
}

/** Add `onchain history`. */
export function addHistory(program: Command): Command {
  const command = program
    .command("history")
    .description("list payments of ether, tokens and NFTs, newest first")
    .argument("[account]", "the same as --account")
    .option("--limit <count>", "the most movements to print", wholeNumber(1), 50)
    .addHelpText(
      "after",
      examples(
        "onchain history 0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
        "onchain history --from Alice --token USDC --since 2031-03-01 --names names.json",
      ),
    );
  return addQuestionOptions(addFilterOptions(command));
}
