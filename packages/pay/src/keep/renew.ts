import { ApiError } from "@x/descripex";
import { most } from "../bigint-order.js";
import { ceilingFor, pricerAt, worstFeeOf } from "../chain/fees.js";
import { askBalances } from "../chain/funds.js";
import { askReserve } from "../chain/reserve.js";
import { rehearse } from "../chain/simulate.js";
import type { View } from "../chain/view.js";
import { openPurse } from "../check/purse.js";
import { reserveObstacle } from "../check/turn.js";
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
  const [rehearsal] = await rehearse(session, view.head, [entry]);
  if (rehearsal === undefined) return null;
  if (rehearsal instanceof ApiError) return waits(rehearsal.message);
  const { forecast, gasLimit } = rehearsal;
  const bounded = { ...session, ceiling: session.ceiling ?? most(entry.feeCeiling, 1n) };
  const [price, balances, pooled, reserve] = await Promise.all([
    pricerAt(bounded, view)(entry, gasLimit),
    askBalances(session, view, [entry.sum]),
    view.pooled(),
    askReserve(session, view),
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
    const costs = costsOf({ ...entry, ...change });
    const [shortfall] = purse.shortfalls(entry.sum, costs);
    if (shortfall !== undefined) return waits(shortfall.error().message);
    const turn = { sum: entry.sum, costs, isNext: nonce === view.mined };
    const obstacle = reserveObstacle(session, reserve, purse, turn);
    if (obstacle !== null) return waits(typeof obstacle === "string" ? obstacle : obstacle.message);
    const attempt = sign(session, view, { purpose: "pay", nonce, call: entry.call, price });
    if (!(await changeEntry(query, entry, change, attempt))) return null;
    const revision = entry.revision + 1;
    return { ...entry, ...change, revision, newestHash: attempt.hash, attempts: [attempt] };
  });
}
