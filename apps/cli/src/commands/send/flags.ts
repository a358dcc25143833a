import { type Command, Option } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { addKeyOptions, type KeyFlags } from "../../options/key.js";
import { addNodeOptions, type NodeFlags } from "../../options/node.js";
import { addTransactionOptions, type TransactionFlags } from "../../options/transaction.js";
import { seconds, wholeNumber } from "../../options/values.js";

/** The options of `onchain send`. */
export interface SendFlags extends FormatFlags, KeyFlags, NodeFlags, TransactionFlags {
  readonly from?: string;
  readonly raw?: string;
  readonly yes?: true;
  readonly dryRun?: true;
  readonly wait?: true;
  readonly confirmations?: number;
  readonly waitTimeout?: number;
}

const SIGNED_ALREADY: (keyof SendFlags)[] = [
  "to",
  "create",
  "value",
  "data",
  "nonce",
  "gasLimit",
  "maxFeePerGas",
  "maxPriorityFeePerGas",
];

/** Add `onchain send`. */
export function addSend(program: Command): Command {
  const command = program
    .command("send")
    .summary("send ether or call a contract, after showing what it will do")
    .description(
      "Show a transaction, ask, then sign and broadcast it. Exit code 3 means that it is or may be on its way: do not send it anew.",
    );
  addTransactionOptions(command, "default: from the node")
    .option("--from <address>", "the expected sender; with --dry-run it stands in for the key")
    .addOption(
      new Option("--raw <hex>", "broadcast signed bytes, or @FILE; safe to repeat").conflicts(
        SIGNED_ALREADY,
      ),
    )
    .option("-y, --yes", "do not ask; required without a terminal")
    .option("--dry-run", "show the transaction, and sign and send nothing")
    .option("--wait", "wait for the receipt, and print its transfers")
    .addOption(
      new Option("--confirmations <count>", "blocks to wait for, counting its own")
        .argParser(wholeNumber(1))
        .implies({ wait: true }),
    )
    .addOption(
      new Option("--wait-timeout <seconds>", "how long to wait (default: 300)")
        .argParser(seconds)
        .implies({ wait: true }),
    )
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        'onchain send --to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8 --value "0.1 ether"',
        'onchain send --to $TOKEN "transfer(address,uint256)" $FRIEND 1500000 --wait',
      ),
    );
  return addKeyOptions(addNodeOptions(command));
}
