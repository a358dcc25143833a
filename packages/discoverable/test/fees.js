// Plain JavaScript, with no types, no build step and no manifest.
import { api, defineModule, toResult } from "@x/descripex";

const swapFee = api(
  "Work out what a pool keeps from a swap.",
  {
    params: {
      amount: { kind: "value", description: "Tokens going in, in base units" },
      basisPoints: { kind: "value", description: "The pool's fee tier", default: 30 },
    },
    returns: { type: "bigint", description: "The fee, rounded down", example: 3000n },
  },
  (amount, basisPoints = 30) => (amount * BigInt(basisPoints)) / 10_000n,
);

export const fees = defineModule({
  name: "Dex.Fees",
  namespace: "/fees",
  description: "Fee arithmetic for pools.",
  functions: { swapFee, trySwapFee: toResult(swapFee) },
});
