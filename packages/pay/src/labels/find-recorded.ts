import { isRecord } from "@x/descripex/toolkit";
import { type Account, type Entry, paymentKey } from "../entry.js";
import type { Query } from "../journal/database.js";
import type { Journal } from "../journal/journal.js";
import { findEntries } from "../journal/read-entries.js";
import { isLabel } from "../options.js";
import type { Order, PaymentResult } from "../result.js";
import type { Books } from "../session.js";
import { appearanceOf, spellOut } from "./appearance.js";

// An earlier release took two spellings of one id for two payments. So a spelling that the journal
// holds means that payment, and any other means a payment whose id looks the same.

/** For each id, the payments that it may mean. Only an earlier release can have recorded several. */
export async function findCandidates(
  query: Query,
  journal: Journal,
  ids: readonly string[],
): Promise<Entry[][]> {
  const spellings = await journal.spellings(query, "id", ids);
  const found = await findEntries(query, spellings.flat());
  return ids.map((id, index) => {
    const exact = found.get(id);
    return exact ? [exact] : (spellings[index] ?? []).flatMap((each) => found.get(each) ?? []);
  });
}

/** The recorded payment that each order's id means, by the id as the order spells it. */
export async function findByAppearance(
  query: Query,
  { journal, account }: Pick<Books, "journal" | "account">,
  orders: readonly Order[],
): Promise<Map<string, Entry>> {
  const ids = orders.map(({ id }) => id);
  const candidates = await findCandidates(query, journal, ids);
  const found = new Map<string, Entry>();
  for (const [index, order] of orders.entries()) {
    const entry = likeliest(candidates[index] ?? [], order, account);
    if (entry !== undefined) found.set(order.id, entry);
  }
  return found;
}

// To report a failure where a twin was paid would invite a third payment.
function likeliest(entries: readonly Entry[], order: Order, account: Account): Entry | undefined {
  const same = entries.filter(
    (entry) =>
      entry.chainId === account.chainId &&
      entry.sender === account.sender &&
      paymentKey(entry) === paymentKey(order),
  );
  return (
    same.find(({ outcome }) => outcome?.status === "paid") ??
    same.find(({ outcome }) => outcome === null) ??
    same[0] ??
    entries[0]
  );
}

/** Those of the ids that look like another of them, and that the journal holds in that very spelling. */
export async function recordedTwins(
  journal: Journal,
  ids: readonly unknown[],
): Promise<Set<string>> {
  const distinct = [...new Set(ids)].filter(isLabel);
  const counts = new Map<string, number>();
  for (const key of distinct.map(appearanceOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const twins = distinct.filter((id) => counts.get(appearanceOf(id)) !== 1);
  if (twins.length === 0) return new Set();
  return new Set((await journal.transaction((query) => findEntries(query, twins))).keys());
}

/** Gives the same text for those ids of a list that would be one new payment. */
export async function idKeysOf(
  journal: Journal,
  payments: readonly unknown[],
): Promise<(id: string) => string> {
  const ids = payments.map((payment) => isRecord(payment) && payment.id);
  const recorded = await recordedTwins(journal, ids);
  return (id) => (recorded.has(id) ? `recorded ${id}` : `new ${appearanceOf(id)}`);
}

/** A result under the id of the payment that was asked for, by which its caller knows it. */
export function spelledAs(result: PaymentResult, payment: unknown): PaymentResult {
  const id = isRecord(payment) ? payment.id : undefined;
  if (typeof id !== "string" || id === result.id) return result;
  const remark = `Its id looks the same as ${spellOut(result.id)}, so the two are one payment.`;
  return { ...result, id, note: result.note === null ? remark : `${result.note} ${remark}` };
}
