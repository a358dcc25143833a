import { Buffer } from "node:buffer";
import type { Signature } from "../transaction.js";

/** A signature from libsecp256k1's form: 64 bytes and a recovery id. Only for Node. */
export function fromCompact(bytes: Uint8Array, recoveryId: number): Signature {
  const hex = Buffer.from(bytes).toString("hex");
  return { r: `0x${hex.slice(0, 64)}`, s: `0x${hex.slice(64)}`, yParity: recoveryId & 1 ? 1 : 0 };
}
