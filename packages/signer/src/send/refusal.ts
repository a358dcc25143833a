import { ApiError, type Json } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Hex, type RejectionReason, type RpcFailure, revertDataOf } from "@x/evm";
import { decodeRevert } from "./revert.js";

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
  /** With `insufficient_funds` on an OP-stack chain: the wei that it adds to gas, in decimal. */
  readonly dataFee?: string;
  /** The bytes of a revert, or whatever else the node sent as its error's data. */
  readonly data?: Json;
}

const ADVICE: Readonly<Record<RejectionReason, string>> = {
  reverted: "Check the calldata and the contract's state.",
  nonce_too_low: "Another transaction has used this nonce.",
  nonce_too_high: "Send the transactions with lower nonces first.",
  replacement_underpriced:
    "Another with this nonce is pending. Use the next nonce, or replace it with bumpFees.",
  fee_too_low: "Raise maxFeePerGas or maxPriorityFeePerGas.",
  insufficient_funds:
    "The sender needs value plus gasLimit times maxFeePerGas, and on a rollup its L1 data fee too.",
  gas_too_low: "Raise gasLimit.",
  gas_too_high: "Lower gasLimit.",
  fee_cap_exceeded: "Lower gasLimit or maxFeePerGas.",
  chain_mismatch: "Check chainId, and which chain the node is on.",
  other: "",
};

/** The error for a transaction that a node refused. It has a `hash` if it was signed. */
export function rejected(
  reason: RejectionReason,
  failure: RpcFailure,
  { hash, dataFee }: Pick<RejectedError, "hash" | "dataFee"> = {},
): RejectedError {
  const { method, rpcCode, data } = failure;
  // A wallet's own message is a placeholder, and the node's is inside its data.
  const inner = isRecord(data) && typeof data.message === "string" ? data.message : undefined;
  const nodeMessage =
    [...new Set([failure.nodeMessage, inner])].filter(Boolean).join(" ") || undefined;
  const { summary, ...revert } =
    reason === "reverted" ? decodeRevert(revertDataOf(failure)) : { summary: undefined };
  const message = [
    summary ?? "The transaction was refused.",
    nodeMessage && `The node said: "${nodeMessage}".`,
    ADVICE[reason],
    dataFee !== undefined && `On this chain that fee is now about ${dataFee} wei.`,
  ];
  return new ApiError("rejected", message.filter(Boolean).join(" "), {
    reason,
    details: { method, nodeMessage, rpcCode, data, ...revert, hash, dataFee },
  }) as RejectedError;
}
