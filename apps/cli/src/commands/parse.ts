import type { Command } from "commander";
import { examples } from "../examples.js";
import { type FormatFlags, formatOption } from "../options/format.js";

/** The options of `onchain parse`. */
export interface ParseFlags extends FormatFlags {
  readonly strict?: true;
}

/** Add `onchain parse`. */
export function addParse(program: Command): void {
  program
    .command("parse")
    .summary("read token transfers from log files or standard input")
    .description(
      "Read token transfers from logs: a JSON array, JSON Lines, a JSON-RPC or explorer reply, receipts, or CSV.",
    )
    .argument("[file...]", "files of logs; none, or -, is standard input")
    .option("--strict", "fail on an undecodable transfer or an empty file")
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        "onchain parse logs.csv",
        "onchain parse receipts.json more.jsonl.gz --format csv > transfers.csv",
      ),
    )
    .action(async (files: string[], flags: ParseFlags) => {
      const { parseFiles } = await import("../read/parse-files.js");
      await parseFiles(files, flags);
    });
}
