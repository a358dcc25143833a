import { type Address, type Hex, isRpcFailure, type Transport, toQuantity } from "@x/evm";
import { COUNT, isHash, OBJECT_OR_NULL } from "./results.js";

/** What identifies signed bytes on a chain. */
export interface Outgoing {
  readonly raw: Hex;
  readonly hash: Hex;
  readonly from: Address;
  readonly nonce: number;
}

/**
 * What a node shows of a transaction. `absent` proves nothing by itself: the node that answered may
 * be behind the one that took the transaction. `displaced` does: another one has its nonce.
 */
export type Trace = "found" | "displaced" | "absent" | "no_answer";

// Nodes keep the state of at least this many blocks, and have indexed all that is older.
const RECENT_BLOCKS = 64;

export async function traceByHash(transport: Transport, { hash }: Outgoing): Promise<Trace> {
  try {
    const found = await transport.attempt("eth_getTransactionByHash", [hash], OBJECT_OR_NULL);
    return found === null ? "absent" : "found";
  } catch (error) {
    if (isRpcFailure(error)) return "no_answer";
    throw error;
  }
}

/** Looks by hash, and then into the block that used the nonce, which needs no index of hashes. */
export async function traceByNonce(transport: Transport, outgoing: Outgoing): Promise<Trace> {
  const byHash = await traceByHash(transport, outgoing);
  if (byHash !== "absent") return byHash;
  try {
    return await searchBlocks(transport, outgoing);
  } catch (error) {
    if (isRpcFailure(error)) return error.code === "aborted" ? "no_answer" : "absent";
    throw error;
  }
}

// Every question names its block, so that nodes at different heights cannot mislead the search.
async function searchBlocks(transport: Transport, { hash, from, nonce }: Outgoing): Promise<Trace> {
  const isUsedAt = async (block: number): Promise<boolean> =>
    (await transport.attempt("eth_getTransactionCount", [from, toQuantity(block)], COUNT)) > nonce;

  let used = await transport.attempt("eth_blockNumber", [], COUNT);
  if (!(await isUsedAt(used))) return "absent";
  let unused = Math.max(0, used - RECENT_BLOCKS);
  if (await isUsedAt(unused)) return "displaced";
  while (used - unused > 1) {
    const middle = Math.floor((unused + used) / 2);
    if (await isUsedAt(middle)) used = middle;
    else unused = middle;
  }
  const params = [toQuantity(used), false];
  const block = await transport.attempt("eth_getBlockByNumber", params, OBJECT_OR_NULL);
  if (!Array.isArray(block?.transactions)) return "absent";
  return block.transactions.some((each) => isHash(each, hash)) ? "found" : "displaced";
}
