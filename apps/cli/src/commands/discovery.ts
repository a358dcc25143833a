import type { Command } from "commander";
import { examples } from "../examples.js";
import { type FormatFlags, formatOption } from "../options/format.js";
import { wholeNumber } from "../options/values.js";

/** The options of `onchain search`. */
export interface SearchFlags extends FormatFlags {
  readonly limit: number;
}

/** Add the commands that read a manifest, and load none of the code that it describes. */
export function addDiscovery(program: Command): void {
  program
    .command("describe")
    .summary("list modules, a module's functions, or a function's contract")
    .description("List the modules, one module's functions, or one function's whole contract.")
    .argument("[module]", "a module's full or short name")
    .argument("[fn]", "a function in it")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain describe", "onchain describe transfer fetchTransfers"))
    .action(async (module: string | undefined, fn: string | undefined, flags: FormatFlags) => {
      const { runDescribe } = await import("../discover/describe.js");
      await runDescribe(module, fn, flags);
    });

  program
    .command("search")
    .description("find functions by what they do")
    .argument("<words...>", "what you want to do; a typo is forgiven")
    .option("--limit <count>", "the most matches to print", wholeNumber(1), 10)
    .addOption(formatOption())
    .addHelpText("after", examples("onchain search who sent tokens to this wallet"))
    .action(async (words: string[], flags: SearchFlags) => {
      const { runSearch } = await import("../discover/search.js");
      await runSearch(words.join(" "), flags);
    });

  program
    .command("manifest")
    .description("print every function's contract as one JSON document")
    .addOption(formatOption("json on a terminal, jsonl in a pipe; table and csv list functions"))
    .addHelpText("after", examples("onchain manifest --format json > manifest.json"))
    .action(async (flags: FormatFlags) => {
      const { printManifest } = await import("../discover/manifest.js");
      await printManifest(flags);
    });

  program
    .command("validate")
    .description("check a manifest file, and list each fault")
    .argument("<file>", "a manifest.json, or - for standard input")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain validate manifest.json"))
    .action(async (file: string, flags: FormatFlags) => {
      const { runValidate } = await import("../discover/validate.js");
      await runValidate(file, flags);
    });
}
