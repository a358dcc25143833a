import { createHash } from "node:crypto";
import { appearanceOf } from "../labels/appearance.js";
import type { PaymentResult } from "../result.js";
import type { ReadRow } from "./read-rows.js";

type Payable = Pick<PaymentResult, "to" | "amount">;
type Recorded = Payable & { readonly id: string; readonly batch?: string | null };

/**
 * An id for each row, and the batch's recorded payments that match no row. A row without an id takes
 * that of a recorded payment with its payee, asset and amount, or else one made from those three.
 * So neither the order of the rows nor their spelling decides what is paid.
 */
export function matchRows<Payment extends Recorded>(
  batch: string,
  rows: readonly Omit<ReadRow, "line">[],
  recorded: readonly Payment[],
): { ids: string[]; unmatched: Payment[] } {
  const given = rows.flatMap(({ id }) => id ?? []);
  const taken = new Set([...given, ...recorded.map(({ id }) => id)].map(appearanceOf));
  const isNamed = namedAmong(recorded, given);
  const waiting = new Map<string, Payment[]>();
  // Reversed, so that the oldest of a kind is the first to be taken from the end.
  for (const payment of withoutTwins(batch, recorded)
    .filter(({ id }) => !isNamed(id))
    .reverse()) {
    const alike = waiting.get(kindOf(payment)) ?? [];
    alike.push(payment);
    waiting.set(kindOf(payment), alike);
  }

  const counts = new Map<string, number>();
  function newId(kind: string): string {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return madeId(batch, kind, count);
  }

  const ids = rows.map((row) => {
    const kind = kindOf(row);
    let id = row.id ?? waiting.get(kind)?.pop()?.id;
    if (id !== undefined) return id;
    do id = newId(kind);
    while (taken.has(appearanceOf(id)));
    return id;
  });
  const unmatched = [...waiting.values()].flatMap((alike) => alike.reverse());
  // Two spellings of a batch may also have been two payouts. Each can be resumed, though not extended.
  const held = new Set(recorded.filter((payment) => payment.batch === batch).map(({ id }) => id));
  const isOwn = held.size > 0 && ids.every((id) => held.has(id));
  return { ids, unmatched: isOwn ? unmatched.filter(({ id }) => held.has(id)) : unmatched };
}

// An id that the batch holds names that payment, and any other names those that look the same.
function namedAmong(
  recorded: readonly Recorded[],
  ids: readonly string[],
): (id: string) => boolean {
  const held = new Set(recorded.map(({ id }) => id));
  const exact = new Set(ids);
  const alike = new Set(ids.filter((id) => !held.has(id)).map(appearanceOf));
  return (id) => exact.has(id) || alike.has(appearanceOf(id));
}

// An earlier release paid a file once for each spelling of its batch. One row stands for all of those.
function withoutTwins<Payment extends Recorded>(
  batch: string,
  recorded: readonly Payment[],
): Payment[] {
  const own = recorded.filter((payment) => payment.batch === batch);
  const spellings = new Map(own.map(({ id }) => [appearanceOf(id), batch as Recorded["batch"]]));
  const others = recorded.filter((payment) => {
    if (payment.batch === batch) return false;
    const appearance = appearanceOf(payment.id);
    if (!spellings.has(appearance)) spellings.set(appearance, payment.batch);
    return spellings.get(appearance) === payment.batch;
  });
  return [...own, ...others];
}

function kindOf({ to, amount: { token, tokenId, amount } }: Payable): string {
  return `${to} ${token} ${tokenId} ${amount}`.toLowerCase();
}

// Two runs of one file at the same moment see nothing recorded. They pay once since they agree on this.
function madeId(batch: string, kind: string, count: number): string {
  // A blank at the end of the batch's name would show in the middle of the id.
  const stem = appearanceOf(`${batch}/`).endsWith(" /") ? appearanceOf(batch) : batch;
  return `${stem}/${createHash("sha256").update(`${kind} ${count}`).digest("hex").slice(0, 16)}`;
}
