import { ApiError, type Json } from "@x/descripex";
import {
  type DecodedTransaction,
  decodeTransaction,
  type Hex,
  type UnsignedTransaction,
} from "@x/signer";
import { decimalText } from "@x/token/toolkit";
import { worstFeeOf } from "../chain/fees.js";
import type { GuardRules } from "./rules.js";

/** Why the guard refused: the `reason` of a `not_allowed` error. */
type Reason =
  "chain" | "contract_creation" | "recipient" | "calldata" | "over_limit" | "possible_duplicate";

/** The error for what the guard does not let through. */
export function refusal(reason: Reason, message: string, details?: Record<string, Json>): ApiError {
  return new ApiError("not_allowed", `${message} This call sent nothing.`, { reason, details });
}

/** Holds transactions to its rules. No signature leaves the process but through `admit`. */
export class Guard {
  readonly #rules: GuardRules;
  // Only one transaction of a sender's nonce can be mined, so each nonce counts at its dearest.
  // Nothing is given back: whoever saw the bytes, a node that refused them too, may still use them.
  readonly #dearest = new Map<string, bigint>();
  #spent = 0n;

  constructor(rules: GuardRules) {
    this.#rules = rules;
  }

  /** Refuses what no nonce or fee could make acceptable, before the node is asked for those. */
  screen({
    chainId,
    to,
    data,
    value,
  }: Pick<UnsignedTransaction, "chainId" | "to" | "data" | "value">): void {
    const { recipients, calls, maxValue } = this.#rules;
    if (chainId !== this.#rules.chainId) {
      throw refusal("chain", `chainId is ${chainId}, but only ${this.#rules.chainId} is allowed.`);
    }
    if (to === null) throw refusal("contract_creation", "To create a contract is never allowed.");
    const call = `${to}:${data.slice(0, 10).toLowerCase()}`;
    if (data !== "0x" && !calls.has(call)) {
      throw refusal("calldata", `The call ${call} is not among those of --allow-call.`);
    }
    if ((data === "0x" || value > 0n) && !recipients.has(to)) {
      throw refusal("recipient", `${to} is not among the addresses of --allow-to.`);
    }
    if (value > maxValue) throw this.#overLimit(value);
  }

  /**
   * Judges the very bytes that will leave, and charges their highest cost, with a rollup's data fee
   * at today's price. It never awaits, so racing calls cannot both spend the same room.
   */
  admit(raw: Hex, dataFee = 0n): DecodedTransaction {
    const transaction = decodeTransaction(raw);
    this.screen(transaction);
    const { from, nonce, value } = transaction;
    const slot = `${from}:${nonce}`;
    const cost = value + worstFeeOf({ ...transaction, dataFee });
    const extra = cost - (this.#dearest.get(slot) ?? 0n);
    if (this.#spent + extra > this.#rules.maxValue) throw this.#overLimit(cost);
    if (extra > 0n) {
      this.#dearest.set(slot, cost);
      this.#spent += extra;
    }
    return transaction;
  }

  #overLimit(cost: bigint): ApiError {
    const left = this.#rules.maxValue - this.#spent;
    return refusal(
      "over_limit",
      `This may cost ${decimalText(cost, 18)} ether, but ${decimalText(left, 18)} ether of --max-value is left, fees included.`,
      { cost: cost.toString(), remaining: left.toString() },
    );
  }
}
