import { ApiError } from "@x/descripex";
import { show } from "../amounts.js";
import { least } from "../bigint-order.js";
import { COIN, drawOn } from "../chain/funds.js";
import type { Reserve } from "../chain/reserve.js";
import { assetKey, coinSum, type Sum } from "../entry.js";
import { lastPaid } from "../journal/charges.js";
import type { Query } from "../journal/database.js";
import { findEntries } from "../journal/read-entries.js";
import type { Costs } from "../policy/budget.js";
import type { Books } from "../session.js";
import type { Plan } from "./plan.js";
import type { Purse } from "./purse.js";

// What a simulation of one payment cannot show, and so is judged when its turn comes.

// A token that counts in shares rounds each transfer by a unit or two.
const ROUNDING = 2n;

/**
 * Why a payment must not go below the chain's reserve balance now: a reason to wait, or a refusal.
 * `isNext`: no other transaction of the sender is ahead of it.
 */
export function reserveObstacle(
  { names }: Books,
  reserve: Reserve | null,
  purse: Purse,
  { sum, costs, isNext }: { sum: Sum; costs: Costs; isNext: boolean },
): string | ApiError | null {
  if (reserve === null || sum.token !== null) return null;
  if (purse.coinLeft() - drawOn(COIN, costs) >= reserve.amount) return null;
  if (reserve.mayBeSpent === "now" && isNext) return null;
  const amount = show(names, coinSum(0n), reserve.amount).text;
  const problem = `It would take the sender below this chain's reserve balance of ${amount}`;
  if (reserve.mayBeSpent !== "never" || !isNext) {
    return `${problem}, so it waits until the sender has sent nothing for three blocks.`;
  }
  const message = `${problem}, which an account with a delegation (EIP-7702) must keep.`;
  return new ApiError("would_fail", message, { reason: "insufficient_funds" });
}

/**
 * A payment whose cost the node could not measure, with the fee that its token last took. That fee
 * may be flat or a share, so the lower reading counts.
 */
export async function withLastTokenFee(query: Query, books: Books, plan: Plan): Promise<Plan> {
  const { sum, rehearsal } = plan;
  if (rehearsal.isMeasured || books.rules === null) return plan;
  const id = await lastPaid(query, books.account, assetKey(sum));
  const last = id === undefined ? undefined : (await findEntries(query, [id])).get(id);
  const fee = last?.outcome ? last.outcome.sent - last.sum.amount : 0n;
  if (last === undefined || fee <= ROUNDING) return plan;
  const debit = sum.amount + least(fee, (fee * sum.amount) / last.sum.amount);
  if (debit <= rehearsal.forecast.debit) return plan;
  return { ...plan, rehearsal: { ...rehearsal, forecast: { ...rehearsal.forecast, debit } } };
}

/**
 * Why a payment whose cost the node could not measure must wait: together with the open ones, it
 * would pass a limit if the token took twice as much. So near a limit they go one at a time.
 */
export function unmeasuredObstacle(purse: Purse, plan: Plan, costs: Costs): string | null {
  const key = assetKey(plan.sum);
  if (plan.rehearsal.isMeasured || purse.fitsTwice(key, costs)) return null;
  return "It is near a limit, and this node cannot show what the token takes, so it waits for the open payments.";
}
