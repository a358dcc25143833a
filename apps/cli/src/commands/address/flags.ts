import type { Command } from "commander";
import { examples } from "../../examples.js";
import { formatOption } from "../../options/format.js";
import { addKeyOptions } from "../../options/key.js";

/** Add `onchain address`. */
export function addAddress(program: Command): Command {
  const command = program
    .command("address")
    .description("print the address of a key")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain address --key-file key.txt"));
  return addKeyOptions(command);
}
