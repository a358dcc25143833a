import type { EntryKind } from "../movement.js";
import { type Span, wordsFor } from "./span.js";

const NOTES = {
  unread: (blocks: string) =>
    `Ether payments and fees in ${blocks} are left out: this node has no state that old, and maxBlocks allows no more to be read one by one. Raise maxBlocks, or use an archive node.`,
  passedThrough: (blocks: string) =>
    `The account has code, and of ${blocks} only those that changed its balance were sought: ether that came and went again may be left out. Raise maxBlocks, or use a node with trace_filter.`,
  vanished: (blocks: string) =>
    `An address with no ether that has never sent may be that of a destroyed contract. If so, ether that passed through it in ${blocks} is left out. Use a node whose trace_filter takes the whole range.`,
  untraced: (blocks: string) =>
    `Inner calls are unseen in ${blocks}, for which this node gives no traces: ether that a contract sent is left out there. Use a node with trace_block or debug_traceBlockByNumber.`,
  withdrawals: (blocks: string) =>
    `Validators' withdrawals and rewards in ${blocks} may be left out: finding them needs state that this node no longer has. Use an archive node.`,
  unpriced: (blocks: string) =>
    `Some fees in ${blocks} are left out, because this node's receipts do not give their price.`,
  noStatus: (blocks: string) =>
    `Some receipts in ${blocks} are too old to have a status. Their transactions used all their gas and were taken to have failed, so their ether is left out.`,
};

/** A way in which a node leaves ether unseen. */
export type BlindSpot = keyof typeof NOTES;

const PAYMENTS: readonly EntryKind[] = ["received", "sent"];

const GAPS: Readonly<Record<BlindSpot, readonly EntryKind[]>> = {
  unread: ["received", "sent", "fee"],
  passedThrough: PAYMENTS,
  vanished: PAYMENTS,
  untraced: PAYMENTS,
  withdrawals: ["received"],
  unpriced: ["fee"],
  noStatus: PAYMENTS,
};

const MOST_LISTED = 5;

/** Collects what a search for ether could not see, and puts it into words. */
export class BlindSpots {
  readonly #spans = new Map<BlindSpot, Span>();
  readonly #unexplained = new Set<number>();
  /** The kinds of entry of which some may be missing. */
  readonly gaps = new Set<EntryKind>();

  /** A note names the first and last block of all that was added for its kind. */
  add(kind: BlindSpot, { from, to }: Span, gaps = GAPS[kind]): void {
    const known = this.#spans.get(kind) ?? { from, to };
    this.#spans.set(kind, { from: Math.min(from, known.from), to: Math.max(to, known.to) });
    for (const gap of gaps) this.gaps.add(gap);
  }

  /** A block changed a balance by `excess` more than what was found in it. */
  addUnexplained(block: number, excess: bigint): void {
    this.#unexplained.add(block);
    this.gaps.add(excess > 0n ? "received" : "sent");
  }

  notes(): string[] {
    const notes = Array.from(this.#spans, ([kind, span]) => NOTES[kind](wordsFor(span)));
    const blocks = [...this.#unexplained].sort((a, b) => b - a);
    if (blocks.length === 0) return notes;
    const rest = blocks.length > MOST_LISTED ? ` and ${blocks.length - MOST_LISTED} more` : "";
    const list = `block${blocks.length > 1 ? "s" : ""} ${blocks.slice(0, MOST_LISTED).join(", ")}`;
    return [
      ...notes,
      `The ether balance changed in a way that nothing found explains, in ${list}${rest}.`,
    ];
  }
}
