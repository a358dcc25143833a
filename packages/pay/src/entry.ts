import type { Address, Hex } from "@x/evm";
import { most } from "./bigint-order.js";

/** A sender on a chain. Nonces and limits count for each. */
export interface Account {
  readonly chainId: number;
  readonly sender: Address;
}

/** What is paid in: the chain's coin if `token` is `null`. */
export interface Asset {
  readonly token: Address | null;
  readonly tokenId: bigint | null;
  readonly kind: "coin" | "erc20" | "erc721" | "erc1155";
  readonly symbol: string | null;
  readonly decimals: number | null;
}

/** An asset and its base units. */
export interface Sum extends Asset {
  readonly amount: bigint;
}

/** What a transaction does. Any transaction at a payment's nonce that does this is that payment. */
export interface Call {
  readonly to: Address;
  readonly value: bigint;
  readonly data: Hex;
}

/** What the simulation said of a payment. */
export interface Forecast {
  /** What leaves the sender, without the fee. */
  readonly debit: bigint;
  /** What reaches the payee; `null` if the node could not show it. */
  readonly credit: bigint | null;
  /** Whether the token's events matched its balances, differed, or were absent; `null` if unseen. */
  readonly events: "match" | "differ" | "absent" | null;
}

/** A block, as far as a reorganisation can tell it from another. */
export interface Place {
  readonly blockNumber: number;
  readonly blockHash: Hex;
}

/** How a payment ended, unless a reorganisation undoes its block. */
export interface Outcome extends Place {
  readonly status: "paid" | "failed" | "cancelled";
  readonly transactionHash: Hex;
  /** Milliseconds since 1970. */
  readonly minedAt: number;
  readonly sent: bigint;
  /** `null` if neither the token's events nor the node could tell. */
  readonly received: bigint | null;
  /** `null` if the node's receipt does not say. The limits then count the worst. */
  readonly fee: bigint | null;
  readonly note: string | null;
}

/** One set of signed bytes. */
export interface Attempt {
  readonly hash: Hex;
  readonly raw: Hex;
  readonly purpose: "pay" | "cancel";
  readonly nonce: number;
  readonly gasLimit: bigint;
  readonly maxFeePerGas: bigint;
  readonly maxPriorityFeePerGas: bigint;
  /** Milliseconds since 1970, by the signer's own clock. */
  readonly signedAt: number;
  /** The head at that moment: the search for whatever used the nonce starts here. */
  readonly signedBlock: number;
}

/** A payment as the journal holds it. */
export interface Entry extends Account {
  readonly id: string;
  readonly batch: string | null;
  readonly payee: Address;
  readonly sum: Sum;
  readonly call: Call;
  readonly forecast: Forecast;
  readonly recordedAt: number;
  readonly confirmations: number;
  readonly nonce: number;
  /** The hash of the newest attempt. */
  readonly newestHash: Hex;
  /** The most that any attempt at this nonce can cost. */
  readonly worstFee: bigint;
  /** The highest `maxFeePerGas` that a replacement may have. */
  readonly feeCeiling: bigint;
  /** From now on, only a cancellation is signed or broadcast for it. */
  readonly isAbandoned: boolean;
  /** `null` while it is open. */
  readonly outcome: Outcome | null;
  readonly isFinalized: boolean;
  /** Rises with each change, so that a decision made on an older state is not written. */
  readonly revision: number;
}

/** A payment without an outcome, and its attempts at its present nonce, oldest first. */
export interface OpenEntry extends Entry {
  readonly attempts: readonly [Attempt, ...Attempt[]];
}

export function newestAttempt({ attempts }: OpenEntry): Attempt {
  return attempts.at(-1) ?? attempts[0];
}

/** The same text for the same asset, and another for any other. The journal stores it. */
export function assetKey({ token, tokenId }: Pick<Asset, "token" | "tokenId">): string {
  if (token === null) return "coin";
  return tokenId === null ? token : `${token}#${tokenId}`;
}

/** Whom a payment pays, and what. */
export interface Transfer {
  readonly payee: Address;
  readonly sum: Pick<Sum, "token" | "tokenId" | "amount">;
}

/** The same text for two payments with the same payee, asset and amount. */
export function paymentKey({ payee, sum }: Transfer): string {
  return `${payee} ${assetKey(sum)} ${sum.amount}`;
}

/** An amount of the chain's coin. */
export function coinSum(amount: bigint): Sum {
  return { token: null, tokenId: null, kind: "coin", symbol: null, decimals: 18, amount };
}

/** Opens the id of a transaction that only fills a gap in the nonces. */
export const GAP_PREFIX = "nonce-gap/";

/** Fees are counted apart from payments of the coin, under this key. */
export const FEES = "fees";

/** What a payment uses up, by key: its true cost once it has an outcome, and until then its worst. */
export function costsOf(
  entry: Pick<Entry, "sum" | "forecast" | "worstFee" | "outcome">,
): ReadonlyMap<string, bigint> {
  const { sum, forecast, worstFee, outcome } = entry;
  return new Map([
    [assetKey(sum), outcome?.sent ?? most(forecast.debit, sum.amount)],
    [FEES, outcome?.fee ?? worstFee],
  ]);
}
