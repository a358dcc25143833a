import { createTransport } from "@x/evm";
import { serveStdio } from "@x/mcp";
import { type Address, addressFromKey, onchain } from "@x/onchain";
import { formatEther } from "ethers/utils";
import about from "#package" with { type: "json" };
import { usageError } from "../failure.js";
import { findKey, requireKey } from "../options/key.js";
import { findNode, requireNode } from "../options/node.js";
import { tell } from "../terminal/tell.js";
import { accessFor } from "./access.js";
import type { McpFlags } from "./command.js";
import { type Policy, readPolicy } from "./policy.js";
import { Spender } from "./spender.js";

/** Run `onchain mcp`. */
export async function serve(flags: McpFlags): Promise<void> {
  if ([flags.keyFile, flags.keystore, flags.passwordFile].includes("-")) {
    throw usageError("Standard input carries the protocol, so name a file for the key.");
  }
  const policy = readPolicy(flags);
  const node = policy === null ? findNode(flags) : requireNode(flags);
  // A malformed URL or header is for the person who starts the server to mend, not for the agent.
  if (node !== undefined) createTransport(node);
  const key = await (policy === null ? findKey(flags) : requireKey(flags));
  const address = key === undefined ? undefined : addressFromKey(key);
  const spender = policy === null || key === undefined ? undefined : new Spender(key, policy);
  const terms = termsOf(policy, address);
  await serveStdio(onchain, {
    name: "onchain",
    version: about.version,
    instructions: `Follows and moves money on Ethereum. The host supplies the node and the key. ${terms}`,
    flat: flags.flat,
    ...accessFor({ node, address, spender }),
  });
  tell(`Serving MCP on standard input and output. ${terms}`);
}

function termsOf(policy: Policy | null, address: Address | undefined): string {
  if (policy === null) return "This server is read-only.";
  const { chainId, maxValue, recipients, calls } = policy;
  return [
    `This server may spend ${formatEther(maxValue)} ether in all, fees included, from ${address} on chain ${chainId}.`,
    `It may pay: ${[...recipients].join(", ")}.`,
    calls.size === 0
      ? "It refuses calldata."
      : `It may call, with any arguments: ${[...calls].join(", ")}.`,
    'To repeat a payment on purpose, give its nonce as a number rather than "pending".',
  ].join(" ");
}
