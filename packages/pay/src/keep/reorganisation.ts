import { areUnder, askFinalized } from "../chain/finality.js";
import type { View } from "../chain/view.js";
import type { Place } from "../entry.js";
import { entriesAt, unfinalizedPlaces } from "../journal/read-entries.js";
import { type Change, changeEntry } from "../journal/write-entries.js";
import type { Books } from "../session.js";

// A payment with an outcome is watched until its block is finalized.

const FINALIZED_A_LOOK = 256;
const BLOCKS_AT_ONCE = 16;

/** Opens the payments of those blocks again that the chain no longer has. Gives those blocks. */
export async function reopenUndone(
  books: Books,
  view: View,
  places: readonly Place[],
): Promise<Place[]> {
  const distinct = [...new Map(places.map((place) => [place.blockHash, place])).values()];
  const undone: Place[] = [];
  while (distinct.length > 0) {
    const some = distinct.splice(0, BLOCKS_AT_ONCE);
    const blocks = await Promise.all(some.map((place) => view.blockAt(place)));
    undone.push(...some.filter((_, index) => blocks[index] === null));
  }
  await changeAll(books, undone, { outcome: null });
  return undone;
}

/** Goes down from the newest block with a payment, to one that the chain still has. */
export async function reopenNewest(books: Books, view: View, newest: Place[]): Promise<boolean> {
  let places = newest;
  let hasReopened = false;
  while ((await reopenUndone(books, view, places)).length > 0) {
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
  await journal.transaction(async (query) => {
    for (const place of places) {
      for (const entry of await entriesAt(query, account, place)) {
        await changeEntry(query, entry, change);
      }
    }
  });
}
