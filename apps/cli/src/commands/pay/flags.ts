import { type Command, Option } from "commander";
import { examples } from "../../examples.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { addKeyOptions, type KeyFlags } from "../../options/key.js";
import { addNamesOptions, type NamesFlags } from "../../options/names.js";
import { addNodeOptions, type NodeFlags } from "../../options/node.js";
import { addPayerOptions, type PayerFlags, waitOption } from "../../options/payer.js";

/** The options of `onchain pay`. */
export interface PayFlags extends FormatFlags, KeyFlags, NamesFlags, NodeFlags, PayerFlags {
  readonly id?: string;
  readonly file?: string;
  readonly batch?: string;
  readonly yes?: true;
  readonly dryRun?: true;
  readonly waitTimeout?: number;
}

/** Add `onchain pay`. */
export function addPay(program: Command): Command {
  const command = program
    .command("pay")
    .summary("pay someone, or each row of a file, exactly once")
    .description(
      "Check a payment or a file of them, show it, ask, and pay. Running the same command again is always safe, and is how to go on after exit code 3.",
    )
    .argument("[to]", "a name or an address")
    .argument("[amount...]", 'such as 12.5 USDC, 0.1 ETH or "DEED #7"')
    .option(
      "--id <id>",
      "your name for the payment, such as an invoice's number; one id is paid once",
    )
    .addOption(
      new Option("--file <file>", "a CSV file with the columns to and amount").conflicts("id"),
    )
    .option("--batch <name>", "your name for the file's payout; its rows are paid once")
    .option("-y, --yes", "do not ask; required without a terminal")
    .option("--dry-run", "check and simulate, and sign and send nothing")
    .addOption(waitOption())
    .addOption(formatOption())
    .addHelpText(
      "after",
      examples(
        "onchain pay Bob 12.5 USDC --id invoice-42 --names names.csv",
        "onchain pay --file payroll.csv --batch 2031-03 --format csv > results.csv",
      ),
    );
  return addKeyOptions(addNodeOptions(addNamesOptions(addPayerOptions(command))));
}
