import { Argument, type Command, Option } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { addKeyOptions, type KeyFlags } from "../../options/key.js";
import { addNamesOptions, type NamesFlags } from "../../options/names.js";
import { addNodeOptions, type NodeFlags } from "../../options/node.js";
import { addPayerOptions, type PayerFlags, waitOption } from "../../options/payer.js";
import { wholeNumber } from "../../options/values.js";

const ACTIONS = ["list", "settle", "cancel", "limits"] as const;
const STATUSES = ["pending", "paid", "failed", "cancelled"] as const;

/** What `onchain payments` can do. */
export type Action = (typeof ACTIONS)[number];

/** The options of `onchain payments`. */
export interface PaymentsFlags extends FormatFlags, KeyFlags, NamesFlags, NodeFlags, PayerFlags {
  readonly batch?: string;
  readonly status?: (typeof STATUSES)[number];
  readonly from?: string;
  readonly limit?: number;
  readonly yes?: true;
  readonly waitTimeout?: number;
}

/** Add `onchain payments`. */
export function addPayments(program: Command): Command {
  const command = program
    .command("payments")
    .summary("list the journal's payments, settle the open ones, or cancel a stuck one")
    .description(
      "list shows the journal, and needs no node or key. settle finishes every open payment. cancel replaces a stuck one with nothing. limits shows what a policy has left.",
    )
    .addArgument(new Argument("[action]", "what to do").choices(ACTIONS).default("list"))
    .argument("[id]", "the payment to list or cancel")
    .optionsGroup("List only:")
    .option("--batch <name>", "those of this batch")
    .addOption(new Option("--status <status>", "those with this status").choices(STATUSES))
    .option("--from <account>", "those of this sender; for limits, in place of the key")
    .option("--limit <count>", "so many of the newest", wholeNumber(1))
    .optionsGroup("Options:")
    .option("-y, --yes", "do not ask before cancelling; required without a terminal")
    .addOption(waitOption())
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        "onchain payments --status pending",
        "onchain payments settle",
        "onchain payments cancel invoice-42",
        "onchain payments limits --policy policy.json",
      ),
    );
  return addKeyOptions(addNodeOptions(addNamesOptions(addPayerOptions(command))));
}
