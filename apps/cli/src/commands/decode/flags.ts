import type { Command } from "commander";
import { examples } from "../../examples.js";
import { formatOption } from "../../options/format.js";

/** Add `onchain decode`. */
export function addDecode(program: Command): Command {
  return program
    .command("decode")
    .description("show a signed transaction's fields, sender and hash")
    .argument("[raw]", "its 0x02… hex, or @FILE; without it, standard input")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain decode @signed.json"));
}
