import { hexToBytes } from "@x/evm";
import { pointFromScalar, recover, signRecoverable } from "tiny-secp256k1";
import { fromCompact } from "./compact-signature.js";
import type { Curve } from "./curve.js";

export const curve: Curve = {
  sign(digest, key) {
    const { signature, recoveryId } = signRecoverable(digest, key);
    return fromCompact(signature, recoveryId);
  },
  publicKey: (key) => pointFromScalar(key, false) as Uint8Array,
  recover(digest, { r, s, yParity }) {
    try {
      return recover(digest, hexToBytes(`${r}${s.slice(2)}`), yParity, false);
    } catch {
      return null;
    }
  },
};
