import type { Command } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { addKeyOptions, type KeyFlags } from "../../options/key.js";
import { addNamesOptions, type NamesFlags } from "../../options/names.js";
import { addNodeOptions, type NodeFlags } from "../../options/node.js";
import { addPayerOptions, type PayerFlags } from "../../options/payer.js";

/** The options of `onchain call`. */
export interface CallFlags extends FormatFlags, KeyFlags, NamesFlags, NodeFlags, PayerFlags {
  readonly args?: string;
  readonly yes?: true;
}

/** Add `onchain call`. */
export function addCall(program: Command): Command {
  const command = program
    .command("call")
    .summary("call any of the library's functions with JSON")
    .description(
      "Call any of the library's functions with JSON. The key, the node, the names and the terms of a payment come from the options, never from --args. A function that sends asks first.",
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
    );
  return addKeyOptions(addNodeOptions(addPayerOptions(addNamesOptions(command))));
}
