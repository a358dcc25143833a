import { ApiError } from "@x/descripex";
import { type Account, assetKey, paymentKey } from "../entry.js";
import { paidAfter } from "../journal/charges.js";
import type { Query } from "../journal/database.js";
import { findEntries, unsettledEntries } from "../journal/read-entries.js";
import type { Order } from "../result.js";

// An agent that has lost track of a payment tends to ask for it again under a new id.

const TEN_MINUTES = 600_000;

/** Gives the refusal of a payment that repeats a recent one, an open one, or one it saw before. */
export type DuplicateFinder = (order: Order) => Promise<ApiError<"not_allowed"> | null>;

export async function findDuplicates(
  query: Query,
  account: Account,
  now: number,
): Promise<DuplicateFinder> {
  const idsByKind = new Map<string, string>();
  const assetsRead = new Set<string>();
  const remember = (order: Order): unknown => idsByKind.set(paymentKey(order), order.id);
  (await unsettledEntries(query, account)).forEach(remember);

  return async (order) => {
    const asset = assetKey(order.sum);
    if (!assetsRead.has(asset)) {
      assetsRead.add(asset);
      // Counted from when it was mined: one that was long stuck is the likeliest to be asked again.
      const recent = await paidAfter(query, account, asset, now - TEN_MINUTES);
      (await findEntries(query, recent)).forEach(remember);
    }
    const earlierId = idsByKind.get(paymentKey(order));
    if (earlierId === undefined) {
      remember(order);
      return null;
    }
    return new ApiError(
      "not_allowed",
      `The payment ${JSON.stringify(earlierId)} has the same payee and amount, and is open or was mined in the last ten minutes. To learn its outcome, ask again with that id. If a second payment is meant, pass allowDuplicate: true.`,
      { reason: "possible_duplicate", details: { earlierId } },
    );
  };
}
