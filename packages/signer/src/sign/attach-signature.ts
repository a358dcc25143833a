import { api, toResult } from "@x/descripex";
import type { Hex } from "@x/evm";
import { digestOf, hashOf, serialize } from "../codec/serialize.js";
import { fieldErrors } from "../declarations.js";
import { EXAMPLE_DIGEST, EXAMPLE_SIGNED, EXAMPLE_UNSIGNED } from "../examples.js";
import { type Bytes, readAccount } from "../input/call.js";
import { readTransaction } from "../input/read-transaction.js";
import { recoverAddress } from "../keys/recover.js";
import type { AnyTransaction, SignedTransaction } from "../transaction.js";
import { badSignature, readLooseSignature, type SignatureInput } from "./read-signature.js";
import { checkSender } from "./sign-transaction.js";

export const signingHash = /* @__PURE__ */ api(
  "Give the digest that a key held elsewhere, such as in a KMS or HSM, must sign for a transaction.",
  {
    params: { unsigned: { description: "The transaction to sign" } },
    returns: { type: "Hex", description: "32 bytes to sign as they are, with no further hashing" },
    errors: fieldErrors,
    composesWith: ["prepareTransaction", "attachSignature"],
    examples: [{ args: { unsigned: EXAMPLE_UNSIGNED }, result: EXAMPLE_DIGEST }],
    effect: "pure",
  },
  (unsigned: AnyTransaction): Hex => hashOf(serialize(readTransaction(unsigned, "unsigned"))),
);

export const attachSignature = /* @__PURE__ */ api(
  "Complete a transaction with a signature made elsewhere, such as by a KMS. A high s is made low.",
  {
    params: {
      unsigned: { description: "The transaction whose signingHash was signed" },
      signature: { description: "r, s and yParity or v; their 65 bytes; or DER" },
      from: {
        description: "The address that must have signed; needed when the signature has no parity",
        optional: true,
      },
    },
    returns: { type: "SignedTransaction", description: "A new transaction with its signature" },
    errors: { ...fieldErrors, sign_error: "The signature is malformed, or is not that of from" },
    composesWith: ["signingHash", "encodeTransaction"],
    examples: [
      {
        args: { unsigned: EXAMPLE_UNSIGNED, signature: EXAMPLE_SIGNED.signature },
        result: EXAMPLE_SIGNED,
      },
    ],
    effect: "pure",
  },
  (unsigned: AnyTransaction, signature: SignatureInput, from?: Bytes): SignedTransaction => {
    const transaction = readTransaction(unsigned, "unsigned");
    const { r, s, yParity: given } = readLooseSignature(signature);
    const named = from === undefined ? (unsigned.from ?? undefined) : from;
    const sender = named === undefined ? undefined : readAccount(named, "from");
    if (given === undefined && sender === undefined) {
      throw badSignature("has no parity. Pass the signer's address as the third argument.");
    }
    const digest = digestOf(serialize(transaction));
    const yParity = given ?? (recoverAddress(digest, { r, s, yParity: 0 }) === sender ? 0 : 1);
    const signer = recoverAddress(digest, { r, s, yParity });
    if (signer === null) throw badSignature("is that of no key. Check r and s.");
    if (sender !== undefined) checkSender(signer, sender);
    return { ...transaction, signature: { r, s, yParity } };
  },
);

export const trySigningHash = /* @__PURE__ */ toResult(signingHash);
export const tryAttachSignature = /* @__PURE__ */ toResult(attachSignature);
