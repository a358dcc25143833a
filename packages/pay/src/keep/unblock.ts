import { TRANSACTION_GAS_CAP } from "@x/evm";
import { least } from "../bigint-order.js";
import { ceilingFor, firstFees } from "../chain/fees.js";
import { gasLimitFor } from "../chain/gas.js";
import type { View } from "../chain/view.js";
import { newestAttempt, type OpenEntry } from "../entry.js";
import type { Session } from "../session.js";
import { askEstimate, signAgain, type Terms } from "./replace.js";
import { emptyCall } from "./sign.js";
import type { Objection, Watch } from "./watch.js";

// Bytes that a node will never take leave their nonce unused, and so block every later payment.
// What is signed here keeps the nonce. It need not outbid the old bytes, which are in no pool.

// For an empty call that the node will not estimate, as when the sender's own code rejects it.
const EMPTY_CALL_GAS = 100_000n;
const OF_TERMS: readonly Objection["verdict"][] = [
  "gas_too_high",
  "gas_too_low",
  "fee_cap_exceeded",
];

/**
 * Signs the first waiting payment again in a form that the node may take, or else cancels it. Gives
 * the changed payment, or the reason why that could not be done, or `null` if nothing is due.
 */
export async function unblock(
  session: Session,
  view: View,
  watch: Watch,
  [entry, ...later]: readonly OpenEntry[],
): Promise<OpenEntry | string | null> {
  const objectionTo = (each: OpenEntry): Objection | null | undefined =>
    watch.broadcasts.get(newestAttempt(each).hash)?.objection;
  const objection = entry && objectionTo(entry);
  if (entry?.nonce !== view.mined || !objection?.mayLast) return null;
  if ((await view.pooled()) > view.mined) return null;

  const isOfTerms = OF_TERMS.includes(objection.verdict);
  const own = newestAttempt(entry).purpose === "pay" ? entry.call : emptyCall(session);
  const needed = isOfTerms ? await askEstimate(session, own) : null;
  const terms = needed === null ? null : await otherTerms(session, view, entry, objection, needed);
  if (terms !== null) return signAgain(session, view, entry, terms);
  // A refusal may pass, or be the node's answer to everything. So it must have lasted, and the
  // payment gives way only to one that the node would take.
  const blocksAnother = later.some((each) => {
    const its = objectionTo(each);
    return its === null || its?.verdict === "nonce_too_high";
  });
  const lastTry = watch.broadcasts.get(newestAttempt(entry).hash)?.at ?? 0;
  const hasLasted =
    lastTry - (watch.refusedSince.get(entry.nonce) ?? lastTry) >= session.replaceAfter;
  const isAboveCap = objection.verdict === "gas_too_high" && (needed ?? 0n) > TRANSACTION_GAS_CAP;
  const isHopeless = isAboveCap || (blocksAnother && hasLasted);
  if (entry.isAbandoned || !isHopeless) return null;

  const call = emptyCall(session);
  const estimate = await askEstimate(session, call);
  const gasLimit =
    estimate === null ? EMPTY_CALL_GAS : await gasLimitFor(session, view.head, call, estimate);
  const ceiling = ceilingFor(session, firstFees(session, await view.market()));
  const cancellation = await firstOffer(session, view, { purpose: "cancel", gasLimit, ceiling });
  const cancelled = await signAgain(session, view, entry, cancellation);
  if (typeof cancelled === "object" && cancelled !== null) {
    const why = `The node would not take it, so it was cancelled to free the later nonces.`;
    watch.cancelReasons.set(entry.id, `${why} ${objection.message}`);
  }
  return cancelled;
}

async function otherTerms(
  session: Session,
  view: View,
  entry: OpenEntry,
  { verdict }: Objection,
  estimate: bigint,
): Promise<Terms | null> {
  const old = newestAttempt(entry);
  const { purpose } = old;
  const call = purpose === "pay" ? entry.call : emptyCall(session);
  const usual = await gasLimitFor(session, view.head, call, estimate);
  const ceiling = session.ceiling ?? entry.feeCeiling;

  if (verdict === "fee_cap_exceeded") {
    // The node bounds the gas limit times the highest price, so both give up their margins.
    const { baseFee, tip } = await view.market();
    const lowest = least(ceiling, baseFee + baseFee / 8n + (session.tip ?? tip));
    if (estimate * lowest >= old.gasLimit * old.maxFeePerGas) return null;
    return firstOffer(session, view, { purpose, gasLimit: estimate, ceiling }, lowest);
  }
  const gasLimit =
    verdict === "gas_too_low"
      ? [usual].find((limit) => limit > old.gasLimit)
      : [usual, TRANSACTION_GAS_CAP, estimate].find(
          (limit) => limit >= estimate && limit < old.gasLimit,
        );
  return gasLimit === undefined ? null : firstOffer(session, view, { purpose, gasLimit, ceiling });
}

async function firstOffer(
  { tip }: Session,
  view: View,
  terms: Omit<Terms, "feesUnder">,
  highest = terms.ceiling,
): Promise<Terms> {
  const market = await view.market();
  const feesUnder: Terms["feesUnder"] = (most) =>
    most < least(market.baseFee, highest)
      ? null
      : firstFees({ tip, ceiling: least(most, highest) }, market);
  return { ...terms, feesUnder };
}
