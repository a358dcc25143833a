import { isRpcFailure, lacksHistory, readQuantity, requestAtBlock, toQuantity } from "@x/evm";
import { COUNT } from "@x/signer/toolkit";
import type { Books } from "../session.js";

/** How many transactions the sender had mined by the end of a block; `null` without its state. */
export async function askMined({ node, account }: Books, block: number): Promise<number | null> {
  const params = [account.sender, toQuantity(block)];
  try {
    const count = await requestAtBlock(node, "eth_getTransactionCount", params, COUNT);
    if (count > 0) return count;
    // Besu counts zero where it has no state. Only its balance, which is null there, tells.
    const read = (result: unknown): boolean => readQuantity(result) !== null;
    return (await requestAtBlock(node, "eth_getBalance", params, { read })) ? 0 : null;
  } catch (error) {
    if (isRpcFailure(error) && lacksHistory(error)) return null;
    throw error;
  }
}

/** The nonces that the sender used in a block, from `first` up to `next`; `null` without its state. */
export async function askNoncesIn(
  books: Books,
  block: number,
): Promise<{ first: number; next: number } | null> {
  const [first, next] = await Promise.all([askMined(books, block - 1), askMined(books, block)]);
  return first === null || next === null ? null : { first, next };
}

/** Whether the node shows that the sender's count passed this nonce in this very block. */
export async function isUsedIn(books: Books, nonce: number, block: number): Promise<boolean> {
  const used = await askNoncesIn(books, block);
  return used !== null && used.first <= nonce && nonce < used.next;
}
