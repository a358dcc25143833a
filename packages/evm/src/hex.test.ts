import { toQuantity as ethersQuantity, getBytes, hexlify } from "ethers/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesToHex, hexToBytes, isHex, readQuantity, toQuantity } from "./hex.js";

test("bytes and quantities convert as in ethers", () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.bigInt({ min: 0n, max: 2n ** 256n }), (bytes, number) => {
      expect(bytesToHex(bytes)).toBe(hexlify(bytes));
      expect(hexToBytes(hexlify(bytes))).toEqual(getBytes(bytes));
      expect(isHex(hexlify(bytes), bytes.length)).toBe(true);
      expect(isHex(hexlify(bytes), bytes.length + 1)).toBe(false);
      expect(toQuantity(number)).toBe(ethersQuantity(number));
      expect(readQuantity(ethersQuantity(number))).toBe(number);
    }),
    { seed: 1 },
  );
});

test.each(["", "ab", "0xa", "0xgg", "0xaaa\n", " 0xaaa", 10, null])("%j is not hex", (value) => {
  expect(isHex(value)).toBe(false);
});

test.each(["0x", "12", "-0x1", "0x1 ", 1, null])("%j is no quantity", (value) => {
  expect(readQuantity(value)).toBeNull();
});
