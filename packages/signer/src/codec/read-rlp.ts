import { ApiError } from "@x/descripex";
import type { Hex } from "@x/evm";

/** One RLP item. The digits of a list are its items, still encoded. */
export interface Item {
  readonly isList: boolean;
  readonly digits: string;
}

/** The error for bytes that are no signed EIP-1559 transaction. */
export function undecodable(reason: string, problem: string): ApiError<"decode_error"> {
  return new ApiError("decode_error", `raw ${problem}`, { reason });
}

/** The first item of lower-case hex digits, and the digits after it. Only the shortest form passes. */
export function takeItem(digits: string): readonly [Item, string] {
  if (digits === "") throw truncated();
  const prefix = Number.parseInt(digits.slice(0, 2), 16);
  if (prefix < 0x80) return [{ isList: false, digits: digits.slice(0, 2) }, digits.slice(2)];
  const isList = prefix >= 0xc0;
  let length = prefix - (isList ? 0xc0 : 0x80);
  let start = 2;
  if (length > 55) {
    start += (length - 55) * 2;
    if (start > digits.length) throw truncated();
    length = Number.parseInt(digits.slice(2, start), 16);
    if (length <= 55 || digits.startsWith("00", 2)) throw padded("a length");
  }
  const end = start + length * 2;
  if (end > digits.length) throw truncated();
  const item = { isList, digits: digits.slice(start, end) };
  if (!isList && length === 1 && item.digits < "80") throw padded("a single byte");
  return [item, digits.slice(end)];
}

/** A list's items, one level deep, so that hostile nesting costs no stack. */
export function asList(item: Item | undefined, name: string, count?: number): Item[] {
  if (!item?.isList) throw malformed(`${name} is not a list`);
  const items: Item[] = [];
  for (let rest = item.digits; rest !== ""; ) {
    const [next, after] = takeItem(rest);
    items.push(next);
    rest = after;
  }
  if (count !== undefined && items.length !== count) {
    throw malformed(`${name} has ${items.length} items instead of ${count}`);
  }
  return items;
}

export function asBytes(item: Item | undefined, name: string, size?: number): Hex {
  if (item === undefined || item.isList) throw malformed(`${name} is not a byte string`);
  if (size !== undefined && item.digits.length !== size * 2) {
    throw malformed(`${name} is not ${size} bytes long`);
  }
  return `0x${item.digits}`;
}

export function asInteger(item: Item | undefined, name: string): bigint {
  const hex = asBytes(item, name);
  if (hex.startsWith("0x00")) throw padded(name);
  if (hex.length > 66) throw malformed(`${name} is longer than 32 bytes`);
  return hex === "0x" ? 0n : BigInt(hex);
}

export function malformed(problem: string): ApiError<"decode_error"> {
  return undecodable("malformed", `is no EIP-1559 transaction: ${problem}.`);
}

function truncated(): ApiError<"decode_error"> {
  return undecodable("truncated", "ends too early. Check that all of it was copied.");
}

function padded(what: string): ApiError<"decode_error"> {
  return undecodable(
    "non_canonical",
    `does not give ${what} in its shortest form, as nodes demand.`,
  );
}
