import { ApiError, type Json } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Hex, type RpcFailure, wordsToMatch } from "@x/evm";
import { findRevertData, readRevert } from "./revert.js";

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

/** The error for a transaction that the node refused. */
export interface RejectedError extends ApiError<"rejected"> {
  readonly reason: RejectionReason;
  /** The node's own words. */
  readonly nodeMessage?: string;
  /** Absent if the gas estimate was refused, since nothing was signed. */
  readonly hash?: Hex;
  /** The text of `Error(string)`, or the meaning of a `Panic`. */
  readonly revertReason?: string;
  readonly panicCode?: number;
  /** The bytes of a revert, or whatever else the node sent as its error's data. */
  readonly data?: Json;
}

/** What a node's error says of a transaction. `accepted` means that it has it already. */
export type Verdict = RejectionReason | "accepted";

// The first match wins. Patterns see lower-case words, so "OldNonce" and "NONCE_TOO_LOW" are plain.
const VERDICTS: readonly (readonly [Verdict, RegExp])[] = [
  [
    "replacement_underpriced",
    /replacement (transaction |tx |fee )?(is )?(underpriced|too low|not allowed)|could not replace existing|another transaction with (the )?same nonce|fee too low to replace/,
  ],
  [
    "nonce_too_low",
    /nonce (is )?too low|old nonce|nonce (has )?(already been|already) used|nonce expired/,
  ],
  [
    "accepted",
    /already known|\bknown transaction|(transaction|tx|hash) (was |is )?already (imported|exists|in (the )?(mempool|pool|cache))|existing (tx|transaction) with same hash/,
  ],
  ["nonce_too_high", /nonce (is )?too (high|far|distant)|nonce gap|future nonce/],
  ["fee_cap_exceeded", /exceeds the configured cap|fee cap exceeded/],
  [
    "insufficient_funds",
    /insufficient (\w+ )?(funds|balance)|up ?front cost exceeds|out of funds?\b|(doesn't|does not) have enough funds/,
  ],
  [
    "gas_too_high",
    /exceeds (the )?(\w+ )?block gas limit|(?<!per )gas (limit )?(is )?too high|gas limit (exceeded|reached)/,
  ],
  [
    "gas_too_low",
    /intrinsic gas (too low|exceeds gas limit)|floor data gas|(?<!per )gas (limit )?(is )?too low|gas limit below intrinsic/,
  ],
  [
    "fee_too_low",
    /underpriced|(fee|gas price|tip)( cap| per gas)? (is )?(too low|below)|less than (the )?(block )?base fee|too low for the next block/,
  ],
  [
    "chain_mismatch",
    /(invalid|wrong|incorrect|incompatible) (tx )?chain ?id|chain ?id (mismatch|does not match)/,
  ],
  // The call ran and failed without a revert. anvil gives these the code of an internal error.
  ["other", /evm error|invalid opcode|invalid jump|out of gas|gas required exceeds/],
];

// A gateway's or sequencer's own trouble, which says nothing of what became of the request.
const TROUBLE =
  /time(d| )?\s?out|deadline|internal|upstream|gateway|backend|unavailable|connection|\beof\b|socket|try again|\bretry|cancell?ed|no response|unknown error|server error|something went wrong|failed to (forward|fetch)|\b50[0234]\b/;

const ADVICE: Readonly<Record<RejectionReason, string>> = {
  reverted: "Check the calldata and the contract's state.",
  nonce_too_low: "Another transaction has used this nonce.",
  nonce_too_high: "Send the transactions with lower nonces first.",
  replacement_underpriced:
    "Another with this nonce is pending. Use the next nonce, or replace it with bumpFees.",
  fee_too_low: "Raise maxFeePerGas or maxPriorityFeePerGas.",
  insufficient_funds: "The sender needs value plus gasLimit times maxFeePerGas.",
  gas_too_low: "Raise gasLimit.",
  gas_too_high: "Lower gasLimit.",
  fee_cap_exceeded: "Lower gasLimit or maxFeePerGas.",
  chain_mismatch: "Check chainId, and which chain the node is on.",
  other: "",
};

/** What a failed request says of the transaction, or `null` if it speaks only of the request. */
export function verdictOf(failure: RpcFailure): Verdict | null {
  const { reason, rpcCode } = failure;
  const { nodeMessage, data } = wordsToMatch(failure);
  // "Insufficient balance" beside HTTP 402 is about the provider's bill.
  if (failure.code !== "rpc_error" || reason === "unauthorized") return null;
  const words = textsOf([nodeMessage ?? "", data ?? ""])
    .join(" ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  // A contract chooses the text of its revert, so that text must not reach the patterns.
  if (rpcCode === 3 || /revert/.test(words) || findRevertData(failure)) return "reverted";
  const known = VERDICTS.find(([, pattern]) => pattern.test(words));
  if (known !== undefined) return known[0];
  if (failure.delivery !== "refused") return null;
  if (reason === "too_large") return "other";
  const isTrouble = rpcCode === -32603 || !nodeMessage || TROUBLE.test(words);
  return reason === "refused" && !isTrouble ? "other" : null;
}

/** The error for a transaction that a node refused. It has a `hash` if it was signed. */
export function rejected(reason: RejectionReason, failure: RpcFailure, hash?: Hex): RejectedError {
  const { method, rpcCode, data } = failure;
  // A wallet's own message is a placeholder, and the node's is inside its data.
  const inner = isRecord(data) && typeof data.message === "string" ? data.message : undefined;
  const nodeMessage =
    [...new Set([failure.nodeMessage, inner])].filter(Boolean).join(" ") || undefined;
  const { summary, ...revert } =
    reason === "reverted" ? readRevert(failure) : { summary: undefined };
  const message = [
    summary ?? "The transaction was refused.",
    nodeMessage && `The node said: "${nodeMessage}".`,
    ADVICE[reason],
  ];
  return new ApiError("rejected", message.filter(Boolean).join(" "), {
    reason,
    details: { method, nodeMessage, rpcCode, data, ...revert, hash },
  }) as RejectedError;
}

// Gateways and wallets put the node's error inside `data`, at any depth.
function textsOf(value: Json): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsOf) : [];
}
