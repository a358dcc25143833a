import { getAddress, hexlify, Transaction, Wallet } from "ethers";
import fc from "fast-check";
import { parseTransaction } from "viem";
import { signTransaction as viemSign } from "viem/accounts";
import { expect, test } from "vitest";
import {
  buildTransaction,
  decodeTransaction,
  encodeTransaction,
  signTransaction,
  tryDecodeTransaction,
} from "../src/index.js";
import { nativeKey } from "../src/native.js";
import { KEY, N, TO, word } from "./support.js";

const bytes = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength, size: "max" }).map(hexlify);
const address = bytes(20).map(getAddress);
const uint = fc.oneof(
  fc.constantFrom(0n, 1n, 127n, 128n, 255n, 256n, 2n ** 256n - 1n),
  fc.integer({ min: 1, max: 256 }).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n)),
);
const transaction = fc
  .record({
    to: fc.option(address),
    data: fc.oneof(bytes(0, 2), bytes(0, 300)),
    chainId: fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER }),
    nonce: fc.oneof(fc.nat(300), fc.maxSafeNat()),
    value: uint,
    gasLimit: uint.filter((gas) => gas > 0n),
    fees: fc.tuple(uint, uint).map((fees) => fees.sort((a, b) => Number(a - b))),
    accessList: fc.array(
      fc.record({ address, storageKeys: fc.array(bytes(32), { maxLength: 3 }) }),
      { maxLength: 3 },
    ),
  })
  .map(({ fees: [maxPriorityFeePerGas, maxFeePerGas], ...rest }) => ({
    ...rest,
    maxFeePerGas,
    maxPriorityFeePerGas,
  }));

const PLAIN = {
  to: TO,
  data: "0x",
  chainId: 1,
  nonce: 0,
  value: 0n,
  gasLimit: 21_000n,
  maxFeePerGas: 1n,
  maxPriorityFeePerGas: 1n,
  accessList: [],
};

const sign = ({ to, data, ...options }, key) =>
  signTransaction(buildTransaction(to, data, options), key, options.chainId);

async function expectAgreement(fields, privateKey = KEY) {
  const signed = sign(fields, privateKey);
  const raw = encodeTransaction(signed);
  const { gasLimit: gas, ...rest } = fields;
  expect(raw).toBe(await new Wallet(privateKey).signTransaction({ ...fields, type: 2 }));
  expect(raw).toBe(await viemSign({ privateKey, transaction: { ...rest, gas, type: "eip1559" } }));
  expect(raw).toBe(encodeTransaction(sign(fields, nativeKey(privateKey))));

  // The peers read these too, but no node does.
  if (gas * fields.maxFeePerGas >= 2n ** 256n) {
    expect(() => decodeTransaction(raw)).toThrow("256 bits");
    return;
  }
  const decoded = decodeTransaction(raw);
  const { from, hash, signature } = Transaction.from(raw);
  const { r, s, yParity } = signature;
  expect(decoded).toEqual({ ...fields, type: 2, from, hash, signature: { r, s, yParity } });
  expect(parseTransaction(raw)).toMatchObject({
    ...decoded.signature,
    gas,
    chainId: decoded.chainId,
  });
  expect(Transaction.from(signed).serialized).toBe(raw);
  expect(Transaction.from(decoded).serialized).toBe(raw);
}

test("any transaction signs and decodes as it does in ethers and in viem", async () => {
  const key = fc.bigInt(1n, N - 1n).map(word);
  await fc.assert(fc.asyncProperty(transaction, key, expectAgreement), {
    seed: 1559,
    numRuns: 150,
  });
});

test.each(["r", "s"])("a signature whose %s starts with a zero byte agrees", async (part) => {
  const found = [];
  for (let nonce = 0; found.length < 3; nonce++) {
    if (sign({ ...PLAIN, nonce }, KEY).signature[part].startsWith("0x00")) found.push(nonce);
  }
  for (const nonce of found) await expectAgreement({ ...PLAIN, nonce });
});

// Each range takes the calldata, the unsigned list and the signed list across one of RLP's steps.
test("lengths at every RLP boundary agree", async () => {
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const lengths = [
    [0, 2],
    [22, 26],
    [54, 57],
    [154, 158],
    [221, 225],
    [254, 257],
    [65_432, 65_436],
    [65_499, 65_503],
    [65_535, 65_536],
  ].flatMap(([from, to]) => range(from, to));
  const listSizes = [new Set(), new Set()];
  for (const length of lengths) {
    const fields = { ...PLAIN, data: `0x${"a7".repeat(length)}` };
    await expectAgreement(fields);
    const { unsignedSerialized, serialized } = Transaction.from(sign(fields, KEY));
    listSizes[0].add(unsignedSerialized.slice(4, 12));
    listSizes[1].add(serialized.slice(4, 12));
  }
  const hasHeader = (sizes) => (header) => [...sizes].some((size) => size.startsWith(header));
  const steps = ["f8ff", "f90100", "f9ffff", "fa010000"];
  expect(["f7", "f838", ...steps].filter(hasHeader(listSizes[0]))).toHaveLength(6);
  expect(steps.filter(hasHeader(listSizes[1]))).toEqual(steps);
});

test.each(
  ["0x00", "0x7f", "0x80", `0x${"00ff".repeat(65_536)}`].map((data) => [data.length / 2 - 1, data]),
)("calldata of %i bytes agrees", (_, data) => expectAgreement({ ...PLAIN, data }));

test("damaged bytes are refused, or else are exactly what ethers would write", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), bytes(0, 2));
  let accepted = 0;
  fc.assert(
    fc.property(transaction, damage, (fields, [place, removed, added]) => {
      const raw = encodeTransaction(sign(fields, KEY));
      const at = 2 + ((place * 2) % (raw.length - 2));
      const damaged = raw.slice(0, at) + added.slice(2) + raw.slice(at + removed * 2);
      const result = tryDecodeTransaction(damaged);
      if (!result.ok) return void expect(result.error.code).toBe("decode_error");
      accepted++;
      expect(Transaction.from(result.value).serialized).toBe(damaged);
    }),
    { seed: 2718, numRuns: 800 },
  );
  expect(accepted).toBeGreaterThan(50);
});
