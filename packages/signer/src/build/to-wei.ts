import { api, toResult } from "@x/descripex";
import { type Amount, readAmount } from "../input/amount.js";

export const toWei = /* @__PURE__ */ api(
  "Convert an amount of ether or gwei to wei, exactly. What would need rounding is refused.",
  {
    params: {
      amount: { description: 'Whole wei, "1.5 gwei" or [1.5, "gwei"]; also wei and ether' },
    },
    returns: { type: "bigint", description: "The amount in wei" },
    errors: { invalid_option: "The amount is malformed, negative, too large or not exact" },
    composesWith: ["buildTransaction", "sendTransaction"],
    examples: [
      { args: { amount: "0.1 ether" }, result: 100_000_000_000_000_000n },
      { args: { amount: [1.1, "gwei"] }, result: 1_100_000_000n },
    ],
    effect: "pure",
  },
  (amount: Amount): bigint => readAmount(amount, "amount"),
);

export const tryToWei = /* @__PURE__ */ toResult(toWei);
