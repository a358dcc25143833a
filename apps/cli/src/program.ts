import { Command } from "commander";
import about from "#package" with { type: "json" };
import { addCall } from "./commands/call.js";
import { addDiscovery } from "./commands/discovery.js";
import { addFetch } from "./commands/fetch.js";
import { addOffline } from "./commands/offline.js";
import { addParse } from "./commands/parse.js";
import { addSend } from "./commands/send.js";
import { examples } from "./examples.js";
import { addMcp } from "./mcp/command.js";
import { tell } from "./terminal/tell.js";

/** The whole command. Each subcommand imports its heavy parts when it runs, not here. */
export function createProgram(): Command {
  const program = new Command("onchain")
    .description("Follow and move money on Ethereum without guessing.")
    .version(about.version)
    // Otherwise a call's argument "-V" after `send` would print the version.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd()) })
    .addHelpText("after", examples("onchain parse logs.csv", "onchain help send"));
  addParse(program);
  addFetch(program);
  addSend(program);
  addOffline(program);
  addDiscovery(program);
  addCall(program);
  addMcp(program);
  return program;
}
