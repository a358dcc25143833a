import { isBehind, lacksHistory } from "../errors/missing-block.js";
import { isRpcFailure, type RpcFailure, withReason } from "./failure.js";
import { mayPass } from "./persist.js";
import type { Requester, RequestOptions } from "./transport.js";

/**
 * A read at a block, or of a transaction, that is known to exist. It waits for a node that lags,
 * and then fails as `node_behind`. A node that no longer keeps the block fails at once, as `no_history`.
 */
export async function requestAtBlock<Value = unknown>(
  node: Requester,
  method: string,
  params: readonly unknown[],
  { retry = mayPass, ...asked }: RequestOptions<Value> = {},
): Promise<Value> {
  try {
    return await node.request(method, params, {
      ...asked,
      nullIsLag: true,
      retry: (failure) => !lacksHistory(failure) && retry(failure),
    });
  } catch (error) {
    throw isRpcFailure(error) ? nameMissingBlock(error) : error;
  }
}

/** A failure with the reason `node_behind` or `no_history`, if that is what the node's words mean. */
export function nameMissingBlock(failure: RpcFailure): RpcFailure {
  if (isBehind(failure)) return withReason(failure, "node_behind");
  return lacksHistory(failure) ? withReason(failure, "no_history") : failure;
}
