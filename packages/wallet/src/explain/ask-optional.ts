import {
  isBehind,
  isRpcFailure,
  type RequestOptions,
  type RpcFailure,
  requestAtBlock,
  type Transport,
} from "@x/evm";

/**
 * A request that has a weaker stand-in, so that any failure but an abort gives `null`. Nodes refuse
 * such methods in every way, and a node that is down fails the next request too.
 */
export async function askOptional<Value>(
  node: Transport,
  method: string,
  params: readonly unknown[],
  read: RequestOptions<Value>["read"],
): Promise<Value | null> {
  try {
    return await requestAtBlock(node, method, params, { read, retry: mayPassSoon });
  } catch (error) {
    if (isRpcFailure(error) && error.code !== "aborted") return null;
    throw error;
  }
}

function mayPassSoon(failure: RpcFailure): boolean {
  const passing = ["rate_limited", "connection_lost", "unreachable"];
  return isBehind(failure) || passing.includes(failure.reason ?? "");
}
