import type { ApiError } from "@x/descripex";
import type { Address, Hex } from "@x/evm";
import type { TokenAmount } from "@x/token";
import type { NameBook } from "@x/token/toolkit";
import { show } from "./amounts.js";
import { type Account, type Asset, coinSum, type Entry, type Sum } from "./entry.js";

/** What a payment in the journal may be. */
export type RecordedStatus = "paid" | "failed" | "cancelled" | "pending";

/** Why a payment was refused. */
export interface Refusal {
  code: string;
  reason?: string;
  message: string;
}

/** What became of a payment. */
export interface PaymentResult {
  id: string;
  /** `refused`: a row of a list that passed the check, but no longer did when its turn came. */
  status: RecordedStatus | "would_pay" | "refused";
  chainId: number;
  from: Address;
  to: Address;
  /** What was asked for. */
  amount: TokenAmount;
  /** While it is pending, the newest of its transactions. `null` if nothing is signed. */
  transactionHash: Hex | null;
  blockNumber: number | null;
  /** What left the sender, without the fee. This and the next two are `null` while unknown. */
  sent: TokenAmount | null;
  /** What reached the payee. It may be less than `sent`, even zero. */
  received: TokenAmount | null;
  fee: TokenAmount | null;
  /** The id was in the journal already, so this call made no new payment. */
  repeated: boolean;
  /** The chain has finalized its block, so no reorganisation can undo it. */
  finalized: boolean;
  batch: string | null;
  recordedAt: string | null;
  /** Why it is still pending, or what could not be seen. */
  note: string | null;
  /** Only with `would_pay`, if its batch repeats a recent one. */
  warning?: string;
  /** Only with `refused`. */
  error?: Refusal;
}

/** A payment whose input is checked. */
export interface Order {
  readonly id: string;
  readonly payee: Address;
  readonly sum: Sum;
  readonly batch: string | null;
}

export function toRefusal({ code, reason, message }: ApiError): Refusal {
  return reason === undefined ? { code, message } : { code, reason, message };
}

/** The result for a payment of which nothing is known yet. */
export function openResult(names: NameBook, account: Account, order: Order): PaymentResult {
  return {
    id: order.id,
    status: "pending",
    chainId: account.chainId,
    from: account.sender,
    to: order.payee,
    amount: show(names, order.sum, order.sum.amount),
    transactionHash: null,
    blockNumber: null,
    sent: null,
    received: null,
    fee: null,
    repeated: false,
    finalized: false,
    batch: order.batch,
    recordedAt: null,
    note: null,
  };
}

export function entryResult(names: NameBook, entry: Entry, repeated: boolean): PaymentResult {
  const { outcome, sum } = entry;
  const recorded = {
    ...openResult(names, entry, entry),
    transactionHash: entry.newestHash,
    repeated,
    recordedAt: new Date(entry.recordedAt).toISOString(),
  };
  if (outcome === null) return recorded;
  const known = (asset: Asset, amount: bigint | null): TokenAmount | null =>
    amount === null ? null : show(names, asset, amount);
  return {
    ...recorded,
    status: outcome.status,
    transactionHash: outcome.transactionHash,
    blockNumber: outcome.blockNumber,
    sent: known(sum, outcome.sent),
    received: known(sum, outcome.received),
    fee: known(coinSum(0n), outcome.fee),
    finalized: entry.isFinalized,
    note: outcome.note,
  };
}
