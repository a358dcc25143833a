import { tryToWei } from "@x/onchain";
import type { GuardRules } from "@x/pay/guard";
import { usageError } from "../../failure.js";
import { typedAddress } from "../../options/address.js";
import type { McpFlags } from "./flags.js";

/** The rules that the `--allow-*` options state, or `null` for a read-only server. */
export function readAllowance(flags: McpFlags): GuardRules | null {
  const { allowSend, chainId, maxValue, allowTo, allowCall } = flags;
  if (!allowSend) {
    if ([chainId, maxValue, allowTo, allowCall].every((flag) => flag === undefined)) return null;
    throw usageError("--chain-id, --max-value, --allow-to and --allow-call need --allow-send.");
  }
  if (chainId === undefined || maxValue === undefined || allowTo === undefined) {
    throw usageError("--allow-send needs all of --chain-id, --max-value and --allow-to.");
  }
  return {
    chainId,
    maxValue: readLimit(maxValue),
    recipients: new Set(allowTo.map((text) => typedAddress(text, "--allow-to"))),
    calls: new Set(allowCall?.map(readCall)),
  };
}

function readLimit(text: string): bigint {
  // A bare number is wei to the library and ether to most people.
  const limit = /[a-z]$/i.test(text) ? tryToWei(text) : null;
  if (limit?.ok) return limit.value;
  throw usageError('--max-value takes an exact amount in ether, gwei or wei, such as "0.1 ether".');
}

function readCall(text: string): string {
  const [, address, selector] = /^(.*):(0x[0-9a-fA-F]{8})$/.exec(text) ?? [];
  if (selector !== undefined)
    return `${typedAddress(address, "The address of --allow-call")}:${selector.toLowerCase()}`;
  throw usageError(
    "--allow-call takes a contract's address, a colon and a 4-byte selector, such as 0xa9059cbb for an ERC-20 transfer.",
  );
}
