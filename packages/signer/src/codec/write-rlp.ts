// RLP over hex digits without 0x. A transaction's fields are hex or numbers already, so joining
// strings spares a byte array for each; docs/benchmarks/signing.md compares it with ethers' encoder.

/** A whole number: its shortest big-endian bytes, so none at all for 0. */
export function rlpInteger(value: bigint | number): string {
  return value > 0 ? rlpBytes(wholeBytes(value)) : "80";
}

/** A 32-byte number given as `0x` hex. */
export function rlpWord(word: string): string {
  let start = 2;
  while (word.startsWith("00", start)) start += 2;
  return rlpBytes(word.slice(start));
}

/** A byte string. A lone byte below 0x80 stands for itself. */
export function rlpBytes(digits: string): string {
  return digits.length === 2 && digits < "80" ? digits : header(0x80, digits) + digits;
}

/** A list of items that are already encoded and joined. */
export function rlpList(items: string): string {
  return header(0xc0, items) + items;
}

function header(offset: number, digits: string): string {
  const length = digits.length / 2;
  if (length <= 55) return (offset + length).toString(16);
  const size = wholeBytes(length);
  return (offset + 55 + size.length / 2).toString(16) + size;
}

function wholeBytes(value: bigint | number): string {
  const digits = value.toString(16);
  return digits.length % 2 === 0 ? digits : `0${digits}`;
}
