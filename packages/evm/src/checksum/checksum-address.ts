import type { Hex } from "../hex.js";
import { plainHasher, wasmHasher } from "./hasher.js";

const SLOT_BITS = 15;
// A program that meets only a few addresses never compiles the WebAssembly.
const PLAIN_HASHES = 200;

/** The EIP-55 form of the 40 lower-case hex digits at `start` of a text, which are trusted. */
export function checksumAddress(text: string, start = 0): Hex {
  cache ??= new ChecksumCache();
  return cache.get(text, start);
}

// Each address has one slot, and takes it from whoever had it. Keys are kept as bytes, because a
// string sliced from a reply would keep the whole reply alive.
class ChecksumCache {
  readonly #keys = new Int32Array(10 << SLOT_BITS);
  readonly #addresses = new Array<Hex>(1 << SLOT_BITS).fill("0x");
  readonly #digits = new Uint8Array(40);
  readonly #words = new Int32Array(this.#digits.buffer);
  readonly #codes = Array.from("0x".padEnd(42), (char) => char.charCodeAt(0));
  #hasher = plainHasher();
  #hashes = 0;

  get(text: string, start: number): Hex {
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
      this.#addresses[slot] = this.#compute();
      for (let i = 0; i < 10; i++) keys[slot * 10 + i] = words[i] as number;
    }
    return this.#addresses[slot] as Hex;
  }

  #compute(): Hex {
    if (this.#hashes++ === PLAIN_HASHES) this.#hasher = wasmHasher() ?? this.#hasher;
    const { bytes, run } = this.#hasher;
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
    return String.fromCharCode(...codes) as Hex;
  }
}

let cache: ChecksumCache | undefined;
