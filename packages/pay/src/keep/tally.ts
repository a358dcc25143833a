import { depthOf, type View } from "../chain/view.js";
import type { Entry } from "../entry.js";
import { findEntries } from "../journal/read-entries.js";
import { entryResult, type PaymentResult } from "../result.js";
import type { Session } from "../session.js";
import { confirmationsNote } from "./fate.js";
import { reopenUndone } from "./reorganisation.js";
import type { Watch } from "./watch.js";

/** The recorded payments that one call answers for. */
export interface Tally {
  add(entry: Entry, repeated: boolean): void;
  /** Counts as settled those with an outcome whose block the chain has, deep enough. */
  collect(view: View): Promise<void>;
  /** Looks again at those that were settled at an earlier look, before they are reported. */
  confirm(view: View): Promise<void>;
  noteTrouble(message: string): void;
  isEmpty(): boolean;
  /** Whether there is nothing left to wait for. */
  isComplete(): boolean;
  settledCount(): number;
  resultOf(id: string): PaymentResult | undefined;
}

// A node that lacks a block this far below its head has pruned it, and the journal's word stands.
const PRUNED_BEYOND = 128;

export function createTally(session: Session, watch: Watch, onChange?: () => void): Tally {
  const { journal, names, confirmations } = session;
  const entries = new Map<string, Entry>();
  const repeats = new Set<string>();
  const waiting = new Set<string>();
  // The look at which each payment was seen settled in a block that is not finalized.
  const seenAt = new Map<string, View>();

  async function judge(view: View, ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    const found = [...(await journal.transaction((query) => findEntries(query, ids))).values()];
    const places = found.flatMap(({ outcome, isFinalized }) => (!isFinalized && outcome) || []);
    const missing = await reopenUndone(session, view, places);
    const [undone, unseen] = [missing.undone, missing.unseen].map(
      (list) => new Set(list.map(({ blockHash }) => blockHash)),
    );
    for (const entry of found) {
      const { id, outcome } = entry;
      entries.set(id, entry);
      waiting.add(id);
      seenAt.delete(id);
      if (outcome === null) continue;
      const depth = depthOf(view, outcome.blockNumber);
      if (undone?.has(outcome.blockHash)) {
        watch.notes.set(id, "The node no longer has its block.");
      } else if (unseen?.has(outcome.blockHash) && depth <= PRUNED_BEYOND) {
        const note = `It was ${outcome.status} in block ${outcome.blockNumber}, which this node does not show yet.`;
        watch.notes.set(id, note);
      } else if (confirmations !== undefined && depth < confirmations) {
        watch.notes.set(id, confirmationsNote(outcome.blockNumber, depth, confirmations));
      } else {
        waiting.delete(id);
        if (!entry.isFinalized) seenAt.set(id, view);
      }
    }
    onChange?.();
  }

  return {
    add(entry, repeated) {
      const { id } = entry;
      entries.set(id, entry);
      if (repeated) repeats.add(id);
      if (confirmations !== undefined) watch.confirmations.set(id, confirmations);
      // Nothing can change a finalized outcome, so it needs no node.
      if (!entry.isFinalized) waiting.add(id);
    },
    collect: (view) => judge(view, [...waiting]),
    confirm: (view) =>
      judge(
        view,
        [...seenAt].filter(([, seen]) => seen !== view).map(([id]) => id),
      ),
    noteTrouble(message) {
      for (const id of waiting) watch.notes.set(id, message);
    },
    isEmpty: () => entries.size === 0,
    isComplete: () => [...waiting].every((id) => watch.stuck.has(id)),
    settledCount: () => entries.size - waiting.size,
    resultOf(id) {
      const entry = entries.get(id);
      if (entry === undefined) return undefined;
      if (!waiting.has(id)) return entryResult(names, entry, repeats.has(id));
      const newestHash = entry.outcome?.transactionHash ?? entry.newestHash;
      const pending = entryResult(names, { ...entry, newestHash, outcome: null }, repeats.has(id));
      return { ...pending, note: watch.notes.get(id) ?? null };
    },
  };
}
