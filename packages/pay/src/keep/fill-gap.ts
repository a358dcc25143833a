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
 */
export async function fillGap(session: Session, view: View): Promise<OpenEntry | null> {
  const { account, journal } = session;
  const nonce = view.mined;
  const draft = { payee: account.sender, sum: coinSum(0n), call: emptyCall(session) };
  const [rehearsal] = await rehearse(session, [draft]);
  if (rehearsal === undefined || !("forecast" in rehearsal)) return null;
  const [price, balances] = await Promise.all([
    pricerAt(session, view)(draft.call, rehearsal.gasLimit),
    askBalances(session, view, []),
  ]);
  const id = `${GAP_PREFIX}${account.chainId}/${account.sender}/${nonce}`;
  const payment = { ...draft, id, batch: null, forecast: rehearsal.forecast };

  return journal.transaction(async (query) => {
    if ((await entryAtNonce(query, account, nonce)) !== undefined) return null;
    if ((await findEntries(query, [id])).size > 0) return null;
    const purse = await openPurse(query, session, view, balances);
    const costs = costsOf({ ...payment, worstFee: worstFeeOf(price), outcome: null });
    if (purse.shortfalls(draft.sum, costs).length > 0) return null;
    const intent = { purpose: "cancel", nonce, call: draft.call, price } as const;
    return signAndRecord(query, session, view, payment, intent);
  });
}
