import { serveStdio } from "@x/mcp";
import { tokenCalls } from "@x/pay/guard";
import about from "#package" with { type: "json" };
import { library } from "../../library/library.js";
import { journalLabel } from "../../payer/journal.js";
import { tell } from "../../terminal/tell.js";
import { accessFor } from "./access.js";
import type { McpFlags } from "./flags.js";
import { instructionsFor, termsOf } from "./instructions.js";
import { readRequest } from "./request.js";

/** Run `onchain mcp`. */
export async function runMcp(flags: McpFlags): Promise<void> {
  const request = await readRequest(flags);
  const { rights, flat } = request;
  for (const { contract, signature } of rights.kind === "guard" ? tokenCalls(rights.rules) : []) {
    tell(
      `warning: --allow-call permits ${signature} on ${contract} with any arguments, so the agent can give ALL of that token to ANYONE. --max-value and --allow-to bind only ether. To limit tokens, use --policy instead.`,
    );
  }
  await serveStdio(library, {
    name: "onchain",
    version: about.version,
    instructions: instructionsFor(request),
    flat,
    ...accessFor(request),
  });
  process.stdin.once("end", () =>
    tell("The MCP server stops: the client has closed standard input."),
  );
  tell(`Serving MCP on standard input and output. ${termsOf(rights)}`);
  if (rights.kind === "policy") tell(`The journal is ${journalLabel(rights.journal)}.`);
}
