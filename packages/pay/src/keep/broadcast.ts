import { type Answer, isRpcFailure, type RpcFailure, requestAll, verdictOf } from "@x/evm";
import type { View } from "../chain/view.js";
import { type Attempt, newestAttempt, type OpenEntry } from "../entry.js";
import type { Session } from "../session.js";
import type { Watch } from "./watch.js";

// No reply to a broadcast decides anything: only the chain says what became of a payment.

const POLLS_BETWEEN_BROADCASTS = 10;

/** Broadcasts those of the unmined payments that the node may lack. Says whether any was new. */
export async function broadcast(
  session: Session,
  view: View,
  watch: Watch,
  unmined: readonly OpenEntry[],
): Promise<boolean> {
  const pooled = await view.pooled();
  const rest = POLLS_BETWEEN_BROADCASTS * session.pollInterval;
  const due = unmined
    .filter((entry) => {
      const { hash, purpose, nonce } = newestAttempt(entry);
      if (entry.isAbandoned && purpose === "pay") return false;
      const last = watch.broadcasts.get(hash);
      if (last !== undefined && performance.now() - last.at < rest) return false;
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
  return attempts.filter(({ hash }, index) => {
    const answer = answers[index] as Answer<unknown>;
    const objection = "failure" in answer ? objectionOf(answer.failure) : null;
    watch.broadcasts.set(hash, { at: performance.now(), objection });
    return objection !== null;
  });
}

function objectionOf(failure: RpcFailure): string | null {
  const verdict = verdictOf(failure);
  return verdict === "accepted" || verdict === "nonce_too_low" ? null : failure.message;
}
