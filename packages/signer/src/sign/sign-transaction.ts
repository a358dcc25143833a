import { ApiError, api, toResult } from "@x/descripex";
import type { Address } from "@x/evm";
import { digestOf, serialize } from "../codec/serialize.js";
import { fieldErrors, keyErrors, privateKeyParam } from "../declarations.js";
import { EXAMPLE_SIGNED } from "../examples.js";
import { readAccount } from "../input/call.js";
import { type Integer, readChainId } from "../input/integer.js";
import { missing } from "../input/invalid.js";
import { readTransaction } from "../input/read-transaction.js";
import { refuseExposure } from "../keys/exposure.js";
import { type Key, readKey } from "../keys/key.js";
import type { PrivateKey } from "../keys/private-key.js";
import type { AnyTransaction, SignedTransaction, UnsignedTransaction } from "../transaction.js";

export const signTransaction = /* @__PURE__ */ api(
  "Sign a transaction with a private key, offline. The same input always gives the same signature.",
  {
    params: {
      unsigned: {
        description: "The transaction to sign",
        kind: "exchange_data",
        source: "buildTransaction or prepareTransaction",
      },
      privateKey: privateKeyParam,
      chainId: { description: "The chain that you mean; it must be the transaction's own" },
    },
    returns: {
      type: "SignedTransaction",
      description: "A new transaction with its signature",
      example: EXAMPLE_SIGNED,
    },
    errors: {
      ...keyErrors,
      ...fieldErrors,
      sign_error:
        "The chain or sender differs, the transaction holds the key, or a key object failed",
    },
    composesWith: ["buildTransaction", "prepareTransaction", "encodeTransaction"],
    effect: "pure",
  },
  (unsigned: AnyTransaction, privateKey: PrivateKey, chainId: Integer): SignedTransaction => {
    const transaction = readTransaction(unsigned, "unsigned");
    const key = readKey(privateKey);
    if (chainId === undefined) throw missing("chainId", "Pass it after the key, such as 1.");
    checkChain(readChainId(chainId, "chainId"), transaction.chainId, "The transaction is for");
    // An unsigned Transaction of ethers has a from of null.
    if (unsigned.from != null) checkSender(key.address(), readAccount(unsigned.from, "from"));
    return Object.assign(transaction, { signature: key.sign(digestToSign(transaction, key)) });
  },
);

export const trySignTransaction = /* @__PURE__ */ toResult(signTransaction);

/** The hash that a key is to sign, unless the transaction would publish that key. */
export function digestToSign(transaction: UnsignedTransaction, key: Key): Uint8Array {
  const payload = serialize(transaction);
  refuseExposure(payload, key.secret);
  return digestOf(payload, key.hash);
}

export function checkChain(meant: number, found: number, subject: string): void {
  if (meant === found) return;
  throw new ApiError(
    "sign_error",
    `${subject} chain ${found}, but chainId is ${meant}. Nothing was signed.`,
    { reason: "chain_mismatch" },
  );
}

export function checkSender(signer: Address | null, from: Address): void {
  if (signer === from) return;
  throw new ApiError(
    "sign_error",
    `The signature would not be that of ${from}. Check the key, and what it signed.`,
    { reason: "sender_mismatch" },
  );
}
