import { type Hex, isBehind, isRpcFailure, isTransient, type Requester } from "@x/evm";
import { type Receipt, readReceipt } from "./receipt.js";

/** One look for a receipt: `null` while no node that answers has the transaction in a block. */
export async function askReceipt(node: Requester, hash: Hex): Promise<Receipt | null> {
  const wanted = hash.toLowerCase() as Hex;
  try {
    return await node.request("eth_getTransactionReceipt", [wanted], {
      read: (result) => (result === null ? undefined : readReceipt(result, wanted)),
      nullIsLag: true,
      retry: (failure) => isTransient(failure) && !isBehind(failure),
    });
  } catch (error) {
    // In place of null, a node may say that it lacks the block, or is building its index.
    if (isRpcFailure(error) && isBehind(error)) return null;
    throw error;
  }
}
