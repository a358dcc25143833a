import { type Hex, hexToBytes } from "@x/evm";
import { SigningKey } from "ethers/crypto";
import type { Curve } from "./curve.js";

export const curve: Curve = {
  sign(digest, key) {
    const { r, s, yParity } = new SigningKey(key).sign(digest);
    return { r: r as Hex, s: s as Hex, yParity };
  },
  publicKey: (key) => hexToBytes(SigningKey.computePublicKey(key, false) as Hex),
  recover(digest, signature) {
    try {
      return hexToBytes(SigningKey.recoverPublicKey(digest, signature) as Hex);
    } catch {
      return null;
    }
  },
};
