import type { Command } from "commander";
import { repeated } from "./values.js";

/** What {@link addNamesOptions} adds to a command's options. */
export interface NamesFlags {
  readonly names?: readonly string[];
  readonly coin?: string;
}

/** Add the options that say what people, tokens and the chain's coin are called. */
export function addNamesOptions(command: Command): Command {
  return command
    .optionsGroup("Names:")
    .option(
      "--names <file>",
      "addresses by name: JSON, CSV or a Token List; may be repeated (default: ONCHAIN_NAMES)",
      repeated,
    )
    .option("--coin <symbol>", "the chain's own coin, such as POL (default: known for most chains)")
    .optionsGroup("Options:");
}
