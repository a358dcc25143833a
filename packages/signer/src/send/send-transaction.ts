import { api, toResult } from "@x/descripex";
import { type Hex, type TransportOptions, transportFields } from "@x/evm";
import { hashOf, serialize } from "../codec/serialize.js";
import {
  broadcastErrors,
  callParams,
  estimatedFields,
  fieldErrors,
  keyErrors,
  nodeErrors,
  paymentFields,
  privateKeyParam,
} from "../declarations.js";
import type { Bytes, Recipient } from "../input/call.js";
import { readOnlineDraft, type TransactionOptions } from "../input/draft.js";
import type { Integer } from "../input/integer.js";
import { missing } from "../input/invalid.js";
import { readOptions } from "../input/known-keys.js";
import { refuseExposure } from "../keys/exposure.js";
import { readKey } from "../keys/key.js";
import type { PrivateKey } from "../keys/private-key.js";
import { recoverAddress } from "../keys/recover.js";
import { checkSender, digestToSign } from "../sign/sign-transaction.js";
import { completeDraft } from "./complete-draft.js";
import { connect } from "./connect.js";
import { deliver } from "./deliver.js";
import type { SendTwin } from "./send-twin.js";

/** What `sendTransaction` takes. */
export interface SendOptions extends TransactionOptions, TransportOptions {
  readonly privateKey: PrivateKey;
  /** A whole number, or `"pending"`. */
  readonly nonce: Integer;
  readonly chainId: Integer;
}

const fields = {
  privateKey: privateKeyParam,
  nonce: {
    description: 'A number, or "pending" to ask the node; number concurrent sends yourself',
  },
  chainId: { description: "The chain that the node must be on, such as 1 for Ethereum" },
  ...paymentFields,
  ...estimatedFields,
  ...transportFields,
} as const;

export const sendTransaction = /* @__PURE__ */ api(
  "Send ether or call a contract: build, sign and broadcast one transaction, and never pay twice.",
  {
    params: {
      ...callParams,
      options: { description: "The key, the node, and the transaction's other fields", fields },
    },
    returns: { type: "Hex", description: "The transaction's hash, once the node has accepted it" },
    errors: {
      ...keyErrors,
      ...fieldErrors,
      ...nodeErrors,
      sign_error:
        "The node is on another chain, the transaction holds the key, or a key object failed",
      ...broadcastErrors,
    },
    composesWith: ["waitForReceipt", "broadcastTransaction"],
    effect: "write",
  },
  async (to: Recipient, calldata: Bytes, options: SendOptions): Promise<Hex> => {
    const given = readOptions(options, Object.keys(fields));
    const draft = readOnlineDraft(to, calldata, given);
    if (given.privateKey === undefined) throw missing("privateKey", "Pass the sender's key.");
    if (given.nonce === undefined) throw missing("nonce", 'Pass a number, or "pending".');
    if (given.chainId === undefined) throw missing("chainId", "Pass it, such as 1 for Ethereum.");
    const key = readKey(given.privateKey);
    const transport = connect(options, draft, key.secret);
    // The gas estimate would show these to the node before anything is signed.
    refuseExposure(
      draft.data + draft.value.toString(16) + JSON.stringify(draft.accessList),
      key.secret,
    );

    const from = key.address();
    const unsigned = await completeDraft(transport, from, draft);
    const digest = digestToSign(unsigned, key);
    const signature = key.sign(digest);
    // The nonce and the later look-ups belong to `from`, so a key object must not sign as another.
    if (key.isForeign) checkSender(recoverAddress(digest, signature), from);
    const raw = serialize(unsigned, signature);
    const outgoing = { ...unsigned, raw, hash: hashOf(raw), from };
    return deliver(transport, outgoing, draft.nonce === undefined ? "pending" : "numbered");
  },
);

export const trySendTransaction = /* @__PURE__ */ toResult(sendTransaction) as SendTwin<
  typeof sendTransaction
>;
