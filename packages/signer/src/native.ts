import { Buffer } from "node:buffer";
import { createRequire } from "node:module";
import { ApiError, api, defineModule, toResult } from "@x/descripex";
import { bytesToHex, type Hex, hexToBytes, type keccak256, quickKeccak } from "@x/evm";
import { keyErrors } from "./declarations.js";
import { type Bytes, toHex } from "./input/call.js";
import { fromCompact } from "./keys/compact-signature.js";
import { ownKeys } from "./keys/key.js";
import { readSecret } from "./keys/private-key.js";
import { addressOfPublicKey } from "./keys/recover.js";
import type { Signature } from "./transaction.js";

/** A key on native libsecp256k1. Printing or serialising it shows no secret. */
export interface NativeKey {
  sign(digest: Bytes): Signature;
  readonly publicKey: Hex;
}

interface Bindings {
  ecdsaSign(
    digest: Uint8Array,
    key: Uint8Array,
    options: object,
    output: Uint8Array,
  ): { recid: number };
  publicKeyCreate(key: Uint8Array, compressed: boolean): Uint8Array;
}

let hash: typeof keccak256 | undefined;

export const nativeKey = /* @__PURE__ */ api(
  "Make a key that signs with native libsecp256k1: the same bytes, sooner.",
  {
    params: {
      privateKey: { description: "32 bytes, or their hex with or without 0x", secret: true },
    },
    returns: { type: "NativeKey", description: "A key to pass wherever privateKey is asked for" },
    errors: { ...keyErrors, sign_error: "The secp256k1 package's native build cannot be loaded" },
    effect: "pure",
  },
  (privateKey: Bytes): NativeKey => {
    const { hex, bytes } = readSecret(privateKey);
    const bindings = loadBindings();
    const publicKey = bindings.publicKeyCreate(bytes, false);
    // Each new array that native code touches is moved off the heap, so these two are kept.
    const [input, output] = [new Uint8Array(32), Buffer.alloc(64)];
    const sign = (digest: Uint8Array): Signature => {
      input.set(digest);
      return fromCompact(output, bindings.ecdsaSign(input, bytes, {}, output).recid);
    };
    const key: NativeKey = Object.freeze({
      sign: (digest: Bytes) => sign(readDigest(digest)),
      publicKey: bytesToHex(publicKey),
    });
    hash ??= quickKeccak();
    ownKeys.set(key, { secret: hex, hash, sign, address: () => addressOfPublicKey(publicKey) });
    return key;
  },
);

export const tryNativeKey = /* @__PURE__ */ toResult(nativeKey);

export const nativeModule = /* @__PURE__ */ defineModule({
  name: "Onchain.Signer.Native",
  namespace: "/signer/native",
  description: "Keys that sign with native libsecp256k1, in Node.",
  functions: { nativeKey, tryNativeKey },
});

function loadBindings(): Bindings {
  try {
    // The package's main entry would fall back to slow JavaScript without a word.
    return createRequire(import.meta.url)("secp256k1/bindings.js");
  } catch (cause) {
    throw new ApiError(
      "sign_error",
      'The native build of "secp256k1" cannot be loaded. Install that package, or pass the key itself.',
      { reason: "native_unavailable", cause },
    );
  }
}

function readDigest(digest: unknown): Uint8Array {
  const hex = toHex(digest);
  if (hex?.length === 66) return hexToBytes(hex);
  throw new ApiError("sign_error", "digest must be 32 bytes.", { reason: "signer_failed" });
}
