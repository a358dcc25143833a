import { Command } from "commander";
import { tell } from "./terminal/tell.js";

/** The whole command. Each subcommand imports its heavy parts when it runs, not here. */
export function createProgram(): Command {
  const program = new Command("onchain")
    .description("Follow and move money on Ethereum without guessing.")
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd()) });
  return program;
}
