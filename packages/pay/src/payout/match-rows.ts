import { createHash } from "node:crypto";
import type { PaymentResult } from "../result.js";
import type { ReadRow } from "./read-rows.js";

type Payable = Pick<PaymentResult, "to" | "amount">;
type Recorded = Payable & { readonly id: string };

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
  const named = new Set(rows.map(({ id }) => id));
  const taken = new Set([...named, ...recorded.map(({ id }) => id)]);
  const waiting = new Map<string, Payment[]>();
  // Reversed, so that the oldest of a kind is the first to be taken from the end.
  for (const payment of recorded.filter(({ id }) => !named.has(id)).reverse()) {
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
    while (taken.has(id));
    return id;
  });
  return { ids, unmatched: [...waiting.values()].flatMap((alike) => alike.reverse()) };
}

function kindOf({ to, amount: { token, tokenId, amount } }: Payable): string {
  return `${to} ${token} ${tokenId} ${amount}`.toLowerCase();
}

// Two runs of one file at the same moment see nothing recorded. They pay once since they agree on this.
function madeId(batch: string, kind: string, count: number): string {
  return `${batch}/${createHash("sha256").update(`${kind} ${count}`).digest("hex").slice(0, 16)}`;
}
