import { type Hex, requestAll } from "@x/evm";
import type { Receipt } from "@x/signer";
import { askReceipt, readReceipt } from "@x/signer/toolkit";
import { areUnder, askFinalized } from "../chain/finality.js";
import { measure, NOTHING } from "../chain/measure.js";
import { findNonceUser, isUsedIn, type NonceUser } from "../chain/nonce-user.js";
import { depthOf, type View } from "../chain/view.js";
import type { OpenEntry, Outcome, Place } from "../entry.js";
import type { Books } from "../session.js";
import { confirmationsFor, type Watch } from "./watch.js";

/** What became of a payment whose nonce is used. */
export type Fate =
  | { readonly outcome: Outcome }
  /** A different transaction with its nonce is finalized, so its own bytes can never be mined. */
  | { readonly isDisplaced: true }
  | Unsettled;

/** Why a payment has no outcome yet, and its block if that is only not deep enough. */
interface Unsettled {
  readonly note: string;
  readonly shallowAt?: number;
}

const UNSEEN: Fate = { note: "Its nonce is used, and the node has not yet shown by what." };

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

export async function findFate(
  books: Books,
  view: View,
  watch: Watch,
  entry: OpenEntry,
  receipts: ReadonlyMap<Hex, Receipt>,
): Promise<Fate> {
  const confirmations = confirmationsFor(watch, entry);
  for (const { hash } of entry.attempts) {
    const receipt = receipts.get(hash);
    // A node may keep the receipt of a block that was undone.
    if (receipt !== undefined && (await view.blockAt(receipt)) !== null) {
      return fateOfMined(books, view, entry, receipt, confirmations);
    }
  }

  const search = watch.searches.get(entry.nonce) ?? {};
  watch.searches.set(entry.nonce, search);
  const user = await findNonceUser(books, view, entry, search);
  if (user === null) return UNSEEN;
  if (!user.isSameCall && !entry.attempts.some(({ hash }) => hash === user.hash)) {
    return fateOfDisplaced(books, view, entry, user, confirmations);
  }
  const receipt = await askReceipt(books.node, user.hash);
  if (receipt?.blockHash !== user.blockHash) return UNSEEN;
  return fateOfMined(books, view, entry, receipt, confirmations);
}

async function fateOfMined(
  books: Books,
  view: View,
  entry: OpenEntry,
  receipt: Receipt,
  confirmations: number,
): Promise<Fate> {
  const mined = await minedAt(view, entry, receipt, confirmations);
  if ("note" in mined) return mined;
  const { transactionHash, fee } = receipt;
  const attempt = entry.attempts.find(({ hash }) => hash === transactionHash);
  if (attempt?.purpose === "cancel") {
    return { outcome: { status: "cancelled", transactionHash, ...mined, ...NOTHING, fee } };
  }
  const moved = await measure(books, entry, receipt);
  const status = moved.sent > 0n ? "paid" : "failed";
  return { outcome: { status, transactionHash, ...mined, ...moved, fee } };
}

async function fateOfDisplaced(
  books: Books,
  view: View,
  entry: OpenEntry,
  user: NonceUser,
  confirmations: number,
): Promise<Fate> {
  const taken = `Another transaction, ${user.hash}, has used its nonce.`;
  const cancelled = async (): Promise<Fate> => {
    const mined = await minedAt(view, entry, user, confirmations);
    if ("note" in mined) return mined;
    const ending = { ...mined, ...NOTHING, fee: 0n, note: taken };
    return { outcome: { status: "cancelled", transactionHash: user.hash, ...ending } };
  };
  if (entry.isAbandoned && !user.isInferred) return cancelled();

  const finalized = await askFinalized(books.node);
  if (finalized === null) {
    return {
      note: `${taken} This node names no finalized block, so it cannot be signed anew. Use a node that does, or cancel it.`,
    };
  }
  const [isFinal] = await areUnder(books.node, finalized, [user]);
  if (isFinal !== true) {
    return { note: `${taken} It will be signed anew once block ${user.blockNumber} is finalized.` };
  }
  // The counts that led to this block were asked for while it could still be undone.
  if (user.isInferred && !(await isUsedIn(books, entry.nonce, user.blockNumber))) return UNSEEN;
  return entry.isAbandoned ? cancelled() : { isDisplaced: true };
}

async function minedAt(
  view: View,
  entry: OpenEntry,
  { blockNumber, blockHash }: Place,
  confirmations: number,
): Promise<Pick<Outcome, keyof Place | "minedAt"> | Unsettled> {
  const block = await view.blockAt({ blockNumber, blockHash });
  if (block === null) return { note: "The chain is reorganising." };
  const depth = depthOf(view, blockNumber);
  if (depth < confirmations) {
    return { note: confirmationsNote(blockNumber, depth, confirmations), shallowAt: blockNumber };
  }
  // Where the chain's clock is behind ours, its time would put a new payment outside its period.
  const time = block.timestamp === null ? view.now : block.timestamp * 1000;
  return { blockNumber, blockHash, minedAt: Math.max(time, entry.recordedAt) };
}

export function confirmationsNote(blockNumber: number, depth: number, wanted: number): string {
  return `It is in block ${blockNumber}, with ${depth} of ${wanted} confirmations.`;
}
