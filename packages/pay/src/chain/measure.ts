import { isRecord } from "@x/descripex/toolkit";
import { type Address, isRpcFailure, lacksHistory, requestAtBlock } from "@x/evm";
import type { Receipt } from "@x/signer";
import { least, most } from "../bigint-order.js";
import type { Entry, Forecast, Outcome } from "../entry.js";
import type { Books } from "../session.js";
import { type Movement, movementInLogs } from "./movement.js";
import { isLog } from "./probe.js";
import { askMined } from "./view.js";

type Measure = Pick<Outcome, "sent" | "received" | "note">;

/** How an account's balance changed over a block, and whether other transactions had a part. */
interface Change {
  readonly gain: bigint;
  readonly isShared: boolean;
}

export const NOTHING: Measure = { sent: 0n, received: 0n, note: null };

const FORECAST_NOTE =
  "This token's events do not match its balances, and its block's balances could not be told apart, so these amounts are partly the simulation's.";
const NO_MOVE_NOTE = "The token accepted the call and moved nothing: it may have answered false.";

/** What a mined payment moved. */
export async function measure(books: Books, entry: Entry, receipt: Receipt): Promise<Measure> {
  const { sum, payee, sender, forecast } = entry;
  if (receipt.status === "reverted") return { ...NOTHING, note: "The transaction reverted." };
  if (sum.token === null) return { sent: sum.amount, received: sum.amount, note: null };

  const logged = movementInLogs(receipt.logs, entry, payee, sum);
  // Events cost nothing to read, but count only where the simulation saw them match the balances.
  if (forecast.events === "match") return toMeasure(logged, null);
  // This token emits when it moves, if not the right amount.
  if (forecast.events === "differ" && logged.debit <= 0n) return toMeasure(logged, null);

  const [ours, theirs] = await changesOver(books, entry, receipt, [sender, payee]);
  // Transfers of ours that emit nothing would each be charged with the block's whole change.
  const isOursKnown = ours?.isShared === false && (await isOnlySend(books, receipt));
  const isTheirsKnown = theirs?.isShared === false && (isOursKnown || logged.debit > 0n);
  if (isOursKnown && ours.gain === 0n) return toMeasure({ debit: 0n, credit: 0n }, null);

  const usesForecast = isForecastBetter(forecast, logged, theirs);
  const foreseen = { debit: forecast.debit, credit: forecast.credit ?? sum.amount };
  const guess = usesForecast ? foreseen : logged;
  // A rebase or interest in the same block also changes balances, and is no part of the payment.
  const leastDebit = least(logged.debit, foreseen.debit);
  const mostCredit = most(logged.credit, foreseen.credit);
  return toMeasure(
    {
      debit: isOursKnown ? most(-ours.gain, leastDebit) : guess.debit,
      credit: isTheirsKnown ? least(theirs.gain, mostCredit) : guess.credit,
    },
    usesForecast && !(isOursKnown && isTheirsKnown) ? FORECAST_NOTE : null,
  );
}

// To call a payment failed invites a second one, so that takes more than a token's silence.
function isForecastBetter(
  { events }: Forecast,
  logged: Movement,
  theirs: Change | undefined,
): boolean {
  if (logged.debit > 0n) return events !== null;
  if (theirs === undefined || theirs.isShared) return events !== null;
  return theirs.gain > 0n;
}

function toMeasure({ debit, credit }: Movement, note: string | null): Measure {
  if (debit <= 0n) return { ...NOTHING, note: NO_MOVE_NOTE };
  return { sent: debit, received: most(credit, 0n), note };
}

// Empty where the node no longer has the block's state, or the token would not say.
async function changesOver(
  { node, tokens }: Books,
  { sum }: Entry,
  { blockNumber, blockHash, transactionHash }: Receipt,
  accounts: readonly Address[],
): Promise<(Change | undefined)[]> {
  const wanted = accounts.map((account) => ({ token: sum.token, tokenId: sum.tokenId, account }));
  try {
    const [before, after, logs] = await Promise.all([
      tokens.balances(wanted, blockNumber - 1),
      tokens.balances(wanted, blockNumber),
      requestAtBlock(node, "eth_getLogs", [{ blockHash, address: sum.token }], {
        read: (result) => (Array.isArray(result) ? (result as unknown[]) : undefined),
      }),
    ]);
    const othersTopics = logs
      .filter((log) => isRecord(log) && log.transactionHash !== transactionHash)
      .flatMap((log) => (isLog(log) ? log.topics : []));
    return accounts.map((account, index) => {
      const [from, to] = [before[index], after[index]];
      if (typeof from !== "bigint" || typeof to !== "bigint") return undefined;
      const digits = account.slice(2).toLowerCase();
      return { gain: to - from, isShared: othersTopics.some((topic) => topic.endsWith(digits)) };
    });
  } catch (error) {
    if (!isRpcFailure(error)) throw error;
    if (lacksHistory(error) || /^(no_history|unsupported_method)$/.test(error.reason ?? ""))
      return [];
    throw error;
  }
}

async function isOnlySend({ node, account }: Books, { blockNumber }: Receipt): Promise<boolean> {
  const [before, after] = await Promise.all([
    askMined(node, account.sender, blockNumber - 1),
    askMined(node, account.sender, blockNumber),
  ]);
  return after - before === 1;
}
