import { chainFacts, isRpcFailure, mayPass, type Transport, type TransportOptions } from "@x/evm";
import { invalidAmount } from "./invalid-amount.js";

// Loopback, the ranges of RFC 1918 and RFC 4193, and names that public DNS does not have.
const PRIVATE_HOST =
  /^((127|10)(\.\d+){3}|(192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|0\.0\.0\.0|\[(::1|f[cd][\da-f]{2}:.*)\]|[^.[]+|.*\.(localhost|local|internal|test))$/;
const DEVELOPMENT_CLIENT = /^(anvil|hardhat|ganache|ethereumjs)/i;

/** Whether a URL's host cannot be reached from the internet. */
export function isPrivateUrl(url: string): boolean {
  return PRIVATE_HOST.test(new URL(url).hostname);
}

/**
 * Refuses an amount in ether on a chain whose coin is not known, since it would be paid in that
 * coin whatever it is. A local or private chain is its user's own, and passes.
 */
export async function requireKnownCoin(
  transport: Transport,
  { rpcUrl = [] }: TransportOptions,
  chainId: number,
): Promise<void> {
  if (chainFacts(chainId).coin !== null) return;
  const urls = [rpcUrl].flat();
  if (urls.length > 0 && urls.every(isPrivateUrl)) return;
  if (DEVELOPMENT_CLIENT.test(await askClient(transport))) return;
  throw invalidAmount(
    "unknown_coin",
    `The coin of chain ${chainId} is not known, and may not be ether. Name it with the option "coin" (--coin), as in "ETH".`,
  );
}

async function askClient(transport: Transport): Promise<string> {
  try {
    return String(await transport.request("web3_clientVersion", []));
  } catch (error) {
    if (isRpcFailure(error) && error.code !== "aborted" && !mayPass(error)) return "";
    throw error;
  }
}
