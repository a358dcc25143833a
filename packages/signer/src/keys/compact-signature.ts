import { bytesToHex } from "@x/evm";
import type { Signature } from "../transaction.js";

/** A signature from libsecp256k1's form: 64 bytes and a recovery id. */
export function fromCompact(bytes: Uint8Array, recoveryId: number): Signature {
  const hex = bytesToHex(bytes);
  return { r: `0x${hex.slice(2, 66)}`, s: `0x${hex.slice(66)}`, yParity: recoveryId & 1 ? 1 : 0 };
}
