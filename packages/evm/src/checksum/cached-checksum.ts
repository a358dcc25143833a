import { type Address, checksumAddress } from "../address.js";
import { type Hasher, wasmHasher } from "./wasm-hasher.js";

const SLOT_BITS = 13;
// A program that meets only a few addresses never compiles the WebAssembly.
const PLAIN_HASHES = 200;
const LOWER_CASE = 0x20202020;

// Each address has one slot, and takes it from whoever had it. It is kept as ten words of four
// digits. Its string is kept only once it comes again, as most never do, and each would slow the
// garbage collector. Tags are small enough to stay in the processor's cache, and tell most misses.
const tags = /* @__PURE__ */ new Int32Array(1 << SLOT_BITS);
const kept = /* @__PURE__ */ new Int32Array(10 << SLOT_BITS);
const strings = /* @__PURE__ */ new Array<Address | undefined>(1 << SLOT_BITS);

const words = /* @__PURE__ */ new Int32Array(10);
const codes = /* @__PURE__ */ Array.from("0x".padEnd(42), (char) => char.charCodeAt(0));
let hasher: Hasher | null = null;
let hashes = 0;

/**
 * `checksumAddress` of the 40 digits at `start` of a text, for those who meet thousands of
 * addresses. It costs 3 KB of a bundle, and 1 MB of memory.
 */
export function cachedChecksum(text: string, start: number): Address {
  const tag = readWords(text, start);
  const slot = tag >>> (32 - SLOT_BITS);
  if (tags[slot] === tag && isKept(slot)) {
    strings[slot] ??= stringAt(slot);
    return strings[slot];
  }
  if (hashes++ === PLAIN_HASHES) hasher = wasmHasher();
  if (hasher === null) readWords(checksumAddress(text.slice(start, start + 40)), 2);
  else capitaliseWords(hasher);
  tags[slot] = tag;
  strings[slot] = undefined;
  for (let i = 0; i < 10; i++) kept[slot * 10 + i] = words[i] as number;
  return stringAt(slot);
}

/** Fills `words`, and gives a mix of them. */
function readWords(text: string, start: number): number {
  let mixed = 0;
  for (let i = 0, at = start; i < 10; i++, at += 4) {
    const word =
      text.charCodeAt(at) |
      (text.charCodeAt(at + 1) << 8) |
      (text.charCodeAt(at + 2) << 16) |
      (text.charCodeAt(at + 3) << 24);
    words[i] = word;
    mixed = Math.imul(mixed ^ word, 0x9e3779b1);
  }
  return mixed;
}

function isKept(slot: number): boolean {
  for (let i = 0; i < 10; i++) {
    if (((kept[slot * 10 + i] as number) | LOWER_CASE) !== words[i]) return false;
  }
  return true;
}

function capitaliseWords({ view, run }: Hasher): void {
  for (let i = 0; i < 10; i++) view.setInt32(4 * i, words[i] as number, true);
  run(40);
  for (let i = 0; i < 10; i++) {
    const word = words[i] as number;
    const hash = view.getUint16(2 * i, true);
    // The top bit of each of these four hex digits of the hash, moved to bit 0x20 of its own byte.
    const high =
      ((hash & 0x80) >> 2) | ((hash & 0x8) << 10) | ((hash & 0x8000) << 6) | ((hash & 0x800) << 18);
    // Only letters have bit 0x40, and clearing 0x20 makes one a capital. A branch would be a coin toss.
    words[i] = word ^ (high & (word >> 1));
  }
}

function stringAt(slot: number): Address {
  for (let i = 0, at = 2; i < 10; i++, at += 4) {
    const word = kept[slot * 10 + i] as number;
    codes[at] = word & 0xff;
    codes[at + 1] = (word >> 8) & 0xff;
    codes[at + 2] = (word >> 16) & 0xff;
    codes[at + 3] = word >>> 24;
  }
  return String.fromCharCode(...codes) as Address;
}
