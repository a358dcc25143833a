import { keccak256 } from "@x/evm";
import type { UnsignedTransaction } from "@x/signer";
import { askDataFee } from "@x/signer/toolkit";
import { least, most } from "../bigint-order.js";
import type { Call } from "../entry.js";
import type { Session } from "../session.js";
import type { Market, View } from "./view.js";

/** What a transaction offers for each unit of gas. */
export type Fees = Pick<UnsignedTransaction, "maxFeePerGas" | "maxPriorityFeePerGas">;

/** All that decides what a transaction can cost. */
export interface Price extends Fees {
  readonly gasLimit: bigint;
  /** A rollup's data fee, at today's price. */
  readonly dataFee: bigint;
}

// Without maxFeePerGas, the ceiling is this many times a payment's first offer.
const CEILING_TIMES = 10n;
// No field of a transaction bounds a data fee, so twice today's is held for it.
const DATA_FEE_TIMES = 2n;

/** What a new transaction offers. Twice the base fee lasts through five full blocks. */
export function firstFees(
  host: Pick<Session, "tip" | "ceiling">,
  market: Market,
  id?: string,
): Fees {
  const tip = host.tip ?? market.tip;
  const usual = 2n * market.baseFee + tip;
  // A sender on a chain without fees may have no coin at all.
  const wanted = id === undefined || usual === 0n ? usual : usual + markOf(id);
  const maxFeePerGas = least(wanted, host.ceiling ?? wanted);
  return { maxFeePerGas, maxPriorityFeePerGas: least(tip, maxFeePerGas) };
}

// Up to 4,096 wei, by the id. Most wallets make the same offer as we do, so an equal transfer at the
// same nonce would otherwise have the payment's very hash, and pass for it.
function markOf(id: string): bigint {
  const [high = 0, low = 0] = keccak256(new TextEncoder().encode(id));
  return BigInt(1 + (((high << 8) | low) % 4096));
}

export function ceilingFor(host: Pick<Session, "ceiling">, first: Fees): bigint {
  return host.ceiling ?? CEILING_TIMES * most(first.maxFeePerGas, 1n);
}

/** What a replacement offers, or `null` if none under the ceiling could be both taken and mined. */
export function raisedFees(old: Fees, market: Market, ceiling: bigint): Fees | null {
  // Pools want both fees a tenth higher, and some an eighth.
  const raise = (fee: bigint): bigint => fee + fee / 8n + 1n;
  if (ceiling < most(raise(old.maxFeePerGas), market.baseFee)) return null;
  const tip = most(raise(old.maxPriorityFeePerGas), market.tip);
  const maxFeePerGas = least(ceiling, most(raise(old.maxFeePerGas), 2n * market.baseFee + tip));
  return { maxFeePerGas, maxPriorityFeePerGas: least(tip, maxFeePerGas) };
}

export function worstFeeOf({ gasLimit, maxFeePerGas, dataFee }: Price): bigint {
  return gasLimit * maxFeePerGas + DATA_FEE_TIMES * dataFee;
}

/** The highest `maxFeePerGas` whose worst fee fits in `room`. */
export function affordable(price: Pick<Price, "gasLimit" | "dataFee">, room: bigint): bigint {
  return (room - DATA_FEE_TIMES * price.dataFee) / price.gasLimit;
}

export function unsignedOf(
  chainId: number,
  nonce: number,
  { to, value, data }: Call,
  { gasLimit, maxFeePerGas, maxPriorityFeePerGas }: Omit<Price, "dataFee">,
): UnsignedTransaction {
  const fees = { gasLimit, maxFeePerGas, maxPriorityFeePerGas };
  return { type: 2, chainId, nonce, to, value, data, ...fees, accessList: [] };
}

/** Gives the price of a new transaction for the payment with an id. */
export type Pricer = (payment: { id: string; call: Call }, gasLimit: bigint) => Promise<Price>;

export function pricerAt(session: Session, view: View): Pricer {
  // The data fee follows a transaction's size, and a list has few sizes.
  const dataFees = new Map<string, Promise<bigint>>();
  return async ({ id, call }, gasLimit) => {
    const offer = { ...firstFees(session, await view.market(), id), gasLimit };
    const size = `${call.data.length} ${gasLimit >> 12n}`;
    const unsigned = unsignedOf(session.account.chainId, view.mined, call, offer);
    const dataFee = dataFees.get(size) ?? askDataFee(session.node, unsigned);
    dataFees.set(size, dataFee);
    return { ...offer, dataFee: await dataFee };
  };
}
