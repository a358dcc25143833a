import type { Command } from "commander";
import { usageError } from "../failure.js";
import { chooseProxy } from "../proxy/choose-proxy.js";
import { repeated, seconds, wholeNumber } from "./values.js";

/** What {@link addNodeOptions} adds to a command's options. */
export interface NodeFlags {
  readonly rpcUrl?: readonly string[];
  readonly header?: readonly string[];
  readonly timeout?: number;
  readonly retries?: number;
}

/** A node, as the libraries' options name it. */
export interface NodeOptions {
  readonly rpcUrl: string | readonly string[];
  readonly headers?: Readonly<Record<string, string>>;
  readonly timeout?: number;
  readonly retries?: number;
}

/** Add the options that say which node to ask, and how. */
export function addNodeOptions(command: Command): Command {
  return command
    .optionsGroup("Node:")
    .option(
      "--rpc-url <url>",
      "the node's HTTP address; repeat it for several (default: ETH_RPC_URL)",
      repeated,
    )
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
  const source = flags.rpcUrl === undefined ? "ETH_RPC_URL" : "--rpc-url";
  // A URL may hold a comma, so one separates only where another URL follows.
  const variable = process.env.ETH_RPC_URL?.split(/[\s,]+(?=https?:\/\/)/i) ?? [];
  const texts = (flags.rpcUrl ?? variable).map((text) => text.trim());
  if (texts.every((text) => text === "")) return undefined;
  const urls = texts.map((text) => checkUrl(text, source));
  return {
    rpcUrl: urls.length === 1 ? (urls[0] as string) : urls,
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

function checkUrl(text: string, source: string): string {
  if (!URL.canParse(text) || !/^https?:$/.test(new URL(text).protocol)) {
    throw usageError(`${source} must be an http:// or https:// URL.`);
  }
  // Asked now, so that a malformed proxy is wrong usage and not a failed request.
  chooseProxy(new URL(text), process.env);
  return text;
}

// Not an option parser, since commander would repeat the value, which is often a credential.
function splitHeader(header: string): [string, string] {
  const [, name, value] = /^\s*([\w-]+)\s*:([\t\x20-\x7e\x80-\xff]*)$/.exec(header) ?? [];
  if (name === undefined || value === undefined) {
    throw usageError(
      '--header takes a name, a colon and one line of plain text, as in "X-Api-Key: abc".',
    );
  }
  return [name, value.trim()];
}
