import type { Receipt } from "@x/signer";
import { least, most } from "../bigint-order.js";
import type { Entry, Forecast, Outcome } from "../entry.js";
import type { Books } from "../session.js";
import { type Change, changesOver } from "./block-changes.js";
import { type Flow, type Movement, movementInLogs } from "./movement.js";
import { askNoncesIn } from "./nonces.js";

type Measure = Pick<Outcome, "sent" | "received" | "note">;

export const NOTHING: Measure = { sent: 0n, received: 0n, note: null };

const FORECAST_NOTE =
  "This token's events do not match its balances, and its block's balances could not be told apart, so these amounts are partly the simulation's.";
const SHARED_NOTE =
  "This token moved more than its events say. That is shared out over its block's transfers, by their amounts.";
const NO_MOVE_NOTE = "The token accepted the call and moved nothing: it may have answered false.";

/** What a mined payment moved, or `null` if this node cannot show whether it moved anything. */
export async function measure(
  books: Books,
  entry: Entry,
  receipt: Receipt,
): Promise<Measure | null> {
  const { sum, payee, sender, forecast } = entry;
  if (receipt.status === "reverted") return { ...NOTHING, note: "The transaction reverted." };
  if (sum.token === null) return { sent: sum.amount, received: sum.amount, note: null };

  const logged = movementInLogs(receipt.logs, entry, payee, sum);
  // Events cost nothing to read, but count only where the simulation saw them match the balances.
  if (forecast.events === "match" && logged.debit > 0n) return toMeasure(logged, null);

  const [ours, theirs] = await changesOver(books, entry, receipt, [sender, payee]);
  // Some tokens emit nothing when they move, and some answer false when they do not.
  if (forecast.events === null && logged.debit <= 0n && theirs === undefined) return null;
  // Transfers of ours that emit nothing would each be charged with the block's whole change.
  const isOursKnown = ours?.isShared === false && (await isOnlySend(books, receipt));
  const isTheirsKnown = theirs?.isShared === false && (isOursKnown || logged.debit > 0n);
  if (isOursKnown && ours.gain === 0n) return toMeasure({ debit: 0n, credit: 0n }, null);

  // This token emits when it moves, so only the sender's balance can overrule its silence.
  const emits = forecast.events === "match" || forecast.events === "differ";
  if (emits && logged.debit <= 0n && !(isOursKnown && -ours.gain >= sum.amount)) {
    return toMeasure(logged, null);
  }

  const usesForecast = isForecastBetter(forecast, logged, theirs);
  const foreseen = { debit: forecast.debit, credit: forecast.credit ?? sum.amount };
  const shared = {
    debit: logged.debit + shareOfUnlogged(ours, logged.debit, "sent"),
    credit: logged.credit - shareOfUnlogged(theirs, logged.credit, "received"),
  };
  const guess = usesForecast ? foreseen : shared;
  // A rebase or interest in the same block also changes balances, and is no part of the payment.
  const leastDebit = least(logged.debit, foreseen.debit);
  const mostCredit = most(logged.credit, foreseen.credit);
  const debit = isOursKnown ? most(-ours.gain, leastDebit) : guess.debit;
  const credit = isTheirsKnown ? least(theirs.gain, mostCredit) : guess.credit;
  const isGuessed =
    (!isOursKnown && (usesForecast || debit !== logged.debit)) ||
    (!isTheirsKnown && (usesForecast || credit !== logged.credit));
  const note = usesForecast ? FORECAST_NOTE : SHARED_NOTE;
  return toMeasure({ debit, credit }, isGuessed ? note : null);
}

// To call a payment failed invites a second one, so that takes more than a token's silence.
function isForecastBetter(
  { events, debit, credit }: Forecast,
  logged: Movement,
  theirs: Change | undefined,
): boolean {
  if (logged.debit > 0n) {
    const showedFee = debit > logged.debit || (credit !== null && credit < logged.credit);
    return events !== null || (theirs === undefined && showedFee);
  }
  if (theirs === undefined || theirs.isShared) return events !== null;
  return theirs.gain > 0n;
}

function toMeasure({ debit, credit }: Movement, note: string | null): Measure {
  if (debit <= 0n) return { ...NOTHING, note: NO_MOVE_NOTE };
  return { sent: debit, received: most(credit, 0n), note };
}

// The payment's part of what a block's balances lost beyond its events, rounded up.
function shareOfUnlogged(change: Change | undefined, part: bigint, side: keyof Flow): bigint {
  if (change === undefined || part <= 0n) return 0n;
  const { gain, logged } = change;
  const unlogged = logged.received - logged.sent - gain;
  return unlogged > 0n ? (unlogged * part + logged[side] - 1n) / logged[side] : 0n;
}

async function isOnlySend(books: Books, { blockNumber }: Receipt): Promise<boolean> {
  const used = await askNoncesIn(books, blockNumber);
  return used !== null && used.next - used.first === 1;
}
