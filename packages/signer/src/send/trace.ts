import { isRecord } from "@x/descripex/toolkit";
import {
  type Address,
  askBlock,
  askHead,
  type Hex,
  isRpcFailure,
  mayPass,
  readCount,
  type Transport,
  toQuantity,
} from "@x/evm";
import type { UnsignedTransaction } from "../transaction.js";
import { isSameHex, OBJECT_OR_NULL } from "./results.js";

/** A signed transaction, and what identifies it on a chain. */
export interface Outgoing extends UnsignedTransaction {
  readonly raw: Hex;
  readonly hash: Hex;
  readonly from: Address;
}

/**
 * What a node shows of a transaction. `absent` proves nothing by itself: the node that answered may
 * be behind the one that took the transaction. `displaced` does: another one has its nonce.
 */
export type Trace = "found" | "displaced" | "absent" | "no_answer";

// A node's index of hashes is trusted only for blocks of this age.
const INDEXED_AFTER_SECONDS = 60;

/** Asks every node of a list, since their pools differ. */
export async function traceByHash({ nodes }: Transport, { hash }: Outgoing): Promise<Trace> {
  const traces = await Promise.all(nodes.map((node) => traceAt(node, hash)));
  return traces.includes("found") ? "found" : traces.includes("absent") ? "absent" : "no_answer";
}

async function traceAt(transport: Transport, hash: Hex): Promise<Trace> {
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
    if (isRpcFailure(error)) return "no_answer";
    throw error;
  }
}

// Every question names its block, so that nodes at different heights cannot mislead the search.
async function searchBlocks(transport: Transport, outgoing: Outgoing): Promise<Trace> {
  const isUsedAt = async (block: number): Promise<boolean | null> => {
    const count = await askNonce(transport, outgoing.from, block);
    return count === null ? null : count > outgoing.nonce;
  };
  const head = await askHead(transport);
  if (!(await isUsedAt(head))) return "absent";

  // Steps back 1, 8, 64... blocks to one before the nonce was used, and then halves the gap.
  let used = head;
  let unused: number | undefined;
  for (let step = 1; used > (unused ?? -1) + 1; step *= 8) {
    const block = unused === undefined ? Math.max(0, head - step) : Math.floor((unused + used) / 2);
    const isUsed = await isUsedAt(block);
    if (isUsed === null)
      return (await isIndexed(transport, used, head)) ? "displaced" : "no_answer";
    if (isUsed) used = block;
    else unused = block;
  }
  return searchBlock(transport, outgoing, used);
}

async function searchBlock(
  transport: Transport,
  { hash, from, nonce }: Outgoing,
  number: number,
): Promise<Trace> {
  const block = await askBlock(transport, number, { full: true });
  if (!block?.transactions) return "no_answer";
  const user: unknown = block.transactions.find(
    (each) => isRecord(each) && isSameHex(each.from, from) && readCount(each.nonce) === nonce,
  );
  // An EIP-7702 authorisation uses a nonce too, and a node may have switched forks meanwhile.
  if (!isRecord(user)) return "absent";
  return isSameHex(user.hash, hash) ? "found" : "displaced";
}

async function isIndexed(transport: Transport, number: number, head: number): Promise<boolean> {
  const timeOf = async (each: number): Promise<number> =>
    (await askBlock(transport, each))?.timestamp ?? Number.NaN;
  return (await timeOf(head)) - (await timeOf(number)) >= INDEXED_AFTER_SECONDS;
}

// `null` where the node declines: most keep the state of recent blocks alone.
async function askNonce(
  transport: Transport,
  from: Address,
  block: number,
): Promise<number | null> {
  try {
    const params = [from, toQuantity(block)];
    return await transport.request("eth_getTransactionCount", params, { read: readCount });
  } catch (error) {
    if (isRpcFailure(error) && error.delivery === "refused" && !mayPass(error)) return null;
    throw error;
  }
}
