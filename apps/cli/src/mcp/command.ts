import type { Command } from "commander";
import { examples } from "../examples.js";
import { addKeyOptions, type KeyFlags } from "../options/key.js";
import { addNodeOptions, type NodeFlags } from "../options/node.js";
import { commaList, wholeNumber } from "../options/values.js";

/** The options of `onchain mcp`. */
export interface McpFlags extends KeyFlags, NodeFlags {
  readonly flat?: boolean;
  readonly allowSend?: boolean;
  readonly chainId?: number;
  readonly maxValue?: string;
  readonly allowTo?: readonly string[];
  readonly allowCall?: readonly string[];
}

/** Add `onchain mcp`. */
export function addMcp(program: Command): void {
  const command = program
    .command("mcp")
    .description("Serve the library to an AI agent over MCP, read-only unless you allow sending")
    .option("--flat", "one tool for each function, in place of describe, search and call")
    .optionsGroup("Sending:")
    .option("--allow-send", "let the agent sign and send; needs the next three options")
    .option("--chain-id <id>", "the only chain to sign for", wholeNumber(1))
    .option("--max-value <amount>", 'the most to spend in this run, fees included: "0.1 ether"')
    .option("--allow-to <address>", "who may be paid ether; may be repeated", commaList)
    .option(
      "--allow-call <address:selector>",
      "a contract function that may be called, with any arguments; may be repeated",
      commaList,
    );
  addKeyOptions(addNodeOptions(command))
    .addHelpText(
      "after",
      examples(
        "onchain mcp",
        'onchain mcp --allow-send --chain-id 31337 --max-value "0.1 ether" --allow-to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8',
      ),
    )
    .action(async (flags: McpFlags) => (await import("./serve.js")).serve(flags));
}
