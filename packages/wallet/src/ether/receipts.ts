import { isRecord } from "@x/descripex/toolkit";
import {
  askAll,
  type Call,
  type Hex,
  isRpcFailure,
  requestAll,
  requestAtBlock,
  type Transport,
  toQuantity,
} from "@x/evm";
import { type Fields, hashOf, recordsOf } from "./replies.js";
import { isRefusal } from "./tracer.js";

/**
 * Asks for the receipts of transactions that are known to be in a block. geth finds a hash only in
 * its last 2,350,000 blocks, and gives `null` for an older one, though it has that block's receipts.
 */
export class Receipts {
  // The newest block in which a hash was not found. Older ones are not worth asking by hash.
  #unindexed = -1;

  constructor(readonly node: Transport) {}

  /** The receipts, in order. One that the node does not give is an error. */
  async of(block: number, hashes: readonly Hex[]): Promise<Fields[]> {
    if (hashes.length === 0) return [];
    const indexed = block > this.#unindexed ? await this.#byHash(hashes) : null;
    if (indexed !== null) return indexed;
    const listed = await this.#byBlock(block, hashes);
    // This waits for a node that lags, and else fails in the node's own words.
    if (listed === null) return askAll(this.node, hashes.map(receiptCall));
    this.#unindexed = Math.max(this.#unindexed, block);
    return listed;
  }

  async #byHash(hashes: readonly Hex[]): Promise<Fields[] | null> {
    const read = (result: unknown): Fields | null | undefined =>
      result === null || isRecord(result) ? result : undefined;
    const calls = hashes.map((hash) => ({ ...receiptCall(hash), read }));
    const answers = await requestAll(this.node, calls).catch(nullIfRefused);
    const receipts = answers?.map((answer) => ("value" in answer ? answer.value : null));
    return receipts?.every((each) => each !== null) ? receipts : null;
  }

  async #byBlock(block: number, hashes: readonly Hex[]): Promise<Fields[] | null> {
    const all = await requestAtBlock(this.node, "eth_getBlockReceipts", [toQuantity(block)], {
      read: (result) => recordsOf(result) ?? undefined,
    }).catch(nullIfRefused);
    const byHash = new Map(all?.map((receipt) => [hashOf(receipt.transactionHash), receipt]));
    const receipts = hashes.map((hash) => byHash.get(hash));
    return receipts.every((each) => each !== undefined) ? receipts : null;
  }
}

function receiptCall(hash: Hex): Call<Fields> {
  return {
    method: "eth_getTransactionReceipt",
    params: [hash],
    read: (result) => (isRecord(result) ? result : undefined),
  };
}

function nullIfRefused(error: unknown): null {
  if (isRpcFailure(error) && isRefusal(error)) return null;
  throw error;
}
