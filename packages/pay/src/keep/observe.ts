import { type ApiError, isApiError } from "@x/descripex";
import { askReceipts } from "../chain/receipts.js";
import { depthOf, type View } from "../chain/view.js";
import type { Attempt, Entry, OpenEntry, Outcome } from "../entry.js";
import {
  entriesFromNonce,
  entryAtNonce,
  lastFinalized,
  minedAttempt,
  openEntries,
  unfinalizedPlaces,
} from "../journal/read-entries.js";
import type { Books } from "../session.js";
import { confirmationsNote, type Fate, findFate } from "./fate.js";
import { redateFuture } from "./redate.js";
import { markFinalized, reopenNewest } from "./reorganisation.js";
import { checkSameChain, viewBeyond } from "./same-chain.js";
import { confirmationsFor, type Watch } from "./watch.js";

/** One look at the chain, and how the account's payments stand after it. */
export interface Round {
  readonly view: View;
  /** Open payments whose nonce is unused, lowest first. */
  readonly unmined: readonly OpenEntry[];
  /** Open payments whose nonce a different, finalized transaction has used. */
  readonly displaced: readonly OpenEntry[];
  /**
   * The bytes for the next nonce, if the journal has them mined above the node's head. They are sent
   * again in case the chain got shorter, since one that mines on demand would never grow back.
   */
  readonly unseen: Attempt | undefined;
  /** The ids of all that were open at this look, or above its head, those that it settled included. */
  readonly openIds: readonly string[];
}

/** Brings the journal up to date with the chain. It signs and sends nothing. */
export async function observe(books: Books, watch: Watch): Promise<Round> {
  const { journal, account } = books;
  // The journal is read first, so that whatever it holds as mined is older than the view.
  const known = await journal.transaction(async (query) => ({
    open: await openEntries(query, account),
    final: await lastFinalized(query, account),
    oldest: await unfinalizedPlaces(query, account, "oldest", 1),
    newest: await unfinalizedPlaces(query, account, "newest", 1),
  }));
  const [view] = await Promise.all([
    viewBeyond(books, known.final),
    watch.hasCheckedChain || checkSameChain(books, known.final),
  ]);
  if (!watch.hasCheckedChain) await redateFuture(books, view);
  watch.hasCheckedChain = true;

  let open = known.open;
  let unseen: Attempt | undefined;
  let aboveHead: Entry[] = [];
  const [oldest] = known.oldest;
  if (oldest !== undefined) {
    // A payment that counts as mined although its nonce is unused would block all after it.
    const next = await journal.transaction((query) => entryAtNonce(query, account, view.mined));
    const suspects = next?.outcome ? [...known.newest, next.outcome] : known.newest;
    if (next?.outcome && next.outcome.blockNumber > view.head.number) {
      await journal.transaction(async (query) => {
        const attempt = await minedAttempt(query, next);
        if (!next.isAbandoned || attempt?.purpose === "cancel") unseen = attempt;
        aboveHead = await entriesFromNonce(query, account, view.mined);
        aboveHead.sort((a, b) => a.nonce - b.nonce);
      });
    }
    let hasReopened = await reopenNewest(books, view, suspects);
    if (watch.finalityAskedAt !== view.head.hash) {
      hasReopened = (await markFinalized(books, oldest)) || hasReopened;
      watch.finalityAskedAt = view.head.hash;
    }
    if (hasReopened) open = await journal.transaction((query) => openEntries(query, account));
  }

  const used = open.filter((entry) => entry.nonce < view.mined && !isShallow(view, watch, entry));
  return {
    view,
    unmined: open.filter(({ nonce }) => nonce >= view.mined),
    displaced: used.length === 0 ? [] : await settleUsed(books, view, watch, used),
    unseen,
    openIds: [...new Set([...aboveHead, ...open].map(({ id }) => id))],
  };
}

/** Whether a thrown value is the node's trouble, which a later look may not meet. */
export function isNodeTrouble(error: unknown): error is ApiError {
  return isApiError(error) && ["rpc_error", "timeout", "aborted"].includes(error.code);
}

// Its receipt is not asked for again at every look, but only once its block could be deep enough.
function isShallow(view: View, watch: Watch, entry: Entry): boolean {
  const block = watch.shallow.get(entry.id);
  if (block === undefined) return false;
  const [depth, wanted] = [depthOf(view, block), confirmationsFor(watch, entry)];
  if (depth < wanted) watch.notes.set(entry.id, confirmationsNote(block, depth, wanted));
  else watch.shallow.delete(entry.id);
  return depth < wanted;
}

// Writes the outcomes that are known, and gives the payments that are displaced.
async function settleUsed(
  books: Books,
  view: View,
  watch: Watch,
  used: readonly OpenEntry[],
): Promise<OpenEntry[]> {
  const receipts = await askReceipts(books, used);
  const ended: { entry: OpenEntry; outcome: Outcome }[] = [];
  const displaced: OpenEntry[] = [];
  const looks = used.map(async (entry) => {
    watch.stuck.delete(entry.id);
    // Trouble with one payment must not hold up the others.
    const fate = await findFate(books, view, watch, entry, receipts).catch(toNote);
    if ("outcome" in fate) ended.push({ entry, outcome: fate.outcome });
    else if ("isDisplaced" in fate) displaced.push(entry);
    else {
      watch.notes.set(entry.id, fate.note);
      if (fate.needsPerson) watch.stuck.add(entry.id);
      if (fate.shallowAt !== undefined) watch.shallow.set(entry.id, fate.shallowAt);
    }
  });
  await Promise.all(looks);

  if (ended.length > 0) {
    ended.sort((a, b) => a.entry.nonce - b.entry.nonce);
    // Whoever is told "failed" may pay under a new id, so we never push these bytes again.
    await books.journal.update(async () =>
      ended.map(({ entry, outcome }) => [
        entry,
        { outcome, isAbandoned: outcome.status !== "paid" },
      ]),
    );
  }
  return displaced;
}

function toNote(error: unknown): Fate {
  if (isNodeTrouble(error)) return { note: error.message };
  throw error;
}
