import { requestAll } from "@x/evm";
import { least, most } from "../bigint-order.js";
import { ageOf } from "../chain/clock.js";
import {
  affordable,
  ceilingFor,
  type Fees,
  firstFees,
  type Price,
  pricerAt,
  raisedFees,
  worstFeeOf,
} from "../chain/fees.js";
import { askBalances, COIN, promised } from "../chain/funds.js";
import { estimateCall, gasLimitFor } from "../chain/gas.js";
import type { Market, View } from "../chain/view.js";
import { type Attempt, type Call, newestAttempt, type OpenEntry } from "../entry.js";
import { entriesFromNonce } from "../journal/read-entries.js";
import { changeEntry } from "../journal/write-entries.js";
import { readBudget, roomForFees } from "../policy/budget.js";
import type { Session } from "../session.js";
import { emptyCall, sign } from "./sign.js";

// A replacement keeps its nonce, so at most one of a payment's transactions can ever be mined.

/** What further bytes for a payment are to be. */
export interface Terms {
  readonly purpose: Attempt["purpose"];
  readonly gasLimit: bigint;
  readonly ceiling: bigint;
  /** The offer whose `maxFeePerGas` is at most this, or `null` if none would serve. */
  feesUnder(highest: bigint): Fees | null;
}

const SUBJECTS = { pay: "Speeding it up", cancel: "Cancelling it" };

/** Whether a payment needs new bytes: it is to be cancelled, is priced out, or has waited long. */
export function needsReplacing(session: Session, view: View, entry: OpenEntry): boolean {
  const { purpose, maxFeePerGas, signedAt } = newestAttempt(entry);
  if (entry.isAbandoned && purpose === "pay") return true;
  if (maxFeePerGas < (view.head.baseFeePerGas ?? 0n)) return true;
  // Those behind the first may only be waiting for it.
  return entry.nonce === view.mined && ageOf(signedAt) >= session.replaceAfter;
}

/**
 * Signs and records a replacement with higher fees. Gives the payment with it, or the reason why
 * there is none, or `null` if another process has changed the payment meanwhile.
 */
export async function replace(
  session: Session,
  view: View,
  entry: OpenEntry,
): Promise<OpenEntry | string | null> {
  const old = newestAttempt(entry);
  const purpose = entry.isAbandoned ? "cancel" : "pay";
  const asked = await view.market();
  const market: Market = { ...asked, tip: session.tip ?? asked.tip };
  const ceiling = ceilingOf(session, entry, market);
  const feesUnder = (highest: bigint): Fees | null => raisedFees(old, market, highest);
  if (feesUnder(ceiling) === null) {
    return `${SUBJECTS[purpose]} needs a fee above the ceiling of ${ceiling} wei per gas. Wait for lower fees, or raise maxFeePerGas.`;
  }

  // On some rollups the gas that a call needs follows the price of data, so it is estimated again.
  const call = entry.isAbandoned ? emptyCall(session) : entry.call;
  const estimate = await askEstimate(session, call);
  const isOldEnough = estimate === null || (purpose === old.purpose && estimate <= old.gasLimit);
  const gasLimit = isOldEnough
    ? old.gasLimit
    : await gasLimitFor(session, view.head, call, estimate);
  return signAgain(session, view, entry, { purpose, gasLimit, ceiling, feesUnder });
}

/** Signs and records other bytes at a payment's nonce, within the limits. Gives as `replace` does. */
export async function signAgain(
  session: Session,
  view: View,
  entry: OpenEntry,
  { purpose, gasLimit, ceiling, feesUnder }: Terms,
): Promise<OpenEntry | string | null> {
  const { journal, account, rules } = session;
  const call = purpose === "cancel" ? emptyCall(session) : entry.call;
  const [{ dataFee }, balances] = await Promise.all([
    pricerAt(session, view)({ id: entry.id, call }, gasLimit),
    askBalances(session, view, []),
  ]);
  return journal.transaction(async (query) => {
    const unmined = await entriesFromNonce(query, account, view.mined);
    const earlier = unmined.filter(({ nonce }) => nonce < entry.nonce);
    const funds = (balances.get(COIN) ?? 0n) - promised(COIN, earlier) - call.value;
    const budget = await readBudget(query, account, rules, view.limitsAt);
    // The limits hold this payment's worst fee already, so only what exceeds that needs room.
    const room = least(funds, entry.worstFee + most(0n, roomForFees(budget, funds)));
    const fees = feesUnder(least(ceiling, affordable({ gasLimit, dataFee }, room)));
    if (fees === null) {
      const bound = room === funds ? "the sender can afford" : "the policy's limits leave";
      return `${SUBJECTS[purpose]} needs a higher fee than ${bound}.`;
    }
    const price: Price = { ...fees, gasLimit, dataFee };
    const attempt = sign(session, view, { purpose, nonce: entry.nonce, call, price });
    const change = {
      worstFee: most(entry.worstFee, worstFeeOf(price)),
      feeCeiling: ceiling,
      isAbandoned: purpose === "cancel",
    };
    if (!(await changeEntry(query, entry, change, attempt))) return null;
    const revision = entry.revision + 1;
    const attempts = [...entry.attempts, attempt] as const;
    return { ...entry, ...change, revision, newestHash: attempt.hash, attempts };
  });
}

// A cancellation starts afresh: the payment may be stuck just because it has reached its ceiling.
function ceilingOf(session: Session, entry: OpenEntry, market: Market): bigint {
  const old = newestAttempt(entry);
  if (!entry.isAbandoned || old.purpose === "cancel") return session.ceiling ?? entry.feeCeiling;
  return most(ceilingFor(session, old), ceilingFor(session, firstFees(session, market)));
}

/** The gas that a call needs now, or `null` if the node refuses to say. */
export async function askEstimate({ node, account }: Session, call: Call): Promise<bigint | null> {
  const [answer] = await requestAll(node, [estimateCall(account.sender, call)]);
  return answer !== undefined && "value" in answer ? answer.value : null;
}
