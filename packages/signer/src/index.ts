import { defineModule } from "@x/descripex";
import { buildTransaction, tryBuildTransaction } from "./build/build-transaction.js";
import { bumpFees, tryBumpFees } from "./build/bump-fees.js";
import { toWei, tryToWei } from "./build/to-wei.js";
import { decodeTransaction, tryDecodeTransaction } from "./codec/decode-transaction.js";
import { encodeTransaction, tryEncodeTransaction } from "./codec/encode-transaction.js";
import { addressFromKey, tryAddressFromKey } from "./keys/address-from-key.js";
import { tryWaitForReceipt, waitForReceipt } from "./receipt/wait-for-receipt.js";
import { broadcastTransaction, tryBroadcastTransaction } from "./send/broadcast-transaction.js";
import { prepareTransaction, tryPrepareTransaction } from "./send/prepare-transaction.js";
import { sendTransaction, trySendTransaction } from "./send/send-transaction.js";
import {
  attachSignature,
  signingHash,
  tryAttachSignature,
  trySigningHash,
} from "./sign/attach-signature.js";
import { signTransaction, trySignTransaction } from "./sign/sign-transaction.js";

export type {
  Address,
  Eip1193Provider,
  EthersProvider,
  Hex,
  Provider,
  RejectionReason,
  TransportOptions,
} from "@x/evm";
export type { BuildOptions } from "./build/build-transaction.js";
export type { AccessListInput } from "./input/access-list.js";
export type { Amount, Unit } from "./input/amount.js";
export type { Bytes, Recipient } from "./input/call.js";
export type { TransactionOptions } from "./input/draft.js";
export type { Integer } from "./input/integer.js";
export type { KeyObject, PrivateKey } from "./keys/private-key.js";
export type { Receipt, ReceiptLog } from "./receipt/receipt.js";
export type { WaitOptions } from "./receipt/wait-for-receipt.js";
export type { OutcomeUnknownError } from "./send/deliver.js";
export type { PrepareOptions } from "./send/prepare-transaction.js";
export type { RejectedError } from "./send/refusal.js";
export type { SendOptions } from "./send/send-transaction.js";
export type { SendError, SendTwin } from "./send/send-twin.js";
export type { SignatureInput, SignatureParts } from "./sign/read-signature.js";
export type * from "./transaction.js";
export {
  addressFromKey,
  attachSignature,
  broadcastTransaction,
  buildTransaction,
  bumpFees,
  decodeTransaction,
  encodeTransaction,
  prepareTransaction,
  sendTransaction,
  signingHash,
  signTransaction,
  toWei,
  tryAddressFromKey,
  tryAttachSignature,
  tryBroadcastTransaction,
  tryBuildTransaction,
  tryBumpFees,
  tryDecodeTransaction,
  tryEncodeTransaction,
  tryPrepareTransaction,
  trySendTransaction,
  trySigningHash,
  trySignTransaction,
  tryToWei,
  tryWaitForReceipt,
  waitForReceipt,
};

export const signerModule = /* @__PURE__ */ defineModule({
  name: "Onchain.Signer",
  namespace: "/signer",
  description: "Build, sign and send EIP-1559 transactions, and wait for their receipts.",
  functions: {
    addressFromKey,
    tryAddressFromKey,
    sendTransaction,
    trySendTransaction,
    waitForReceipt,
    tryWaitForReceipt,
    buildTransaction,
    tryBuildTransaction,
    prepareTransaction,
    tryPrepareTransaction,
    signTransaction,
    trySignTransaction,
    encodeTransaction,
    tryEncodeTransaction,
    broadcastTransaction,
    tryBroadcastTransaction,
    decodeTransaction,
    tryDecodeTransaction,
    signingHash,
    trySigningHash,
    attachSignature,
    tryAttachSignature,
    bumpFees,
    tryBumpFees,
    toWei,
    tryToWei,
  },
});
