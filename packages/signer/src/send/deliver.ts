import { ApiError } from "@x/descripex";
import {
  backoff,
  type Hex,
  isRevert,
  isRpcFailure,
  isTransient,
  mentionsTimeout,
  type RejectionReason,
  type RpcFailure,
  sleep,
  type Transport,
  verdictOf,
} from "@x/evm";
import { askDataFee } from "./data-fee.js";
import { type RejectedError, rejected } from "./refusal.js";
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
type EarlierTry = "none" | "unseen" | "lost";

/**
 * Where signed bytes come from. `kept`: from an earlier call, which may have sent them. `numbered`:
 * signed just now, with the caller's nonce. `pending`: signed just now, with the node's nonce.
 */
export type Origin = "kept" | "numbered" | "pending";

// How often to look again for a transaction, to let a node that is behind catch up.
const FURTHER_LOOKS = 3;

/** Broadcasts the same bytes until their outcome is known, or says that it is not. */
export async function deliver(
  transport: Transport,
  outgoing: Outgoing,
  origin: Origin,
): Promise<Hex> {
  const { raw, hash } = outgoing;
  let isLost = false;
  let failure: RpcFailure;
  try {
    return await transport.request("eth_sendRawTransaction", [raw], {
      read: (result) => (isSameHex(result, hash) ? hash : undefined),
      retry(each) {
        const verdict = verdictOf(each);
        // No other node's failure may take the place of this news.
        if (verdict === "accepted") throw each;
        isLost ||= mayHaveLeft(each);
        return verdict === null && (mayHaveLeft(each) || isTransient(each));
      },
    });
  } catch (error) {
    if (!isRpcFailure(error)) throw error;
    failure = error;
  }

  const verdict = verdictOf(failure);
  if (verdict === null) {
    // A provider shows only the last of its own tries.
    const isHidden = transport.mayRepeat && isTransient(failure);
    if (!isLost && !isHidden && !mayHaveLeft(failure)) throw failure;
    if ((await traceByHash(transport, outgoing)) === "found") return hash;
    throw outcomeUnknown(outgoing, failure.reason ?? failure.code, failure);
  }
  if (verdict !== "accepted") {
    const unseen = origin === "kept" || transport.mayRepeat ? "unseen" : "none";
    const earlier = isLost || mayHaveLeft(failure) ? "lost" : unseen;
    await settleRefusal(transport, outgoing, earlier, verdict, failure);
    // Hardhat and ganache mine a transaction that fails, and report its failure as an error.
    if (verdict === "reverted" || isRevert(failure)) return hash;
  }
  // The node had these bytes, and no try of ours explains that.
  if (origin === "pending" && !isLost) throw alreadyKnown(outgoing, failure);
  return hash;
}

function mayHaveLeft(failure: RpcFailure): boolean {
  const { delivery, reason } = failure;
  if (verdictOf(failure) !== null) return mentionsTimeout(failure);
  // A node's "internal error" or "timeout" may follow a broadcast.
  return delivery === "unknown" || (delivery === "refused" && reason === "refused");
}

// A refusal speaks of one try. It may be the echo of another, which a gateway or we ourselves made.
// This returns only if the node turns out to have the transaction.
async function settleRefusal(
  transport: Transport,
  outgoing: Outgoing,
  earlier: EarlierTry,
  reason: RejectionReason,
  failure: RpcFailure,
): Promise<void> {
  const isNonceUsed = reason === "nonce_too_low";
  const look = isNonceUsed ? traceByNonce : traceByHash;
  // A node of a list that is down is worth waiting for only if the bytes may have reached it.
  const awake = transport.nodes.filter((node) => node.restsFor() === 0);
  const asked =
    earlier === "lost" || awake.length === 0 ? transport : { ...transport, nodes: awake };
  const looks = 1 + Math.min(transport.retries, FURTHER_LOOKS);
  for (let count = 1; ; count++) {
    const trace = await look(asked, outgoing);
    if (trace === "found") return;
    const isLast = count === looks || transport.signal?.aborted === true;
    if (isRuledOut(trace, earlier, isNonceUsed, isLast)) {
      throw await rejection(transport, outgoing, reason, failure);
    }
    if (isLast) throw outcomeUnknown(outgoing, reason, failure);
    await sleep(backoff(count), transport.signal);
  }
}

async function rejection(
  transport: Transport,
  outgoing: Outgoing,
  reason: RejectionReason,
  failure: RpcFailure,
): Promise<RejectedError> {
  const { hash } = outgoing;
  if (reason !== "insufficient_funds") return rejected(reason, failure, { hash });
  // The figure is only advice, so it gets one try, and the refusal stands without it.
  const once = { ...transport, request: transport.attempt };
  const dataFee = await askDataFee(once, outgoing).catch(() => undefined);
  return rejected(reason, failure, { hash, dataFee: dataFee ? String(dataFee) : undefined });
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
  { nodeMessage, message: lastTry }: RpcFailure,
  message = `Transaction ${hash} may have been broadcast, so do not send it anew. Pass this error's raw to broadcastTransaction, or its hash to waitForReceipt. The last try: ${lastTry}`,
): OutcomeUnknownError {
  const details = { hash, raw, nonce, nodeMessage };
  return new ApiError("outcome_unknown", message, { reason, details }) as OutcomeUnknownError;
}

// Where "pending" ignores the pool, two equal payments in a row are the same bytes.
function alreadyKnown(outgoing: Outgoing, failure: RpcFailure): OutcomeUnknownError {
  const { hash, nonce } = outgoing;
  return outcomeUnknown(
    outgoing,
    "already_known",
    failure,
    `The node already had transaction ${hash}, which can mean two things. Either a gateway repeated this request, and this payment is on its way. Or an earlier, equal payment has the same nonce (${nonce}) because the node's "pending" count missed it, and this one was not made. Compare the hash with those of your earlier payments: only if it is among them, send this one again with a numeric nonce above ${nonce}.`,
  );
}
