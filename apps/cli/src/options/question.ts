import { type Command, Option } from "commander";
import { type BlockName, blockName, TAGS } from "./block.js";
import { type FormatFlags, formatOption } from "./format.js";
import { addNamesOptions, type NamesFlags } from "./names.js";
import { addNodeOptions, type NodeFlags } from "./node.js";
import { commaList, repeated, wholeNumber } from "./values.js";

/** What every question about money has. */
export interface QuestionFlags extends FormatFlags, NamesFlags, NodeFlags {
  readonly full?: true;
}

/** What {@link addPeriodOptions} adds to a command's options. */
export interface PeriodFlags {
  readonly since?: string;
  readonly until?: string;
  readonly fromBlock?: BlockName;
  readonly toBlock?: BlockName;
  readonly maxBlocks?: number;
  readonly concurrency?: number;
}

/** What {@link addFilterOptions} adds to a command's options. */
export interface FilterFlags extends PeriodFlags {
  readonly account?: readonly string[];
  readonly from?: readonly string[];
  readonly to?: readonly string[];
  readonly token?: readonly string[];
  readonly exclude?: readonly string[];
}

/** Add the options for the output, the names and the node. */
export function addQuestionOptions(command: Command): Command {
  command
    .addOption(formatOption())
    .option("--full", "in a table, never shorten an address, and show each transaction's hash");
  return addNodeOptions(addNamesOptions(command));
}

/** Add the options that choose a stretch of the chain, and say how to search it. */
export function addPeriodOptions(command: Command): Command {
  return command
    .optionsGroup("Period (default: the whole chain):")
    .addOption(
      new Option("--since <time>", "an ISO date or instant, UTC unless it has a zone").conflicts(
        "fromBlock",
      ),
    )
    .addOption(
      new Option("--until <time>", "a date, whose whole day counts, or an instant").conflicts(
        "toBlock",
      ),
    )
    .option("--from-block <block>", `a number, or ${TAGS.join(", ")}`, blockName)
    .option("--to-block <block>", "the last block, likewise", blockName)
    .optionsGroup("Options:")
    .option(
      "--max-blocks <count>",
      "the most blocks to read one by one for ether (default: 10000)",
      wholeNumber(0),
    )
    .option("--concurrency <count>", "how many requests to run at once", wholeNumber(1));
}

/** Add the options that choose movements. */
export function addFilterOptions(command: Command): Command {
  command
    .optionsGroup("Filter (names or addresses; repeat an option, or use commas, for several):")
    .option("--account <who>", "only from or to this account", repeated)
    .option("--from <who>", "only from this account", repeated)
    .option("--to <who>", "only to this account", repeated)
    .option("--token <token>", 'only this token, or ETH, or an NFT such as "DEED #7"', repeated)
    .option("--exclude <kind>", "leave out mints or burns", commaList);
  return addPeriodOptions(command);
}
