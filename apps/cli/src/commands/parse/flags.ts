import { type Command, InvalidArgumentError } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";

/** The options of `onchain parse`. */
export interface ParseFlags extends FormatFlags {
  readonly strict?: true;
  readonly ether?: true;
  readonly threads?: number;
}

/** Add `onchain parse`. */
export function addParse(program: Command): Command {
  return program
    .command("parse")
    .summary("read token transfers from log files or standard input")
    .description(
      "Read token transfers from logs: a JSON array, JSON Lines, a JSON-RPC or explorer reply, receipts, CSV, or what cast logs prints.",
    )
    .argument("[file...]", "files of logs; none, or -, is standard input")
    .option("--strict", "fail on an undecodable transfer or an empty file")
    .option("--ether", "keep the logs of ether payments (EIP-7708), as the token 0xff…fe")
    .option(
      "--threads <count>",
      "threads that parse a file (default: one for each core, if the file is large)",
      threadCount,
    )
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        "onchain parse logs.csv",
        "onchain parse receipts.json more.jsonl.gz --format csv > transfers.csv",
      ),
    );
}

function threadCount(text: string): number {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count < 1 || count > 64) throw new InvalidArgumentError("Give a whole number from 1 to 64.");
  return count;
}
