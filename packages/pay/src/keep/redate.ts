import { CLOCK_TOLERANCE } from "../chain/clock.js";
import type { View } from "../chain/view.js";
import type { Entry, Outcome } from "../entry.js";
import { paidAfter } from "../journal/charges.js";
import { findEntries } from "../journal/read-entries.js";
import type { Update } from "../journal/updates.js";
import type { Books } from "../session.js";

const BLOCKS_AT_ONCE = 16;

/** Gives their blocks' times to payments that a wrong clock dated ahead, and that so block a limit. */
export async function redateFuture({ journal, account, rules }: Books, view: View): Promise<void> {
  const assets = new Set(rules?.limits.flatMap(({ counts }) => counts));
  if (assets.size === 0) return;
  const future = await journal.transaction(async (query) => {
    const ids = new Set<string>();
    for (const asset of assets) {
      for (const id of await paidAfter(query, account, asset, view.now + CLOCK_TOLERANCE)) {
        ids.add(id);
      }
    }
    return [...(await findEntries(query, [...ids])).values()];
  });

  const dated: [Entry, Outcome][] = [];
  future.sort((a, b) => a.nonce - b.nonce);
  while (future.length > 0) {
    const some = future.splice(0, BLOCKS_AT_ONCE).map(async (entry) => {
      const { outcome } = entry;
      const seconds = outcome && (await view.blockAt(outcome))?.timestamp;
      if (!outcome || !seconds || seconds * 1000 >= outcome.minedAt) return [];
      return [[entry, { ...outcome, minedAt: seconds * 1000 }] as [Entry, Outcome]];
    });
    dated.push(...(await Promise.all(some)).flat());
  }
  if (dated.length === 0) return;

  // All charges go first, newest first, since each change shifts the running totals after it.
  await journal.update(async (query) => {
    const stored = await findEntries(
      query,
      dated.map(([{ id }]) => id),
    );
    const unchanged = dated.filter(([{ id, revision }]) => stored.get(id)?.revision === revision);
    return [
      ...unchanged.toReversed().map(([entry]): Update => [entry, { outcome: null }]),
      ...unchanged.map(
        ([entry, outcome]): Update => [
          { ...entry, outcome: null, revision: entry.revision + 1 },
          { outcome },
        ],
      ),
    ];
  });
}
