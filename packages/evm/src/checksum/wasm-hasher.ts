import { SHA3_BINARY } from "#sha3";

/** The size of the module's buffer: the most bytes that one `run` can hash. */
export const MOST_BYTES = 16_384;

/** Keccak-256 with no allocation. Nothing secret may pass through it. */
export interface Hasher {
  /** Holds the bytes before `run`, and starts with their hash after it. */
  readonly view: DataView;
  run(length: number): void;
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
      view: new DataView(memory.buffer, Hash_GetBuffer(), MOST_BYTES),
      // A padding of 1 makes it Keccak rather than SHA-3.
      run: (length) => Hash_Calculate(length, 256, 1),
    };
  } catch {
    return null;
  }
}
