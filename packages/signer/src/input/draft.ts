import type { UnsignedTransaction } from "../transaction.js";
import { type AccessListInput, readAccessList } from "./access-list.js";
import { type Amount, readAmount } from "./amount.js";
import { readCalldata, readRecipient } from "./call.js";
import { type Integer, readChainId, readCount, readGasLimit } from "./integer.js";
import { invalid } from "./invalid.js";
import type { Unchecked } from "./known-keys.js";

/** The options that building, preparing and sending share. */
export interface TransactionOptions {
  readonly value?: Amount | undefined;
  readonly gasLimit?: Integer | undefined;
  readonly maxFeePerGas?: Amount | undefined;
  readonly maxPriorityFeePerGas?: Amount | undefined;
  readonly accessList?: AccessListInput | undefined;
}

type Open = "chainId" | "nonce" | "gasLimit" | "maxFeePerGas" | "maxPriorityFeePerGas";

/** What a caller has said of a transaction, checked. Defaults or a node supply the rest. */
export type Draft = Omit<UnsignedTransaction, Open> & {
  [Key in Open]: UnsignedTransaction[Key] | undefined;
};

export function readDraft(
  to: unknown,
  calldata: unknown,
  options: Unchecked,
  isPending = false,
): Draft {
  const { chainId, nonce, value = 0n, gasLimit, accessList = [] } = options;
  const { maxFeePerGas: maxFee, maxPriorityFeePerGas: tip } = options;
  const draft: Draft = {
    type: 2,
    chainId: chainId === undefined ? undefined : readChainId(chainId, "chainId"),
    nonce: nonce === undefined || isPending ? undefined : readCount(nonce, "nonce"),
    to: readRecipient(to, "to"),
    value: readAmount(value, "value"),
    data: readCalldata(calldata, "calldata"),
    gasLimit: gasLimit === undefined ? undefined : readGasLimit(gasLimit, "gasLimit"),
    maxFeePerGas: maxFee === undefined ? undefined : readAmount(maxFee, "maxFeePerGas"),
    maxPriorityFeePerGas: tip === undefined ? undefined : readAmount(tip, "maxPriorityFeePerGas"),
    accessList: readAccessList(accessList, "accessList"),
  };
  checkTip(draft);
  return draft;
}

/** A draft for a node to complete, whose nonce may be `"pending"`. */
export function readOnlineDraft(to: unknown, calldata: unknown, options: Unchecked): Draft {
  const { nonce } = options;
  if (typeof nonce === "string" && /^[a-z]+$/i.test(nonce) && nonce !== "pending") {
    throw invalid("nonce", 'must be a whole number, or "pending" to ask the node.');
  }
  return readDraft(to, calldata, options, nonce === "pending");
}

export function checkTip(fees: Pick<Draft, "maxFeePerGas" | "maxPriorityFeePerGas">): void {
  const { maxFeePerGas: maxFee, maxPriorityFeePerGas: tip } = fees;
  if (maxFee === undefined || tip === undefined || tip <= maxFee) return;
  throw invalid("maxPriorityFeePerGas", "is above maxFeePerGas. Lower it, or raise maxFeePerGas.");
}

/** A tip that the caller did not choose never passes the maximum that they did. */
export function capTip(tip: bigint, maxFee: bigint): bigint {
  return maxFee < tip ? maxFee : tip;
}
