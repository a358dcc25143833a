import type { Command } from "commander";
import { examples } from "../../examples.js";
import { formatOption } from "../../options/format.js";

/** Add `onchain describe`. */
export function addDescribe(program: Command): Command {
  return program
    .command("describe")
    .summary("list modules, a module's functions, or a function's contract")
    .description("List the modules, one module's functions, or one function's whole contract.")
    .argument("[module]", "a module's full or short name")
    .argument("[fn]", "a function in it")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain describe", "onchain describe transfer fetchTransfers"));
}
