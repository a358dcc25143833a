import { join } from "node:path";
import { computeAddress, keccak256, SigningKey } from "ethers";
import { describe, expect, test } from "vitest";
import {
  addressFromKey,
  buildTransaction,
  decodeTransaction,
  encodeTransaction,
  signingHash,
  signTransaction,
} from "../src/index.js";
import { nativeKey } from "../src/native.js";
import { readJsonLines } from "./support.js";

const folder = process.env.ONCHAIN_TEST_DATA;
if (!folder) console.warn("Skipping ethers' signing vectors: ONCHAIN_TEST_DATA is not set.");
const read = (file) => readJsonLines(join(folder, "signing", file));

const KINDS = [
  ["hex", (key) => key],
  ["bytes", (key) => Buffer.from(key.slice(2), "hex")],
  ["nativeKey", nativeKey],
  ["ethers' SigningKey", (key) => new SigningKey(key)],
];

describe.skipIf(!folder)("ethers' test vectors", () => {
  test.each(KINDS)("all 224 transactions match byte for byte, with a key as %s", (_, toKey) => {
    const vectors = read("eip1559.jsonl");
    expect(vectors).toHaveLength(224);
    for (const { name, privateKey, to, data, unsigned, signed, ...options } of vectors) {
      const built = buildTransaction(to, data, options);
      expect(signingHash(built), name).toBe(keccak256(unsigned));
      const raw = encodeTransaction(signTransaction(built, toKey(privateKey), options.chainId));
      expect(raw, name).toBe(signed);
    }
  });

  test("all 224 decode to their fields, sender and hash", () => {
    for (const { name, privateKey, unsigned, signed, ...fields } of read("eip1559.jsonl")) {
      expect(decodeTransaction(signed), name).toMatchObject({
        ...fields,
        value: BigInt(fields.value),
        gasLimit: BigInt(fields.gasLimit),
        maxFeePerGas: BigInt(fields.maxFeePerGas),
        maxPriorityFeePerGas: BigInt(fields.maxPriorityFeePerGas),
        from: computeAddress(privateKey),
        hash: keccak256(signed),
      });
    }
  });

  test.each(KINDS)("all 259 addresses match, with a key as %s", (_, toKey) => {
    const vectors = read("addresses.jsonl");
    expect(vectors).toHaveLength(259);
    for (const { privateKey, address } of vectors) {
      expect(addressFromKey(toKey(privateKey))).toBe(address);
    }
  });
});
