import { getAddress } from "ethers/address";
import { hexlify } from "ethers/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readToken } from "./read-token.js";
import { readBytes, readCount } from "./read-values.js";

test("hex is read as the plain pattern reads it, whatever character stands at whatever place", () => {
  const plain = (text) => (/^0x[0-9a-fA-F]*$/.test(text) ? text.toLowerCase() : undefined);
  const chars = [...Array(0x180).keys(), 0x2028, 0xff10].map((code) => String.fromCharCode(code));
  for (const size of [1, 20, 32, 33]) {
    const good = [...`0x${"09af".repeat(17).slice(0, 2 * size)}`];
    const texts = good.flatMap((_, at) => chars.map((char) => good.with(at, char).join("")));
    expect(texts.filter((text) => readBytes(text, size) !== plain(text))).toEqual([]);
  }
  const counts = chars.filter((char) => readCount(`0x${char}`) !== undefined);
  expect(counts.join("")).toBe("0123456789ABCDEFabcdef");
});

test("a hex count is BigInt's, or is refused past 2^53", () => {
  const nearLimit = fc.bigInt({ min: 2n ** 53n - 20n, max: 2n ** 53n + 20n });
  const numbers = fc.oneof(
    fc.bigInt({ min: 0n, max: 2n ** 54n }),
    nearLimit,
    fc.bigInt({ min: 0n, max: 2n ** 1100n }),
  );
  fc.assert(
    fc.property(numbers, fc.nat(70), (number, width) => {
      const digits = number.toString(16).padStart(width, "0");
      const expected = number < 2n ** 53n ? Number(number) : undefined;
      expect(readCount(`0x${digits}`)).toBe(expected);
      expect(readCount(`0x${digits.toUpperCase()}`)).toBe(expected);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each(["0xg", "0x1 ", "0x-1", "0x1.0", "0x\u0661", "0X1", "1e3"])("%j is no count", (text) => {
  expect(readCount(text)).toBeUndefined();
});

test("tokens that differ in one digit, and so may share a slot, each get ethers' checksum", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 20, maxLength: 20 }), fc.nat(19), (bytes, place) => {
      const [one, other] = [hexlify(bytes), hexlify(bytes.with(place, bytes[place] ^ 1))];
      for (const lower of [one, one, other, one]) {
        const expected = { lower, checksummed: getAddress(lower) };
        expect(readToken(lower)).toEqual(expected);
        expect(readToken(expected.checksummed)).toEqual(expected);
      }
      expect(readToken(`${one.slice(0, -1)}g`)).toBeUndefined();
    }),
    { seed: 1 },
  );
});
