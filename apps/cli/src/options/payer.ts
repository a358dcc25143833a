import { type Command, Option } from "commander";
import { seconds, wholeNumber } from "./values.js";

/** What {@link addPayerOptions} adds to a command's options. */
export interface PayerFlags {
  readonly journal?: string;
  readonly policy?: string;
  readonly chainId?: number;
  readonly confirmations?: number;
  readonly maxFeePerGas?: string;
  readonly maxPriorityFeePerGas?: string;
  readonly replaceAfter?: number;
}

/** Add the options of every command that pays through `@x/pay`. */
export function addPayerOptions(command: Command): Command {
  return command
    .optionsGroup("Payments:")
    .option("--policy <file>", "JSON with the chain, the payees and the limits that must hold")
    .option(
      "--journal <file>",
      "the record of payments: a SQLite file or a postgres:// URL (default: ONCHAIN_JOURNAL, or in your data folder)",
    )
    .option("--chain-id <id>", "the only chain to sign for", wholeNumber(1))
    .option(
      "--confirmations <count>",
      "blocks that settle a payment, counting its own",
      wholeNumber(1),
    )
    .option("--max-fee-per-gas <amount>", 'the ceiling for fees, such as "50 gwei"')
    .option("--max-priority-fee-per-gas <amount>", "the first tip (default: from the node)")
    .option(
      "--replace-after <seconds>",
      "when to raise a stuck payment's fees (default: 60)",
      seconds,
    )
    .optionsGroup("Options:");
}

/** `--wait-timeout`, which may be 0: send, and do not wait. */
export function waitOption(): Option {
  const description = "how long to wait for the next outcome (default: 300)";
  return new Option("--wait-timeout <seconds>", description).argParser((text) =>
    text === "0" ? 0 : seconds(text),
  );
}
