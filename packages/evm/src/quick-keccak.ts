import { MOST_BYTES, wasmHasher } from "./checksum/wasm-hasher.js";
import { keccak256 } from "./keccak.js";

/**
 * Compiles a `keccak256` that is about three times as fast, for public bytes only: they stay in its
 * memory. Where WebAssembly is refused, it gives the plain one.
 */
export function quickKeccak(): typeof keccak256 {
  const hasher = wasmHasher();
  if (hasher === null) return keccak256;
  const memory = new Uint8Array(hasher.view.buffer, hasher.view.byteOffset, MOST_BYTES);
  return (bytes) => {
    if (bytes.length > MOST_BYTES) return keccak256(bytes);
    memory.set(bytes);
    hasher.run(bytes.length);
    return memory.slice(0, 32);
  };
}
