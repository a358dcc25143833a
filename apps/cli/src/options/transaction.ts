import { type Command, Option } from "commander";
import { wholeNumber } from "./values.js";

/** What {@link addTransactionOptions} adds to a command's options. */
export interface TransactionFlags {
  readonly to?: string;
  readonly create?: true;
  readonly value?: string;
  readonly data?: string;
  readonly nonce?: number;
  readonly chainId?: number;
  readonly gasLimit?: number;
  readonly maxFeePerGas?: string;
  readonly maxPriorityFeePerGas?: string;
}

/** Add the arguments and options that `sign` and `send` share. `rest` says who fills the gaps. */
export function addTransactionOptions(command: Command, rest: string): Command {
  return command
    .argument("[signature]", 'a function to call, such as "transfer(address,uint256)"')
    .argument("[args...]", "its arguments; JSON for an array or a tuple")
    .optionsGroup("Transaction:")
    .option("--to <address>", "the recipient or contract")
    .addOption(new Option("--create", "create a contract from --data").conflicts("to"))
    .option("--value <amount>", 'such as "0.1 ether"; a bare number is wei')
    .option("--data <hex>", "calldata, in place of a signature; or @FILE")
    .optionsGroup(`Chain and fees (${rest}):`)
    .option("--chain-id <id>", "the chain that it is for", wholeNumber(1))
    .option("--nonce <number>", "how many transactions the sender has sent", wholeNumber(0))
    .option("--gas-limit <gas>", "the most gas to use", wholeNumber(1))
    .option("--max-fee-per-gas <amount>", 'such as "30 gwei"')
    .option("--max-priority-fee-per-gas <amount>", "the tip within that")
    .optionsGroup("Options:");
}
