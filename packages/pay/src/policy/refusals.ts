import { ApiError } from "@x/descripex";
import type { NameBook } from "@x/token/toolkit";
import { show } from "../amounts.js";
import { assetKey, FEES } from "../entry.js";
import type { Order } from "../result.js";
import type { Allowance } from "./budget.js";
import type { Rules } from "./policy.js";

/** Refuses a payee or an asset that the policy does not name. */
export function checkPermitted(rules: Rules, names: NameBook, { payee, sum }: Order): void {
  if (rules.payees !== "anyone" && !rules.payees.has(payee)) {
    const listed = [...rules.payees].slice(0, 10).map((each) => names.label(each));
    const more = rules.payees.size > listed.length ? " and others" : "";
    throw new ApiError(
      "not_allowed",
      `The policy does not allow paying ${names.label(payee)}. It allows ${listed.join(", ") || "nobody"}${more}.`,
      { reason: "payee" },
    );
  }
  if (!rules.limits.some(({ counts }) => counts.includes(assetKey(sum)))) {
    throw new ApiError(
      "not_allowed",
      `No limit of the policy names the asset of ${show(names, sum, sum.amount).text}, so it cannot be paid.`,
      { reason: "asset" },
    );
  }
}

/** The refusal of a cost that a limit has no room for. `listed` is what earlier rows take of it. */
export function overLimit(
  names: NameBook,
  allowance: Allowance,
  cost: bigint,
  listed: bigint,
): ApiError<"not_allowed"> {
  const { limit } = allowance;
  const text = (amount: bigint): string => show(names, limit.most, amount).text;
  const left = text(allowance.left > 0n ? allowance.left : 0n);
  const growsAt = allowance.growsAt === null ? null : new Date(allowance.growsAt).toISOString();
  const fee = limit.counts.includes(FEES) ? ", with the most that its fee can be," : "";
  const sentences = [`This payment${fee} takes ${text(cost)} of the limit "${limit.text}".`];
  if (limit.period !== "payment") {
    const rows = listed > 0n ? `, after ${text(listed)} for the rows before it` : "";
    sentences.push(`What is left is ${left}${rows}.`, growth(allowance, cost, growsAt, text));
  }
  return new ApiError("not_allowed", sentences.join(" ").trim(), {
    reason: "over_limit",
    details: { limit: limit.text, left, growsAt },
  });
}

function growth(
  { limit, reserved }: Allowance,
  cost: bigint,
  growsAt: string | null,
  text: (amount: bigint) => string,
): string {
  return [
    growsAt !== null && `That grows at ${growsAt}.`,
    limit.period === Infinity && "This limit does not renew.",
    reserved > 0n && `Open payments hold ${text(reserved)} until they are settled.`,
    cost > limit.most.amount && "Waiting will not help: it is more than the whole limit.",
  ]
    .filter(Boolean)
    .join(" ");
}
