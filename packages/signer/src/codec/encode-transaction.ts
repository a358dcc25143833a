import { ApiError, api, isApiError, toResult } from "@x/descripex";
import type { Hex } from "@x/evm";
import { fieldErrors } from "../declarations.js";
import { EXAMPLE_RAW, EXAMPLE_SIGNED } from "../examples.js";
import { readTransaction } from "../input/read-transaction.js";
import { readSignature } from "../sign/read-signature.js";
import type { AnyTransaction, Signature } from "../transaction.js";
import { hashOf, serialize } from "./serialize.js";

export const encodeTransaction = /* @__PURE__ */ api(
  "Serialize a signed transaction to the raw hex that a node takes.",
  {
    params: {
      signed: {
        description: "The transaction, with its signature",
        kind: "exchange_data",
        source: "signTransaction or attachSignature",
      },
    },
    returns: { type: "Hex", description: "The 0x02… bytes for eth_sendRawTransaction" },
    errors: {
      ...fieldErrors,
      encode_error: "The signature is absent or malformed, or the fields no longer match the hash",
    },
    composesWith: ["signTransaction", "broadcastTransaction", "decodeTransaction"],
    examples: [{ args: { signed: EXAMPLE_SIGNED }, result: EXAMPLE_RAW }],
    effect: "pure",
  },
  (signed: AnyTransaction & { signature: Signature }): Hex => {
    const raw = serialize(readTransaction(signed, "signed"), signatureOf(signed));
    if (signed.hash !== undefined && signed.hash !== hashOf(raw)) {
      throw unencodable("changed_after_signing", "It no longer matches its hash. Sign it again.");
    }
    return raw;
  },
);

export const tryEncodeTransaction = /* @__PURE__ */ toResult(encodeTransaction);

function signatureOf({ signature }: AnyTransaction): Signature {
  if (signature === undefined || signature === null) {
    throw unencodable("unsigned_transaction", "It has no signature. Call signTransaction first.");
  }
  try {
    return readSignature(signature);
  } catch (error) {
    throw isApiError(error) ? unencodable("invalid_signature", error.message) : error;
  }
}

function unencodable(reason: string, problem: string): ApiError<"encode_error"> {
  return new ApiError("encode_error", `The transaction cannot be encoded. ${problem}`, { reason });
}
