// Each reader gives `undefined` for a value that it cannot take, and its caller names the field.
import { bytesToHex, type Hex } from "@x/evm";
import { ADDRESS_PADDING } from "../topics.js";

const UPPER_CASE = 1;
const NOT_HEX = 2;
// In V8 this is five times as fast as `startsWith`. In a function it would be made anew at each call.
const PADDED = /^0x000000000000000000000000/;

// A regular expression branches on each digit, and random digits defeat the branch predictor.
const DIGIT_FAULTS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, code) => {
  const char = String.fromCharCode(code);
  if ("0123456789abcdef".includes(char)) return 0;
  return "ABCDEF".includes(char) ? UPPER_CASE : NOT_HEX;
});

/** Whether a field says nothing. A CSV export has an empty cell where JSON has `null`. */
export function isEmpty(value: unknown): value is null | undefined | "" {
  return value === undefined || value === null || value === "";
}

/** Whether hex starts with the 12 zero bytes that stand before an address, or a modest amount. */
export function isPadded(hex: string): boolean {
  return PADDED.test(hex);
}

/** `readBytes` for a field that often has the value that it had in the log before. */
export function rememberingReader(size: number): (value: unknown) => Hex | undefined {
  let last: Hex | undefined;
  return (value) => {
    if (value !== last) last = readBytes(value, size);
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
  const start = isPadded(value) ? ADDRESS_PADDING.length : 2;
  if (start === 2 && !hasPrefix(value)) return undefined;
  let faults = 0;
  for (let i = start; i < length; i++) faults |= DIGIT_FAULTS[value.charCodeAt(i)] ?? NOT_HEX;
  if (faults === 0) return value as Hex;
  return faults === UPPER_CASE ? (value.toLowerCase() as Hex) : undefined;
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
    if ((DIGIT_FAULTS[code] ?? NOT_HEX) === NOT_HEX) return Number.NaN;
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
  const parts =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.\d+)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/.exec(text);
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
