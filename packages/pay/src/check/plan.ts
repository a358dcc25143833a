import type { ApiError } from "@x/descripex";
import type { ChainRules } from "@x/evm";
import { least } from "../bigint-order.js";
import { type Price, worstFeeOf } from "../chain/fees.js";
import type { Rehearsal } from "../chain/simulate.js";
import { costsOf } from "../entry.js";
import type { Costs } from "../policy/budget.js";
import type { Request } from "./read-payment.js";

/** A new payment that would succeed. */
export interface Plan extends Request {
  readonly rehearsal: Rehearsal;
}

/** Why a row of a list cannot be paid. */
export interface Fault {
  readonly index: number;
  readonly error: ApiError;
}

/** What a payment holds of the limits and balances while it is open. */
export function worstCosts({ sum, rehearsal }: Plan, price: Price): Costs {
  const { forecast } = rehearsal;
  return costsOf({ sum, forecast, worstFee: worstFeeOf(price), outcome: null });
}

/** What its fee would be in the next block. */
export function expectedFee(
  { rehearsal }: Plan,
  price: Price,
  baseFee: bigint,
  { chargesGasLimit, ignoresTips }: ChainRules,
): bigint {
  const tip = ignoresTips ? 0n : price.maxPriorityFeePerGas;
  const gas = chargesGasLimit ? price.gasLimit : rehearsal.gas;
  return gas * least(price.maxFeePerGas, baseFee + tip) + price.dataFee;
}
