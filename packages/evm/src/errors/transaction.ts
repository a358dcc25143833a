import { type RpcFailure, wordsToMatch } from "../rpc/failure.js";
import { revertDataOf } from "./call.js";
import { SENDER_IS_SHORT } from "./halt.js";
import { plainWords } from "./plain-words.js";

/** Why a node refused a transaction: the `reason` of a `rejected` error. */
export type RejectionReason =
  | "reverted"
  | "nonce_too_low"
  | "nonce_too_high"
  | "replacement_underpriced"
  | "fee_too_low"
  | "insufficient_funds"
  | "gas_too_low"
  | "gas_too_high"
  | "fee_cap_exceeded"
  | "chain_mismatch"
  | "other";

/** What a node's error says of a transaction. `accepted` means that it has it already. */
export type Verdict = RejectionReason | "accepted";

// The pool has no room for this sender at the moment.
const POOL_IS_BUSY =
  /pool is full|\bspammer\b|account limit exceeded|already reserved|in flight transaction limit|tries to replace pending|pending txs of conflicting type|lower nonce exists/;

// The first match wins. The patterns see `plainWords`.
const VERDICTS: readonly (readonly [Verdict, RegExp])[] = [
  [
    "replacement_underpriced",
    /replacement (transaction |tx |fee )?(is )?(underpriced|too low|not allowed)|could not replace existing|another transaction with (the )?same nonce|fee too low to replace|replaced by transaction with higher tip|can't (be replaced|replace blob)/,
  ],
  // Erigon says "mined" of any transaction whose nonce a block has used.
  [
    "nonce_too_low",
    /nonce (is )?(too low|lower than)|old nonce|nonce (has )?(already been|already) used|nonce expired|internal error: mined\b/,
  ],
  [
    "accepted",
    /already known|\bknown transaction|(transaction|txn?|hash) (was |is )?already (imported|exists|in (the )?(mempool|pool|cache))|existing (txn?|transaction) with same hash/,
  ],
  [
    "nonce_too_high",
    /nonce (is )?(too (high|far|distant)|higher than)|nonce gap|gapped nonce|future nonce|not current nonce for delegation/,
  ],
  ["fee_cap_exceeded", /exceeds the configured cap|fee cap exceeded/],
  ["insufficient_funds", SENDER_IS_SHORT],
  // anvil calls this one "intrinsic gas too high".
  [
    "gas_too_low",
    /(call gas cost|gas floor) more than gas limit|(intrinsic gas|base fee) exceeds gas limit/,
  ],
  [
    "gas_too_high",
    /exceeds .{0,24}gas (limit|cap)|(?<!per )gas (limit )?(is )?too high|gas limit (cap )?(exceeded|reached)|gas limit .{0,24}greater than the cap/,
  ],
  [
    "gas_too_low",
    /intrinsic gas\b|floor data gas|(?<!per )gas (limit )?(is )?too low|gas limit below intrinsic|requires (at least|gas floor of) \d+/,
  ],
  [
    "fee_too_low",
    /underpriced|(fee|gas prices?|tip)( cap| per gas)? (is )?(too low|below)|less than (the )?(block('s)? )?base fee|too low for the next block|insufficient fees?\b|minimum global fee/,
  ],
  [
    "chain_mismatch",
    /(invalid|wrong|incorrect|incompatible) (tx )?chain ?id|chain ?id (mismatch|does not match|not supported)|signed for another chain/,
  ],
  // What follows is definite under any prefix or code, such as Erigon's INTERNAL_ERROR.
  // The call ran and failed without a revert:
  ["other", /evm error|invalid opcode|invalid jump|out of gas|gas required exceeds/],
  ["other", POOL_IS_BUSY],
  // No node would take the transaction:
  [
    "other",
    /oversized data|rlp ?too ?long|init ?code (size exceeded|too large)|transaction size exceeds|max tx size exceeded|negative value|invalid (sender|signature)|sender (is contract|(is )?not an eoa)|(gas uint(64)?|int256|cost) ?overflow|nonce has max value|transaction type (is )?not (supported|activated)|per gas (higher than|exceeds) (max fee|2\^256)/,
  ],
];

// These name the transaction's nonce and the account's, and leave the comparison to us.
const TWO_NONCES = [
  /invalid nonce\W+got (?<ours>\d+), (should be )?expected (?<next>\d+)/,
  /sequence mismatch\W+expected (?<next>\d+), got (?<ours>\d+)/,
  /account has nonce of: (?<next>\d+) tx has nonce of: (?<ours>\d+)/,
];

// A gateway's or sequencer's own trouble, which says nothing of what became of the request.
const TROUBLE =
  /time(d| )?\s?out|deadline|internal|upstream|gateway|backend|unavailable|connection|\beof\b|socket|try again|\bretry|cancell?ed|no response|unknown error|server error|something went wrong|failed to (forward|fetch)|\b(50[0234]|52\d)\b/;
// A node that forwards to a sequencer passes on the errors of Go's HTTP client and JSON decoder.
const BROKEN_FORWARD = /\bpost "?http|broken pipe|goaway|invalid character|unexpected end of json/;

/** What a failed request says of the transaction, or `null` if it speaks only of the request. */
export function verdictOf(failure: RpcFailure): Verdict | null {
  const { reason, rpcCode, delivery } = failure;
  const { nodeMessage, data } = wordsToMatch(failure);
  // "Insufficient balance" beside HTTP 402 is about the provider's bill.
  if (failure.code !== "rpc_error" || reason === "unauthorized") return null;
  if (delivery === "not_sent") return null;
  const words = plainWords(nodeMessage, data);
  // A contract chooses the text of its revert, so that text must not reach the patterns.
  // Its bytes are a selector, then whole words.
  const hasRevertData = (revertDataOf(failure)?.length ?? 0) % 64 === 10;
  if (rpcCode === 3 || /revert/.test(words) || hasRevertData) return "reverted";
  const known = compareNonces(words) ?? VERDICTS.find(([, pattern]) => pattern.test(words))?.[0];
  if (known !== undefined) return known;
  // Some chains say no more than this of a send. Of any other request, it may be a provider's bill.
  const isSend = failure.method === "eth_sendRawTransaction";
  if (isSend && /insufficient (\w+ )?balance/.test(words)) return "insufficient_funds";
  if (delivery !== "refused") return null;
  if (reason === "too_large") return "other";
  const isTrouble =
    rpcCode === -32603 || !nodeMessage || TROUBLE.test(words) || BROKEN_FORWARD.test(words);
  return reason === "refused" && !isTrouble ? "other" : null;
}

/** Whether a node refuses a transaction only because its pool has no room for it at the moment. */
export function isPoolBusy(failure: RpcFailure): boolean {
  const { nodeMessage, data } = wordsToMatch(failure);
  return POOL_IS_BUSY.test(plainWords(nodeMessage, data));
}

/** Whether a gateway quotes, beside one node's refusal, the silence of another that it tried. */
export function mentionsTimeout(failure: RpcFailure): boolean {
  return /timed? ?out|deadline/i.test(wordsToMatch(failure).nodeMessage ?? "");
}

function compareNonces(words: string): Verdict | undefined {
  const { ours, next } = TWO_NONCES.map((each) => each.exec(words)?.groups).find(Boolean) ?? {};
  if (ours === undefined || next === undefined) return undefined;
  return BigInt(ours) > BigInt(next) ? "nonce_too_high" : "nonce_too_low";
}
