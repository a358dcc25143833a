import type { Json } from "@x/descripex";
import { type RpcFailure, revertDataOf, wordsToMatch } from "@x/evm";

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

// The first match wins. Patterns see lower-case words, so "OldNonce" and "NONCE_TOO_LOW" are plain.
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
  [
    "insufficient_funds",
    /insufficient (\w+ )?(funds|balance)|up ?front (gas )?cost exceeds|out of funds?\b|(doesn't|does not) have enough funds|sender balance < tx cost/,
  ],
  // anvil calls this one "intrinsic gas too high".
  ["gas_too_low", /call gas cost more than gas limit|gas floor more than gas limit/],
  [
    "gas_too_high",
    /exceeds (the )?(\w+ )?(block|transaction) gas (limit|cap)|(?<!per )gas (limit )?(is )?too high|gas limit (cap )?(exceeded|reached)/,
  ],
  [
    "gas_too_low",
    /intrinsic gas\b|floor data gas|(?<!per )gas (limit )?(is )?too low|gas limit below intrinsic|requires (at least|gas floor of) \d+|base fee exceeds gas limit/,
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
  // The pool has no room for this sender:
  [
    "other",
    /pool is full|\bspammer\b|account limit exceeded|already reserved|in flight transaction limit|tries to replace pending|pending txs of conflicting type|lower nonce exists/,
  ],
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
  const words = textsOf([nodeMessage ?? "", data ?? ""])
    .join(" ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  // A contract chooses the text of its revert, so that text must not reach the patterns.
  // Its bytes are a selector, then whole words.
  const hasRevertData = (revertDataOf(failure)?.length ?? 0) % 64 === 10;
  if (rpcCode === 3 || /revert/.test(words) || hasRevertData) return "reverted";
  const known = compareNonces(words) ?? VERDICTS.find(([, pattern]) => pattern.test(words))?.[0];
  if (known !== undefined) return known;
  if (delivery !== "refused") return null;
  if (reason === "too_large") return "other";
  const isTrouble =
    rpcCode === -32603 || !nodeMessage || TROUBLE.test(words) || BROKEN_FORWARD.test(words);
  return reason === "refused" && !isTrouble ? "other" : null;
}

function compareNonces(words: string): Verdict | undefined {
  const { ours, next } = TWO_NONCES.map((each) => each.exec(words)?.groups).find(Boolean) ?? {};
  if (ours === undefined || next === undefined) return undefined;
  return BigInt(ours) > BigInt(next) ? "nonce_too_high" : "nonce_too_low";
}

// Gateways and wallets put the node's error inside `data`, at any depth.
function textsOf(value: Json): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsOf) : [];
}
