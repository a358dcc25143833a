import { api, toResult } from "@x/descripex";
import { fieldErrors } from "../declarations.js";
import { EXAMPLE_BUMPED, EXAMPLE_UNSIGNED } from "../examples.js";
import { readCount, readUint } from "../input/integer.js";
import { readTransaction } from "../input/read-transaction.js";
import type { AnyTransaction, UnsignedTransaction } from "../transaction.js";

export const bumpFees = /* @__PURE__ */ api(
  "Speed up a stuck transaction: make a replacement with the same nonce and higher fees.",
  {
    params: {
      transaction: { description: "The pending transaction: unsigned, signed or decoded" },
      percent: { description: "How far both fees rise: a whole number, 10 or more", default: 10 },
    },
    returns: { type: "UnsignedTransaction", description: "The replacement, to sign and broadcast" },
    errors: fieldErrors,
    composesWith: ["decodeTransaction", "signTransaction"],
    examples: [{ args: { transaction: EXAMPLE_UNSIGNED }, result: EXAMPLE_BUMPED }],
    effect: "pure",
  },
  (transaction: AnyTransaction, percent: number = 10): UnsignedTransaction => {
    const stuck = readTransaction(transaction, "transaction");
    const rise = BigInt(readCount(percent, "percent", 10));
    return {
      ...stuck,
      maxFeePerGas: readUint(raise(stuck.maxFeePerGas, rise), "The raised maxFeePerGas"),
      maxPriorityFeePerGas: raise(stuck.maxPriorityFeePerGas, rise),
    };
  },
);

export const tryBumpFees = /* @__PURE__ */ toResult(bumpFees);

// Rounds up, and lifts 0 to 1: geth wants each fee strictly higher, besides the percentage.
function raise(fee: bigint, percent: bigint): bigint {
  return fee === 0n ? 1n : (fee * (100n + percent) + 99n) / 100n;
}
