import type { Signature } from "../transaction.js";

/**
 * What this package needs of secp256k1. `#curve` in package.json picks the implementation: Node
 * gets WebAssembly, and bundlers (which set the `module` condition, and would leave the .wasm
 * file behind) get ethers. Callers check keys first, since a library's error may repeat one.
 */
export interface Curve {
  /** RFC 6979, with a low s. */
  sign(digest: Uint8Array, key: Uint8Array): Signature;
  /** 65 bytes, uncompressed. */
  publicKey(key: Uint8Array): Uint8Array;
  /** The uncompressed public key, or `null` when no key can have made the signature. */
  recover(digest: Uint8Array, signature: Signature): Uint8Array | null;
}

// As 32 bytes of lower-case hex, numbers compare the way their strings do.
export const ZERO = "0x0000000000000000000000000000000000000000000000000000000000000000";
export const HALF_ORDER = "0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0";
export const ORDER = "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141";
