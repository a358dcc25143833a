import type { Command } from "commander";
import { examples } from "../../examples.js";
import { formatOption } from "../../options/format.js";

/** Add `onchain manifest`. */
export function addManifest(program: Command): Command {
  return program
    .command("manifest")
    .description("print every function's contract as one JSON document")
    .addOption(formatOption("json on a terminal, jsonl in a pipe; table and csv list functions"))
    .addHelpText("after", examples("onchain manifest --format json > manifest.json"));
}
