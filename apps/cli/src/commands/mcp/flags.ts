import type { Command } from "commander";
import { examples } from "../../examples.js";
import { addKeyOptions, type KeyFlags } from "../../options/key.js";
import { addNamesOptions, type NamesFlags } from "../../options/names.js";
import { addNodeOptions, type NodeFlags } from "../../options/node.js";
import { addPayerOptions, type PayerFlags } from "../../options/payer.js";
import { commaList } from "../../options/values.js";

/** The options of `onchain mcp`. */
export interface McpFlags extends KeyFlags, NamesFlags, NodeFlags, PayerFlags {
  readonly flat?: boolean;
  readonly allowSend?: boolean;
  readonly maxValue?: string;
  readonly allowTo?: readonly string[];
  readonly allowCall?: readonly string[];
}

/** Add `onchain mcp`. */
export function addMcp(program: Command): Command {
  const command = program
    .command("mcp")
    .description("Serve the library to an AI agent over MCP, read-only unless you give it a policy")
    .option("--flat", "one tool for each function, in place of describe, search, read and call");
  addPayerOptions(addNamesOptions(command))
    .optionsGroup("Raw signing, in place of --policy (it cannot limit tokens):")
    .option("--allow-send", "let the agent sign and send; needs --chain-id and the next two")
    .option("--max-value <amount>", 'the most to spend in this run, fees included: "0.1 ether"')
    .option("--allow-to <address>", "who may be paid ether; may be repeated", commaList)
    .option(
      "--allow-call <address:selector>",
      "a contract function that may be called, with any arguments; may be repeated",
      commaList,
    );
  return addKeyOptions(addNodeOptions(command)).addHelpText(
    "after",
    examples(
      "onchain mcp --names names.csv",
      "onchain mcp --names names.csv --policy policy.json --key-file agent.key",
      'onchain mcp --allow-send --chain-id 31337 --max-value "0.1 ether" --allow-to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8',
    ),
  );
}
