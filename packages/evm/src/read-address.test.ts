import { getAddress } from "ethers/address";
import { hexlify } from "ethers/utils";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readAddress } from "./index.js";

const read = (value) => readAddress(value, (_, reason) => new Error(reason));

test("bytes, either plain case and the checksum all read as ethers' checksum", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 20, maxLength: 20 }), (bytes) => {
      const lower = hexlify(bytes);
      const expected = getAddress(lower);
      for (const form of [bytes, lower, `0x${lower.slice(2).toUpperCase()}`, expected])
        expect(read(form)).toBe(expected);
    }),
    { seed: 1 },
  );
});

test("an address from EIP-55 with one letter in the wrong case is refused", () => {
  expect(read("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed")).toBe(
    "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed",
  );
  expect(() => read("0x5aaeb6053F3E94C9b9A09f33669435E7Ef1BeAed")).toThrow("bad_checksum");
});

test.each([["a".repeat(40)], [`0x${"a".repeat(39)}`], [new Uint8Array(32)], [""], [undefined]])(
  "%j is no address",
  (value) => {
    expect(() => read(value)).toThrow("malformed");
  },
);
