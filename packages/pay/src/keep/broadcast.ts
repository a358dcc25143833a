import {
  type Answer,
  type Hex,
  isPoolBusy,
  isRpcFailure,
  type RpcFailure,
  requestAll,
  type Verdict,
  verdictOf,
} from "@x/evm";
import type { View } from "../chain/view.js";
import { type Attempt, newestAttempt, type OpenEntry } from "../entry.js";
import type { Session } from "../session.js";
import type { Objection, Watch } from "./watch.js";

// No reply to a broadcast decides anything: only the chain says what became of a payment.

const POLLS_BETWEEN_BROADCASTS = 10;
const LASTING: readonly (Verdict | null)[] = [
  "gas_too_high",
  "gas_too_low",
  "fee_cap_exceeded",
  "reverted",
  "other",
];

/** Broadcasts those of the unmined payments that the node may lack. Says whether any was new. */
export async function broadcast(
  session: Session,
  view: View,
  watch: Watch,
  unmined: readonly OpenEntry[],
): Promise<boolean> {
  const pooled = await view.pooled();
  const due = unmined
    .filter((entry) => {
      const { hash, purpose, nonce } = newestAttempt(entry);
      if (entry.isAbandoned && purpose === "pay") return false;
      if (wasJustSent(session, watch, hash)) return false;
      // The pool's count does not tell which transaction it holds at a nonce.
      return nonce >= pooled || nonce === view.mined || entry.attempts.length > 1;
    })
    .map(newestAttempt);
  const isNew = due.some(({ hash }) => !watch.broadcasts.has(hash));

  const refused = await send(session, watch, due);
  // A node that keeps no queue refuses a nonce that overtook the one before it.
  if (due.length > 1) {
    for (const attempt of refused) if ((await send(session, watch, [attempt])).length > 0) break;
  }
  return isNew;
}

/** Broadcasts the bytes of a payment that is mined in a block which the node has not reached. */
export async function broadcastUnseen(
  session: Session,
  watch: Watch,
  attempt: Attempt,
): Promise<void> {
  if (!wasJustSent(session, watch, attempt.hash)) await send(session, watch, [attempt]);
}

function wasJustSent({ pollInterval }: Session, watch: Watch, hash: Hex): boolean {
  const last = watch.broadcasts.get(hash);
  return (
    last !== undefined && performance.now() - last.at < POLLS_BETWEEN_BROADCASTS * pollInterval
  );
}

// Gives those that the node refused.
async function send(
  { node }: Session,
  watch: Watch,
  attempts: readonly Attempt[],
): Promise<Attempt[]> {
  const calls = attempts.map(({ raw }) => ({ method: "eth_sendRawTransaction", params: [raw] }));
  const answers = await requestAll(node, calls).catch((failure: unknown) => {
    if (!isRpcFailure(failure) || failure.code === "aborted") throw failure;
    return calls.map(() => ({ failure }));
  });
  return attempts.filter(({ hash, nonce }, index) => {
    const answer = answers[index] as Answer<unknown>;
    const objection = "failure" in answer ? objectionOf(answer.failure) : null;
    const at = performance.now();
    watch.broadcasts.set(hash, { at, objection });
    if (!objection?.mayLast) watch.refusedSince.delete(nonce);
    else if (!watch.refusedSince.has(nonce)) watch.refusedSince.set(nonce, at);
    return objection !== null;
  });
}

function objectionOf(failure: RpcFailure): Objection | null {
  const verdict = verdictOf(failure);
  if (verdict === "accepted" || verdict === "nonce_too_low") return null;
  const mayLast = LASTING.includes(verdict) && !isPoolBusy(failure);
  return { message: failure.message, verdict, mayLast };
}
