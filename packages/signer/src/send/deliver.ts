import { ApiError } from "@x/descripex";
import {
  backoff,
  type Hex,
  isRpcFailure,
  isTransient,
  type RpcFailure,
  sleep,
  type Transport,
  wordsToMatch,
} from "@x/evm";
import { type RejectionReason, rejected, verdictOf } from "./refusal.js";
import { isSameHex } from "./results.js";
import { type Outgoing, type Trace, traceByHash, traceByNonce } from "./trace.js";

/** The error for a transaction that may have been broadcast. Never send it anew. */
export interface OutcomeUnknownError extends ApiError<"outcome_unknown"> {
  readonly hash: Hex;
  /** The signed bytes, for `broadcastTransaction`. */
  readonly raw: Hex;
  readonly nonce: number;
  /** The node's own words at the last try. */
  readonly nodeMessage?: string;
}

/**
 * Whether these bytes went out before the try at hand. `unseen`: they may have, in an earlier call
 * or inside a provider. `lost`: we sent them, and did not learn what became of them.
 */
export type EarlierTry = "none" | "unseen" | "lost";

// How often to look again for a transaction, to let a node that is behind catch up.
const FURTHER_LOOKS = 3;

/** Broadcasts the same bytes until their outcome is known, or says that it is not. */
export async function deliver(
  transport: Transport,
  outgoing: Outgoing,
  before: EarlierTry,
): Promise<Hex> {
  const { raw, hash } = outgoing;
  let earlier = before;
  let failure: RpcFailure;
  try {
    return await transport.request("eth_sendRawTransaction", [raw], {
      read: (result) => (isSameHex(result, hash) ? hash : undefined),
      retry(each) {
        if (verdictOf(each) !== null) return false;
        if (mayHaveLeft(each)) earlier = "lost";
        return mayHaveLeft(each) || isTransient(each);
      },
    });
  } catch (error) {
    if (!isRpcFailure(error)) throw error;
    failure = error;
  }

  const verdict = verdictOf(failure);
  if (verdict === "accepted") return hash;
  if (verdict !== null) {
    // A gateway that tried several nodes may quote one's refusal beside another's silence.
    if (/timed? ?out|deadline/i.test(wordsToMatch(failure).nodeMessage ?? "")) earlier = "lost";
    return settleRefusal(transport, outgoing, earlier, verdict, failure);
  }
  // A provider shows only the last of its own tries.
  const isHidden = transport.mayRepeat && isTransient(failure);
  if (earlier !== "lost" && !isHidden && !mayHaveLeft(failure)) throw failure;
  if ((await traceByHash(transport, outgoing)) === "found") return hash;
  throw outcomeUnknown(outgoing, failure.reason ?? failure.code, failure);
}

// For a failure without a verdict. A node's "internal error" or "timeout" may follow a broadcast.
function mayHaveLeft({ delivery, reason }: RpcFailure): boolean {
  return delivery === "unknown" || reason === "refused";
}

// A refusal speaks of one try. It may be the echo of another, which a gateway or we ourselves made.
async function settleRefusal(
  transport: Transport,
  outgoing: Outgoing,
  earlier: EarlierTry,
  reason: RejectionReason,
  failure: RpcFailure,
): Promise<Hex> {
  const isNonceUsed = reason === "nonce_too_low";
  const look = isNonceUsed ? traceByNonce : traceByHash;
  const looks = 1 + Math.min(transport.retries, FURTHER_LOOKS);
  for (let count = 1; ; count++) {
    const trace = await look(transport, outgoing);
    if (trace === "found") return outgoing.hash;
    const isLast = count === looks || transport.signal?.aborted === true;
    if (isRuledOut(trace, earlier, isNonceUsed, isLast))
      throw rejected(reason, failure, outgoing.hash);
    if (isLast) throw outcomeUnknown(outgoing, reason, failure);
    await sleep(backoff(count), transport.signal);
  }
}

function isRuledOut(
  trace: Trace,
  earlier: EarlierTry,
  isNonceUsed: boolean,
  isLast: boolean,
): boolean {
  if (trace === "displaced") return true;
  // "Nonce too low" is just what a node says of our own transaction once that is mined.
  if (isNonceUsed) return earlier === "none" && trace === "absent" && isLast;
  return earlier === "none" || (earlier === "unseen" && trace === "absent");
}

function outcomeUnknown(
  { hash, raw, nonce }: Outgoing,
  reason: string,
  failure: RpcFailure,
): OutcomeUnknownError {
  const { nodeMessage } = failure;
  return new ApiError(
    "outcome_unknown",
    `Transaction ${hash} may have been broadcast, so do not send it anew. Pass this error's raw to broadcastTransaction, or its hash to waitForReceipt. The last try: ${failure.message}`,
    { reason, details: { hash, raw, nonce, nodeMessage } },
  ) as OutcomeUnknownError;
}
