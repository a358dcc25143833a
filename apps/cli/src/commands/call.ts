import type { Command } from "commander";
import { examples } from "../examples.js";
import { type FormatFlags, formatOption } from "../options/format.js";
import { addKeyOptions, type KeyFlags } from "../options/key.js";
import { addNodeOptions, type NodeFlags } from "../options/node.js";

/** The options of `onchain call`. */
export interface CallFlags extends FormatFlags, KeyFlags, NodeFlags {
  readonly args?: string;
  readonly yes?: true;
}

/** Add `onchain call`. */
export function addCall(program: Command): void {
  const command = program
    .command("call")
    .summary("call any of the library's functions with JSON")
    .description(
      "Call any of the library's functions with JSON. The key and the node come from the options, never from --args. A function that sends asks first.",
    )
    .argument("<module>", "a module's full or short name")
    .argument("<fn>", "a function in it")
    .option("--args <json>", "an object of arguments by name; or @FILE, or @- for standard input")
    .option("-y, --yes", "do not ask before a function that sends")
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        "onchain call transfer transferTopics",
        `onchain call transfer fetchTransfers --args '{"filter":{"fromBlock":0}}'`,
      ),
    )
    .action(async (module: string, fn: string, flags: CallFlags) => {
      const { runCall } = await import("../discover/call.js");
      await runCall(module, fn, flags);
    });
  addKeyOptions(addNodeOptions(command));
}
