import { Buffer } from "node:buffer";
import type { Signature } from "../transaction.js";

/** A signature from libsecp256k1's form: 64 bytes and a recovery id. Only for Node. */
export function fromCompact(bytes: Uint8Array, recoveryId: number): Signature {
  const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes);
  const [r, s] = [buffer.toString("hex", 0, 32), buffer.toString("hex", 32, 64)];
  return { r: `0x${r}`, s: `0x${s}`, yParity: recoveryId & 1 ? 1 : 0 };
}
