import { api, toResult } from "@x/descripex";
import { type TransportOptions, transportFields } from "@x/evm";
import {
  callParams,
  estimatedFields,
  fieldErrors,
  nodeErrors,
  paymentFields,
} from "../declarations.js";
import { type Bytes, type Recipient, readAccount } from "../input/call.js";
import { readOnlineDraft, type TransactionOptions } from "../input/draft.js";
import type { Integer } from "../input/integer.js";
import { missing } from "../input/invalid.js";
import { readOptions } from "../input/known-keys.js";
import type { UnsignedTransaction } from "../transaction.js";
import { completeDraft } from "./complete-draft.js";
import { connect } from "./connect.js";
import type { SendTwin } from "./send-twin.js";

/** What `prepareTransaction` takes. */
export interface PrepareOptions extends TransactionOptions, TransportOptions {
  readonly from: Bytes;
  /** A whole number, or `"pending"`. */
  readonly nonce?: Integer | undefined;
  readonly chainId?: Integer | undefined;
}

const fields = {
  from: { description: "The address that will sign" },
  nonce: { description: 'A number, or "pending" to ask the node', default: "pending" },
  chainId: { description: "The chain that the node must be on; else the node's", optional: true },
  ...paymentFields,
  ...estimatedFields,
  ...transportFields,
} as const;

export const prepareTransaction = /* @__PURE__ */ api(
  "Prepare an unsigned transaction with the nonce, gas estimate and fees that a node gives. It takes no key, so it also serves as a dry run.",
  {
    params: {
      ...callParams,
      options: { description: "The sender, the node, and any fields that are known", fields },
    },
    returns: { type: "UnsignedTransaction", description: "A transaction that is ready to sign" },
    errors: {
      ...fieldErrors,
      ...nodeErrors,
      sign_error: "The node is on another chain than chainId",
      rejected: "The gas estimate reverted or was refused: see reason and nodeMessage",
    },
    composesWith: ["addressFromKey", "signTransaction", "signingHash"],
    effect: "read",
  },
  async (to: Recipient, calldata: Bytes, options: PrepareOptions): Promise<UnsignedTransaction> => {
    const given = readOptions(options, Object.keys(fields));
    const draft = readOnlineDraft(to, calldata, given);
    if (given.from === undefined) throw missing("from", "Pass the address that will sign.");
    return completeDraft(connect(options, draft), readAccount(given.from, "from"), draft);
  },
);

export const tryPrepareTransaction = /* @__PURE__ */ toResult(prepareTransaction) as SendTwin<
  typeof prepareTransaction
>;
