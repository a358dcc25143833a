import { api, toResult } from "@x/descripex";
import { callParams, fieldErrors, paymentFields } from "../declarations.js";
import { EXAMPLE_UNSIGNED } from "../examples.js";
import type { Bytes, Recipient } from "../input/call.js";
import { capTip, checkTip, readDraft, type TransactionOptions } from "../input/draft.js";
import type { Integer } from "../input/integer.js";
import { invalid, missing } from "../input/invalid.js";
import { readOptions } from "../input/known-keys.js";
import type { UnsignedTransaction } from "../transaction.js";

/** What `buildTransaction` takes. */
export interface BuildOptions extends TransactionOptions {
  readonly nonce: Integer;
  readonly chainId: Integer;
}

const GAS_LIMIT = 100_000n;
const MAX_FEE = 30_000_000_000n;
const TIP = 2_000_000_000n;

const fields = {
  nonce: { description: "How many transactions the sender has sent before this one" },
  chainId: { description: "The chain's id, such as 1 for Ethereum" },
  ...paymentFields,
  gasLimit: { description: "The most gas to use", default: GAS_LIMIT },
  maxFeePerGas: { description: 'The most to pay per gas, such as "30 gwei"', default: MAX_FEE },
  maxPriorityFeePerGas: {
    description: "The tip per gas; the default is never above maxFeePerGas",
    default: TIP,
  },
} as const;
const KNOWN = /* @__PURE__ */ Object.keys(fields);

export const buildTransaction = /* @__PURE__ */ api(
  "Build an unsigned EIP-1559 transaction offline, from a known nonce and chain id.",
  {
    params: { ...callParams, options: { description: "The transaction's other fields", fields } },
    returns: { type: "UnsignedTransaction", description: "A plain object, with amounts in wei" },
    errors: fieldErrors,
    composesWith: ["signTransaction", "signingHash"],
    examples: [
      {
        args: {
          to: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
          calldata: "0x",
          options: { nonce: 0, chainId: 31337, value: "0.1 ether" },
        },
        result: EXAMPLE_UNSIGNED,
      },
    ],
    effect: "pure",
  },
  (to: Recipient, calldata: Bytes, options: BuildOptions): UnsignedTransaction => {
    const given = readOptions(options, KNOWN);
    if (given.nonce === "pending") {
      throw invalid(
        "nonce",
        'cannot be "pending" offline. Pass a number, or use prepareTransaction.',
      );
    }
    const draft = readDraft(to, calldata, given);
    const { nonce, chainId, gasLimit = GAS_LIMIT, maxFeePerGas = MAX_FEE } = draft;
    if (nonce === undefined) throw missing("nonce", "Pass it, or use prepareTransaction.");
    if (chainId === undefined) throw missing("chainId", "Pass it, such as 1 for Ethereum.");
    const maxPriorityFeePerGas = draft.maxPriorityFeePerGas ?? capTip(TIP, maxFeePerGas);
    const transaction = { ...draft, chainId, nonce, gasLimit, maxFeePerGas, maxPriorityFeePerGas };
    checkTip(transaction);
    return transaction;
  },
);

export const tryBuildTransaction = /* @__PURE__ */ toResult(buildTransaction);
