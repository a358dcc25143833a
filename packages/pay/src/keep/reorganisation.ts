import { areUnder, askFinalized } from "../chain/finality.js";
import type { View } from "../chain/view.js";
import type { Place } from "../entry.js";
import { entriesAt, unfinalizedPlaces } from "../journal/read-entries.js";
import type { Update } from "../journal/updates.js";
import type { Change } from "../journal/write-entries.js";
import type { Books } from "../session.js";

// A payment with an outcome is watched until its block is finalized.

const FINALIZED_A_LOOK = 256;
const BLOCKS_AT_ONCE = 16;

/** The blocks of some payments that the node does not show as the journal has them. */
export interface Missing {
  /** Another block has taken their place, or a lower one has used their nonces. */
  readonly undone: Place[];
  /** The node has no block there, which proves nothing: it may be behind, or have pruned it. */
  readonly unseen: Place[];
}

/** Opens the payments of those blocks again in whose place the chain has another. */
export async function reopenUndone(
  books: Books,
  view: View,
  places: readonly Place[],
): Promise<Missing> {
  const distinct = [...new Map(places.map((place) => [place.blockHash, place])).values()];
  const missing: Missing = { undone: [], unseen: [] };
  while (distinct.length > 0) {
    const some = distinct.splice(0, BLOCKS_AT_ONCE).map(async (place) => {
      const block = await view.blockNumbered(place.blockNumber);
      const isUndone =
        block === null ? await isMinedLower(books, view, place) : block.hash !== place.blockHash;
      if (isUndone) missing.undone.push(place);
      else if (block === null) missing.unseen.push(place);
    });
    await Promise.all(some);
  }
  await changeAll(books, missing.undone, { outcome: null });
  return missing;
}

// A node that only lags would not count the nonces of a block that it has not reached.
async function isMinedLower(books: Books, view: View, place: Place): Promise<boolean> {
  if (place.blockNumber <= view.head.number) return false;
  const entries = await books.journal.transaction((query) =>
    entriesAt(query, books.account, place),
  );
  return entries.some(({ nonce }) => nonce < view.mined);
}

/** Goes down from the newest block with a payment, to one that the chain still has. */
export async function reopenNewest(books: Books, view: View, newest: Place[]): Promise<boolean> {
  let places = newest;
  let hasReopened = false;
  while ((await reopenUndone(books, view, places)).undone.length > 0) {
    hasReopened = true;
    places = await books.journal.transaction((query) =>
      unfinalizedPlaces(query, books.account, "newest", 1),
    );
  }
  return hasReopened;
}

/** Marks the oldest payments whose blocks are finalized, and opens any whose block was undone. */
export async function markFinalized(books: Books, oldest: Place): Promise<boolean> {
  const finalized = await askFinalized(books.node);
  if (finalized === null || finalized.number < oldest.blockNumber) return false;
  const candidates = await books.journal.transaction((query) =>
    unfinalizedPlaces(query, books.account, "oldest", FINALIZED_A_LOOK),
  );
  const verdicts = await areUnder(books.node, finalized, candidates);
  const final = candidates.filter((_, index) => verdicts[index] === true);
  const undone = candidates.filter((_, index) => verdicts[index] === false);
  await changeAll(books, undone, { outcome: null });
  await changeAll(books, final, { isFinalized: true });
  return undone.length > 0;
}

async function changeAll(
  { journal, account }: Books,
  places: readonly Place[],
  change: Change,
): Promise<void> {
  if (places.length === 0) return;
  await journal.update(async (query) => {
    const updates: Update[] = [];
    for (const place of places) {
      for (const entry of await entriesAt(query, account, place)) updates.push([entry, change]);
    }
    return updates;
  });
}
