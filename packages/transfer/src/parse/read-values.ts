// Each reader gives `undefined` for a value that it cannot take, and its caller names the field.
import { bytesToHex, type Hex } from "@x/evm";

// In V8 this is five times as fast as `startsWith`. In a function it would be made anew at each call.
const PADDED = /^0x000000000000000000000000/;

// `[0-9a-f]` would branch on whether each digit is a letter, which no processor can predict. So
// these take two passes that never branch: all is within 0 to f, and none in the gap from 9 to a.
const LOWER_HEX = /^0x(?=[0-f]*$)[^:-`]*$/;
// Written out in full, V8 checks several digits in one step.
const LOWER_WORD = /* @__PURE__ */ lowerHex(64);

function lowerHex(digits: number): RegExp {
  return new RegExp(`^0x(?=${"[0-f]".repeat(digits)})${"[^:-`]".repeat(digits)}$`);
}

/** Whether a field says nothing. A CSV export has an empty cell where JSON has `null`. */
export function isEmpty(value: unknown): value is null | undefined | "" {
  return value === undefined || value === null || value === "";
}

/** Whether hex starts with the 12 zero bytes that stand before an address, or a modest amount. */
export function isPadded(hex: string): boolean {
  return PADDED.test(hex);
}

/** A reader for a field that often has the value that it had in the log before. */
export function remembering<Value>(
  read: (value: unknown) => Value | undefined,
): (value: unknown) => Value | undefined {
  let lastText = "";
  let last = read(lastText);
  return (value) => {
    // Bytes or a Date may have changed since.
    if (typeof value !== "string") return read(value);
    if (value !== lastText) {
      last = read(value);
      lastText = value;
    }
    return last;
  };
}

/** Whole bytes as lower-case hex; exactly `size` of them, if that is given. */
export function readBytes(value: unknown, size?: number): Hex | undefined {
  if (typeof value !== "string") {
    return value instanceof Uint8Array ? readBytes(bytesToHex(value), size) : undefined;
  }
  const { length } = value;
  if (size === undefined ? length % 2 !== 0 : length !== 2 + 2 * size) return undefined;
  if ((length === 66 ? LOWER_WORD : LOWER_HEX).test(value)) return value as Hex;
  const lower = /^0x[0-9a-fA-F]*$/.test(value) ? value.toLowerCase() : undefined;
  return lower as Hex | undefined;
}

/** A whole number from zero up to the largest that a `number` holds exactly. */
export function readCount(value: unknown): number | undefined {
  let count: number;
  if (typeof value === "number") count = value;
  else if (typeof value === "bigint") count = Number(value);
  else if (typeof value !== "string") return undefined;
  else if (hasPrefix(value)) count = readHexCount(value);
  else if (/^[0-9]+$/.test(value)) count = Number(value);
  else return undefined;
  return Number.isSafeInteger(count) && count >= 0 ? count : undefined;
}

// Exact up to 2^53, and never below that for a larger number. Etherscan and its kin write 0 as "0x".
function readHexCount(hex: string): number {
  let count = 0;
  for (let i = 2; i < hex.length; i++) {
    const code = hex.charCodeAt(i);
    const letter = code | 0x20;
    if ((code < 0x30 || code > 0x39) && (letter < 0x61 || letter > 0x66)) return Number.NaN;
    // Only letters have bit 0x40, and the low bits of "a" and "A" are 1.
    count = count * 16 + ((code & 15) + (code >> 6) * 9);
  }
  return count;
}

function hasPrefix(text: string): boolean {
  return text[0] === "0" && text[1] === "x";
}

/** Seconds since 1970, from a count of them, a `Date`, or an ISO or SQL date. */
export function readTime(value: unknown): number | undefined {
  if (value instanceof Date) return readCount(Math.floor(value.getTime() / 1000));
  return readCount(value) ?? (typeof value === "string" ? readDate(value) : undefined);
}

// `Date.parse` alone would read a date with no zone in local time, and take 30 February.
function readDate(text: string): number | undefined {
  const iso = text.replaceAll("/", "-");
  const parts =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.\d+)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/.exec(iso);
  if (parts === null) return undefined;
  const [, day = "", time, hours = "+00", minutes = "00"] = parts;
  if (new Date(day).getUTCDate() !== Number(day.slice(-2))) return undefined;
  return readCount(Date.parse(`${day}T${time}${hours}:${minutes}`) / 1000);
}

/** A truth value as JSON, a spreadsheet or a database writes it. */
export function readFlag(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  if (/^(?:true|t|1)$/i.test(`${value}`)) return true;
  return /^(?:false|f|0)$/i.test(`${value}`) ? false : undefined;
}
