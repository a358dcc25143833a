import { isRecord } from "@x/descripex/toolkit";
import { type Hex, isHex, isRpcFailure, isTransient, requestAll, toQuantity } from "@x/evm";
import type { Receipt } from "@x/signer";
import { askReceipt, readReceipt } from "@x/signer/toolkit";
import type { OpenEntry, Place } from "../entry.js";
import type { Books } from "../session.js";

/** The receipts of all that was signed for these payments, by hash. */
export async function askReceipts(
  { node }: Books,
  entries: readonly OpenEntry[],
): Promise<Map<Hex, Receipt>> {
  const hashes = entries.flatMap(({ attempts }) => attempts.map(({ hash }) => hash));
  const answers = await requestAll(
    node,
    hashes.map((hash) => ({
      method: "eth_getTransactionReceipt",
      params: [hash],
      read: (result: unknown) => readReceipt(result, hash),
    })),
  );
  const receipts = answers.flatMap((answer) => ("value" in answer && answer.value) || []);
  return new Map(receipts.map((receipt) => [receipt.transactionHash, receipt]));
}

/** The receipt of a transaction whose block is known, even if the node's index of hashes lacks it. */
export async function askReceiptIn(books: Books, place: Place, hash: Hex): Promise<Receipt | null> {
  const receipt = await askReceipt(books.node, hash);
  if (receipt?.blockHash === place.blockHash) return receipt;
  const all = await askBlockReceipts(books, place);
  return all?.find(({ transactionHash }) => transactionHash === hash) ?? null;
}

/** The receipts of a block that has some, or `null` if the node does not give them. */
export async function askBlockReceipts({ node }: Books, place: Place): Promise<Receipt[] | null> {
  const read = (result: unknown): unknown[] => (Array.isArray(result) ? result : []);
  const items: unknown[] = await node
    .request("eth_getBlockReceipts", [toQuantity(place.blockNumber)], { read })
    .catch((error: unknown) => {
      if (isRpcFailure(error) && error.delivery === "refused" && !isTransient(error)) return [];
      throw error;
    });
  const receipts = items
    .filter(isRecord)
    .flatMap((item) => {
      const hash = item.transactionHash;
      return (isHex(hash, 32) && readReceipt(item, hash.toLowerCase() as Hex)) || [];
    })
    .filter(({ blockHash }) => blockHash === place.blockHash);
  return receipts.length > 0 ? receipts : null;
}
