import { ApiError } from "@x/descripex";
import { pricerAt, worstFeeOf } from "../chain/fees.js";
import { askBalances } from "../chain/funds.js";
import { rehearse } from "../chain/simulate.js";
import type { View } from "../chain/view.js";
import { openPurse } from "../check/purse.js";
import { coinSum, costsOf, GAP_PREFIX, type OpenEntry } from "../entry.js";
import { entryAtNonce, findEntries } from "../journal/read-entries.js";
import type { Session } from "../session.js";
import { emptyCall, signAndRecord } from "./sign.js";

/**
 * Uses up the next nonce, when another program's transaction held it and was then dropped. That is
 * recorded as a cancelled payment of nothing, so that its fee is limited and counted like any other.
 * Gives that payment, or the reason why there is none, or `null` if an open payment holds that nonce.
 */
export async function fillGap(session: Session, view: View): Promise<OpenEntry | string | null> {
  const { account, journal } = session;
  const nonce = view.mined;
  const id = `${GAP_PREFIX}${account.chainId}/${account.sender}/${nonce}`;
  const cannot = ({ message }: ApiError): string =>
    `No transaction has nonce ${nonce}, which comes first, and an empty one cannot fill that gap. ${message}`;
  const draft = { id, payee: account.sender, sum: coinSum(0n), call: emptyCall(session) };
  const [rehearsal] = await rehearse(session, view.head, [draft]);
  if (rehearsal === undefined) return null;
  if (rehearsal instanceof ApiError) return cannot(rehearsal);
  const [price, balances] = await Promise.all([
    pricerAt(session, view)(draft, rehearsal.gasLimit),
    askBalances(session, view, []),
  ]);
  const payment = { ...draft, batch: null, forecast: rehearsal.forecast };

  return journal.transaction(async (query) => {
    const holder = await entryAtNonce(query, account, nonce);
    if (holder?.outcome) {
      return `It waits for nonce ${nonce}, which the payment ${JSON.stringify(holder.id)} used in block ${holder.outcome.blockNumber}. This node is at block ${view.head.number}.`;
    }
    if (holder !== undefined) return null;
    if ((await findEntries(query, [id])).size > 0) return null;
    const purse = await openPurse(query, session, view, balances);
    const costs = costsOf({ ...payment, worstFee: worstFeeOf(price), outcome: null });
    const [shortfall] = purse.shortfalls(draft.sum, costs);
    if (shortfall !== undefined) return cannot(shortfall.error());
    const intent = { purpose: "cancel", nonce, call: draft.call, price } as const;
    return signAndRecord(query, session, view, payment, intent);
  });
}
