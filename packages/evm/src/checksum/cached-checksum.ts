import { type Address, checksumAddress } from "../address.js";
import { type Hasher, wasmHasher } from "./wasm-hasher.js";

const SLOT_BITS = 13;
// A program that meets only a few addresses never compiles the WebAssembly.
const PLAIN_HASHES = 200;

/**
 * `checksumAddress` of the 40 digits at `start` of a text, for those who meet thousands of
 * addresses. It costs 3 KB of a bundle, and 1 MB of memory.
 */
export function cachedChecksum(text: string, start: number): Address {
  cache ??= new ChecksumCache();
  return cache.get(text, start);
}

// Each address has one slot, and takes it from whoever had it. Keys are kept as bytes, because a
// string sliced from a reply would keep the whole reply alive.
class ChecksumCache {
  readonly #keys = new Int32Array(10 << SLOT_BITS);
  readonly #addresses = new Array<Address>(1 << SLOT_BITS).fill("0x");
  readonly #digits = new Uint8Array(40);
  readonly #words = new Int32Array(this.#digits.buffer);
  readonly #codes = Array.from("0x".padEnd(42), (char) => char.charCodeAt(0));
  #hasher: Hasher | null = null;
  #hashes = 0;

  get(text: string, start: number): Address {
    const digits = this.#digits;
    const words = this.#words;
    const keys = this.#keys;
    for (let i = 0; i < 40; i++) digits[i] = text.charCodeAt(start + i);
    let mixed = 0;
    for (let i = 0; i < 10; i++) mixed = Math.imul(mixed ^ (words[i] as number), 0x9e3779b1);
    const slot = mixed >>> (32 - SLOT_BITS);

    let difference = 0;
    for (let i = 0; i < 10; i++) {
      difference |= (keys[slot * 10 + i] as number) ^ (words[i] as number);
    }
    if (difference !== 0) {
      if (this.#hashes++ === PLAIN_HASHES) this.#hasher = wasmHasher();
      this.#addresses[slot] = this.#hasher
        ? this.#compute(this.#hasher)
        : checksumAddress(text.slice(start, start + 40));
      for (let i = 0; i < 10; i++) keys[slot * 10 + i] = words[i] as number;
    }
    return this.#addresses[slot] as Address;
  }

  #compute({ bytes, run }: Hasher): Address {
    const digits = this.#digits;
    const codes = this.#codes;
    bytes.set(digits);
    run();
    // Only letters have bit 0x40, and clearing 0x20 makes one a capital. A branch would be a coin toss.
    for (let i = 0; i < 40; i += 2) {
      const hash = bytes[i >> 1] as number;
      const first = digits[i] as number;
      const second = digits[i + 1] as number;
      codes[i + 2] = first ^ ((first >> 1) & (hash >> 2) & 0x20);
      codes[i + 3] = second ^ ((second >> 1) & (hash << 2) & 0x20);
    }
    return String.fromCharCode(...codes) as Address;
  }
}

let cache: ChecksumCache | undefined;
