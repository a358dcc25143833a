import type { Command } from "commander";
import { examples } from "../../examples.js";
import { type BlockName, blockName } from "../../options/block.js";
import { addQuestionOptions, type QuestionFlags } from "../../options/question.js";

/** The options of `onchain balance`. */
export interface BalanceFlags extends QuestionFlags {
  readonly block?: string;
  readonly fromBlock?: BlockName;
}

/** Add `onchain balance`. */
export function addBalance(program: Command): Command {
  const command = program
    .command("balance")
    .description("show what an account holds")
    .argument("<account>", "a name or an address")
    .argument("[tokens...]", 'only these: ETH, a name, an address, or an NFT such as "ITEM #2"')
    .option("--block <when>", "a block's number, a tag such as finalized, or an ISO time")
    .option("--from-block <block>", "the first block whose logs are searched for tokens", blockName)
    .addHelpText(
      "after",
      examples(
        "onchain balance 0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
        "onchain balance Alice ETH USDC --block 2031-01-01 --names names.json",
      ),
    );
  return addQuestionOptions(command);
}
