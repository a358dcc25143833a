import type { Command } from "commander";
import { examples } from "../examples.js";
import { type FormatFlags, formatOption } from "../options/format.js";
import { addKeyOptions, type KeyFlags } from "../options/key.js";
import { addTransactionOptions, type TransactionFlags } from "../options/transaction.js";

/** The options of `onchain sign`. */
export interface SignFlags extends FormatFlags, KeyFlags, TransactionFlags {}

/** Add the commands that use the signer without a node. */
export function addOffline(program: Command): void {
  const offline = () => import("../send/offline.js");

  const address = program
    .command("address")
    .description("print the address of a key")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain address --key-file key.txt"))
    .action(async (flags: FormatFlags & KeyFlags) => (await offline()).runAddress(flags));
  addKeyOptions(address);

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
    )
    .action(async (signature: string | undefined, args: string[], flags: SignFlags) =>
      (await offline()).runSign({ signature, args }, flags),
    );
  addKeyOptions(sign);

  program
    .command("decode")
    .description("show a signed transaction's fields, sender and hash")
    .argument("[raw]", "its 0x02… hex, or @FILE; without it, standard input")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain decode @signed.json"))
    .action(async (raw: string | undefined, flags: FormatFlags) =>
      (await offline()).runDecode(raw ?? "@-", flags),
    );
}
