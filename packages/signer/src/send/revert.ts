import { type Hex, hexToBytes } from "@x/evm";

/** What a contract said as it reverted. */
export interface Revert {
  readonly summary: string;
  /** The revert's bytes, to decode with the contract's ABI. */
  readonly data?: Hex;
  /** The text of `Error(string)`, or the meaning of a `Panic`. */
  readonly revertReason?: string;
  readonly panicCode?: number;
}

const ERROR_SELECTOR = "0x08c379a0";
const PANIC_SELECTOR = "0x4e487b71";
const LONGEST_REASON = 1000;

// By the codes in Solidity's manual, under "Panic via assert".
const PANICS: Readonly<Record<number, string>> = {
  0: "a check by the compiler failed",
  1: "an assertion failed",
  17: "arithmetic overflow or underflow",
  18: "division by zero",
  33: "a value is out of an enum's range",
  34: "a byte array in storage is corrupt",
  49: "pop on an empty array",
  50: "an index is out of bounds",
  65: "too much memory was allocated",
  81: "a call to a function variable that was never set",
};

/** Reads `Error(string)` and `Panic` from a revert's bytes. The summary quotes the contract's text. */
export function decodeRevert(bytes: Hex | undefined): Revert {
  const data = bytes?.toLowerCase() as Hex | undefined;
  if (data === undefined || data.length < 10) return { summary: "The call reverted." };
  const [selector, words] = [data.slice(0, 10), data.slice(10)];
  if (selector === PANIC_SELECTOR && /^0{56}.{8}$/.test(words)) {
    const panicCode = Number.parseInt(words, 16);
    const revertReason = PANICS[panicCode] ?? "an unknown panic";
    const summary = `The call reverted with panic 0x${panicCode.toString(16)}: ${revertReason}.`;
    return { summary, data, revertReason, panicCode };
  }
  const revertReason = selector === ERROR_SELECTOR ? readString(words) : undefined;
  if (revertReason !== undefined) {
    return { summary: `The call reverted with "${revertReason}".`, data, revertReason };
  }
  return { summary: `The call reverted with the custom error ${selector}: see data.`, data };
}

// A contract chooses these bytes, so neither the offset, the length nor the text is trusted.
function readString(words: string): string | undefined {
  const wordAt = (offset: number): number => Number.parseInt(words.slice(offset, offset + 64), 16);
  const start = wordAt(0) * 2 + 64;
  const end = start + wordAt(start - 64) * 2;
  if (!(end <= words.length)) return undefined;
  const text = new TextDecoder().decode(hexToBytes(`0x${words.slice(start, end)}`));
  return text.slice(0, LONGEST_REASON).replace(/[\p{Cc}\p{Cf}]+/gu, " ");
}
