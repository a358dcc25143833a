import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Address, type Hex, hexToBytes, isHex, keccak256 } from "@x/evm";
import { curve } from "#curve";
import { readSignature } from "../sign/read-signature.js";
import type { Signature } from "../transaction.js";
import { type KeyObject, readSecret } from "./private-key.js";
import { addressOfPublicKey, recoverAddress } from "./recover.js";

/** A checked key of any kind. It lives for one call, and is never handed out. */
export interface Key {
  /** The key itself where it is known, so that it can be kept out of transactions and errors. */
  readonly secret: Hex | undefined;
  /** Whether someone else's code makes the signatures. */
  readonly isForeign?: true;
  /** A faster Keccak for what it signs. */
  readonly hash?: typeof keccak256;
  sign(digest: Uint8Array): Signature;
  address(): Address;
}

/** The key objects that this package made, whose signatures need no second check. */
export const ownKeys = /* @__PURE__ */ new WeakMap<object, Key>();

export function readKey(privateKey: unknown): Key {
  if (isRecord(privateKey) && typeof privateKey.sign === "function") {
    return ownKeys.get(privateKey) ?? foreignKey(privateKey as unknown as KeyObject);
  }
  const { hex, bytes } = readSecret(privateKey);
  return {
    secret: hex,
    sign: (digest) => curve.sign(digest, bytes),
    address: () => addressOfPublicKey(curve.publicKey(bytes)),
  };
}

function foreignKey(object: KeyObject): Key {
  const sign = (digest: Uint8Array): Signature => readSignature(askToSign(object, digest));
  const secret = peek(object, "privateKey");
  return {
    secret: isHex(secret, 32) ? (secret.toLowerCase() as Hex) : undefined,
    isForeign: true,
    sign,
    address() {
      const publicKey = peek(object, "publicKey");
      if (isHex(publicKey, 65)) return addressOfPublicKey(hexToBytes(publicKey));
      // No transaction or Ethereum message starts with "@", so this signature authorises nothing.
      const digest = keccak256(new TextEncoder().encode("@ address of this key"));
      return recoverAddress(digest, sign(digest)) ?? failToSign("gave a signature of no key.");
    },
  };
}

// An object's own errors are dropped here and below: they may repeat its key.
function askToSign(object: KeyObject, digest: Uint8Array): unknown {
  let signature: unknown;
  try {
    signature = object.sign(digest.slice());
  } catch {
    failToSign("threw. Its error is withheld, since it may hold the key: call it yourself to see.");
  }
  if (isRecord(signature) && typeof signature.then === "function") {
    Promise.resolve(signature).catch(() => {});
    failToSign("gave a promise. For a key held elsewhere, use signingHash and attachSignature.");
  }
  return signature;
}

function peek(object: object, property: string): unknown {
  try {
    return Reflect.get(object, property);
  } catch {
    return undefined;
  }
}

function failToSign(problem: string): never {
  throw new ApiError("sign_error", `privateKey.sign ${problem}`, { reason: "signer_failed" });
}
