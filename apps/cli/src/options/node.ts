import type { Command } from "commander";
import { usageError } from "../failure.js";
import { repeated, seconds, wholeNumber } from "./values.js";

/** What {@link addNodeOptions} adds to a command's options. */
export interface NodeFlags {
  readonly rpcUrl?: string;
  readonly header?: readonly string[];
  readonly timeout?: number;
  readonly retries?: number;
}

/** A node, as the libraries' options name it. */
export interface NodeOptions {
  readonly rpcUrl: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly timeout?: number;
  readonly retries?: number;
}

/** Add the options that say which node to ask, and how. */
export function addNodeOptions(command: Command): Command {
  return command
    .optionsGroup("Node:")
    .option("--rpc-url <url>", "the node's HTTP address (default: ETH_RPC_URL)")
    .option("--header <name:value>", "an HTTP header for the node; may be repeated", repeated)
    .option("--timeout <seconds>", "how long one request may take", seconds)
    .option("--retries <count>", "how often to repeat a request that failed", wholeNumber(0))
    .optionsGroup("Options:");
}

/** The node that the user named, or `undefined` if none. */
export function findNode({
  header,
  timeout,
  retries,
  ...flags
}: NodeFlags): NodeOptions | undefined {
  const rpcUrl = (flags.rpcUrl ?? process.env.ETH_RPC_URL)?.trim();
  if (!rpcUrl) return undefined;
  return {
    rpcUrl,
    ...(header !== undefined && { headers: Object.fromEntries(header.map(splitHeader)) }),
    ...(timeout !== undefined && { timeout }),
    ...(retries !== undefined && { retries }),
  };
}

/** The node that the user named; wrong usage if none. */
export function requireNode(flags: NodeFlags): NodeOptions {
  const node = findNode(flags);
  if (node === undefined) throw usageError("No node is named. Pass --rpc-url or set ETH_RPC_URL.");
  return node;
}

// Not an option parser, since commander would repeat the value, which is often a credential.
function splitHeader(header: string): [string, string] {
  const [, name, value] = /^\s*([\w-]+)\s*:(.*)$/.exec(header) ?? [];
  if (name === undefined || value === undefined) {
    throw usageError('--header takes a name, a colon and a value, as in "X-Api-Key: abc".');
  }
  return [name, value.trim()];
}
