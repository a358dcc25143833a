import type { Command } from "commander";
import { examples } from "../../examples.js";
import { formatOption } from "../../options/format.js";

/** Add `onchain validate`. */
export function addValidate(program: Command): Command {
  return program
    .command("validate")
    .description("check a manifest file, and list each fault")
    .argument("<file>", "a manifest.json, or - for standard input")
    .addOption(formatOption())
    .addHelpText("after", examples("onchain validate manifest.json"));
}
