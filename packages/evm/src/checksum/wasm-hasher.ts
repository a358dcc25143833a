import { SHA3_BINARY } from "./sha3-binary.js";

/** Keccak-256 for an address's 40 digits, with no allocation. Nothing secret may pass through it. */
export interface Hasher {
  /** Holds the 40 bytes before `run`, and starts with their hash after it. */
  readonly bytes: Uint8Array;
  run(): void;
}

interface Sha3Exports {
  readonly memory: WebAssembly.Memory;
  Hash_GetBuffer(): number;
  Hash_Calculate(length: number, bits: number, padding: number): void;
}

/** A hasher, or `null` where WebAssembly is missing or a policy refuses it. */
export function wasmHasher(): Hasher | null {
  try {
    const binary = Uint8Array.from(atob(SHA3_BINARY), (char) => char.charCodeAt(0));
    const instance = new WebAssembly.Instance(new WebAssembly.Module(binary));
    const { memory, Hash_GetBuffer, Hash_Calculate } = instance.exports as unknown as Sha3Exports;
    return {
      bytes: new Uint8Array(memory.buffer, Hash_GetBuffer(), 40),
      // A padding of 1 makes it Keccak rather than SHA-3.
      run: () => Hash_Calculate(40, 256, 1),
    };
  } catch {
    return null;
  }
}
