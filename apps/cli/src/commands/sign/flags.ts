import type { Command } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { addKeyOptions, type KeyFlags } from "../../options/key.js";
import { addTransactionOptions, type TransactionFlags } from "../../options/transaction.js";

/** The options of `onchain sign`. */
export interface SignFlags extends FormatFlags, KeyFlags, TransactionFlags {}

/** Add `onchain sign`. */
export function addSign(program: Command): Command {
  const sign = program
    .command("sign")
    .summary("sign a transaction offline")
    .description("Sign a transaction offline. onchain send --raw broadcasts it later.");
  addTransactionOptions(sign, "--chain-id and --nonce are required")
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        'onchain sign --chain-id 31337 --nonce 0 --to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8 --value "0.1 ether" > signed.json',
      ),
    );
  return addKeyOptions(sign);
}
