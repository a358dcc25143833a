import type { Command } from "commander";
import { examples } from "../../examples.js";
import { addQuestionOptions, type QuestionFlags } from "../../options/question.js";

/** The options of `onchain explain`. */
export interface ExplainFlags extends QuestionFlags {
  readonly from?: string;
  readonly to?: string;
  readonly value?: string;
  readonly data?: string;
}

/** Add `onchain explain`. */
export function addExplain(program: Command): Command {
  const command = program
    .command("explain")
    .description("say what a transaction did, why it failed, or what it would do")
    .argument("[transaction]", "a hash, signed bytes, @FILE with either, or a call as JSON")
    .optionsGroup("A call that is not signed:")
    .option("--from <who>", "the sender's name or address")
    .option("--to <who>", "the recipient's name or address")
    .option("--value <amount>", 'what it pays, such as "0.1 ETH"')
    .option("--data <hex>", "the calldata, or @FILE")
    .optionsGroup("Options:")
    .addHelpText(
      "after",
      examples(
        "onchain explain @signed.json",
        'onchain explain --from Alice --to WETH --value "0.1 ETH" --names names.json',
      ),
    );
  return addQuestionOptions(command);
}
