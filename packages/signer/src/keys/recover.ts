import { type Address, bytesToHex, checksumAddress, keccak256 } from "@x/evm";
import { curve } from "#curve";
import type { Signature } from "../transaction.js";

/** The address of an uncompressed public key. */
export function addressOfPublicKey(publicKey: Uint8Array): Address {
  return checksumAddress(bytesToHex(keccak256(publicKey.subarray(1))).slice(-40));
}

/** Who signed a digest, or `null` when no key can have made the signature. */
export function recoverAddress(digest: Uint8Array, signature: Signature): Address | null {
  const publicKey = curve.recover(digest, signature);
  return publicKey === null ? null : addressOfPublicKey(publicKey);
}
