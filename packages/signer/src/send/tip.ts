import { ApiError } from "@x/descripex";
import { isRpcFailure, type Transport } from "@x/evm";
import { QUANTITY } from "./results.js";

/** The node's suggested tip, or else what its gas price leaves above the base fee. */
export async function askTip(
  transport: Transport,
  baseFee: () => Promise<bigint>,
): Promise<bigint> {
  try {
    return await transport.request("eth_maxPriorityFeePerGas", [], QUANTITY);
  } catch (error) {
    if (!isRpcFailure(error) || error.reason !== "unsupported_method") throw error;
  }
  const [price, base] = await Promise.all([
    transport.request("eth_gasPrice", [], QUANTITY),
    baseFee(),
  ]);
  return price > base ? price - base : 0n;
}

/** Throws the error for a chain whose latest block has no base fee. */
export function noBaseFee(): never {
  throw new ApiError(
    "rpc_error",
    "The node's latest block has no base fee, so its chain may not take EIP-1559 transactions.",
    { reason: "no_base_fee" },
  );
}
