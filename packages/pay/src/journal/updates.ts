import type { Entry } from "../entry.js";
import type { Query } from "./database.js";
import type { Journal } from "./journal.js";
import { type Change, changeEntry } from "./write-entries.js";

/** A change to a payment, as it was read. */
export type Update = readonly [entry: Entry, change: Change];

/** A journal that also takes what the chain says of its payments. */
export interface UpdatedJournal extends Journal {
  /** Decides on some changes, and makes them, in one transaction. */
  update(decide: (query: Query) => Promise<readonly Update[]>): Promise<void>;
}

export function withUpdates(journal: Journal): UpdatedJournal {
  return {
    ...journal,
    update: (decide) => journal.transaction(async (query) => apply(query, await decide(query))),
  };
}

/** For a dry run: each transaction sees the updates so far, and is then rolled back. */
export function withoutWrites(journal: Journal): UpdatedJournal {
  const updates: Update[] = [];
  async function transaction<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    const rollback = new Error("A dry run writes nothing.");
    let ended: { result: Result } | undefined;
    await journal
      .transaction(async (query) => {
        await apply(query, updates);
        ended = { result: await work(query) };
        throw rollback;
      })
      .catch((error: unknown) => {
        if (ended === undefined) throw error;
      });
    return (ended as { result: Result }).result;
  }
  return {
    ...journal,
    transaction,
    async update(decide) {
      for (const update of await transaction(decide)) updates.push(update);
    },
  };
}

async function apply(query: Query, updates: readonly Update[]): Promise<void> {
  for (const [entry, change] of updates) await changeEntry(query, entry, change);
}
