import type { Command } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { wholeNumber } from "../../options/values.js";

/** The options of `onchain search`. */
export interface SearchFlags extends FormatFlags {
  readonly limit: number;
}

/** Add `onchain search`. */
export function addSearch(program: Command): Command {
  return program
    .command("search")
    .description("find functions by what they do")
    .argument("<words...>", "what you want to do; a typo is forgiven")
    .option("--limit <count>", "the most matches to print", wholeNumber(1), 10)
    .addOption(formatOption())
    .addHelpText("after", examples("onchain search who sent tokens to this wallet"));
}
