import { ApiError } from "@x/descripex";
import { most } from "../bigint-order.js";
import { ceilingFor, pricerAt, worstFeeOf } from "../chain/fees.js";
import { askBalances } from "../chain/funds.js";
import { rehearse } from "../chain/simulate.js";
import type { View } from "../chain/view.js";
import { openPurse } from "../check/purse.js";
import { costsOf, type OpenEntry } from "../entry.js";
import { nextNonce } from "../journal/read-entries.js";
import { changeEntry } from "../journal/write-entries.js";
import type { Session } from "../session.js";
import { MOST_IN_POOL, sign } from "./sign.js";

/**
 * Signs a displaced payment at a new nonce. This is the only step that could pay twice, so it is
 * taken only for a payment whose old nonce a different, finalized transaction has used. Gives the
 * renewed payment, or the reason why it must wait, or `null` if another process has changed it.
 */
export async function renew(
  session: Session,
  view: View,
  entry: OpenEntry,
): Promise<OpenEntry | string | null> {
  const waits = (why: string): string =>
    `Another transaction has used its nonce, and it cannot be signed anew yet. ${why}`;
  const [rehearsal] = await rehearse(session, [entry]);
  if (rehearsal === undefined) return null;
  if (rehearsal instanceof ApiError) return waits(rehearsal.message);
  const { forecast, gasLimit } = rehearsal;
  const bounded = { ...session, ceiling: session.ceiling ?? most(entry.feeCeiling, 1n) };
  const [price, balances, pooled] = await Promise.all([
    pricerAt(bounded, view)(entry.call, gasLimit),
    askBalances(session, view, [entry.sum]),
    view.pooled(),
  ]);

  return session.journal.transaction(async (query) => {
    const nonce = Math.max(pooled, await nextNonce(query, session.account));
    if (nonce >= view.mined + MOST_IN_POOL) return waits("The node's pool is full.");
    const change = {
      nonce,
      forecast,
      worstFee: worstFeeOf(price),
      feeCeiling: ceilingFor(bounded, price),
    };
    const purse = await openPurse(query, session, view, balances);
    purse.release(costsOf(entry));
    const [shortfall] = purse.shortfalls(entry.sum, costsOf({ ...entry, ...change }));
    if (shortfall !== undefined) return waits(shortfall.error().message);
    const attempt = sign(session, view, { purpose: "pay", nonce, call: entry.call, price });
    if (!(await changeEntry(query, entry, change, attempt))) return null;
    return { ...entry, ...change, attempts: [attempt] };
  });
}
