import type { Hex } from "@x/evm";
import type { Receipt } from "@x/signer";
import { areUnder, askFinalized } from "../chain/finality.js";
import { measure, NOTHING } from "../chain/measure.js";
import { findNonceUser } from "../chain/nonce-search.js";
import type { NonceUser } from "../chain/nonce-user.js";
import { isUsedIn } from "../chain/nonces.js";
import { askReceiptIn } from "../chain/receipts.js";
import { depthOf, type View } from "../chain/view.js";
import type { OpenEntry, Outcome, Place } from "../entry.js";
import type { Books } from "../session.js";
import { seemsEarlier } from "./earlier-transfer.js";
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
  /** No wait would settle it. */
  readonly needsPerson?: boolean;
}

const UNSEEN: Fate = {
  note: "Its nonce is used, and the node has not shown by what. If that lasts, use an archive node.",
};
const UNMEASURED: Fate = {
  note: "It is mined, but the token emitted nothing, and this node has no balances that old to show whether it moved. Settle it with an archive node.",
  needsPerson: true,
};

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
      return fateOfMined(books, view, watch, entry, receipt);
    }
  }

  const search = watch.searches.get(entry.nonce) ?? {};
  watch.searches.set(entry.nonce, search);
  const user = await findNonceUser(books, view, entry, search);
  if (user === null) return UNSEEN;
  if (!entry.attempts.some(({ hash }) => hash === user.hash)) {
    if (!user.isSameCall) return fateOfDisplaced(books, view, entry, user, confirmations);
    if (await seemsEarlier(books, view, entry, user)) {
      return fateOfEarlier(view, watch, entry, user);
    }
  }
  const receipt = await askReceiptIn(books, user, user.hash);
  return receipt === null ? UNSEEN : fateOfMined(books, view, watch, entry, receipt);
}

async function fateOfMined(
  books: Books,
  view: View,
  watch: Watch,
  entry: OpenEntry,
  receipt: Receipt,
): Promise<Fate> {
  const mined = await minedAt(view, entry, receipt, confirmationsFor(watch, entry));
  if ("note" in mined) return mined;
  const { transactionHash, fee } = receipt;
  const attempt = entry.attempts.find(({ hash }) => hash === transactionHash);
  if (attempt?.purpose === "cancel") {
    const note = watch.cancelReasons.get(entry.id) ?? null;
    return { outcome: { status: "cancelled", transactionHash, ...mined, ...NOTHING, fee, note } };
  }
  const moved = await measure(books, entry, receipt);
  if (moved === null) return UNMEASURED;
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
  const cancelled = (): Promise<Fate> => cancelledBy(view, entry, user, confirmations, taken);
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

// It may be the payment after all, so only a person who has been told of it can end this.
async function fateOfEarlier(
  view: View,
  watch: Watch,
  entry: OpenEntry,
  user: NonceUser,
): Promise<Fate> {
  const doubt = `An equal transaction, ${user.hash}, has its nonce, but was mined before this payment was signed. Either the node was behind, and nothing was sent, or the signer's clock was ahead, and that is this payment.`;
  if (watch.cancelledAgain.has(entry.id)) {
    return cancelledBy(view, entry, user, confirmationsFor(watch, entry), doubt);
  }
  const times = entry.isAbandoned ? "once more" : "twice";
  const note = `${doubt} If that transaction was for something else, cancel this payment ${times}, and pay again under a new id.`;
  return { note, needsPerson: true };
}

async function cancelledBy(
  view: View,
  entry: OpenEntry,
  user: NonceUser,
  confirmations: number,
  note: string,
): Promise<Fate> {
  const mined = await minedAt(view, entry, user, confirmations);
  if ("note" in mined) return mined;
  const ending = { ...mined, ...NOTHING, fee: 0n, note };
  return { outcome: { status: "cancelled", transactionHash: user.hash, ...ending } };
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
  return { blockNumber, blockHash, minedAt: Math.max(time, Math.min(entry.recordedAt, view.now)) };
}

export function confirmationsNote(blockNumber: number, depth: number, wanted: number): string {
  return `It is in block ${blockNumber}, with ${depth} of ${wanted} confirmations.`;
}
