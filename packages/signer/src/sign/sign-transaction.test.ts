import { id, SigningKey } from "ethers";
import { expect, test } from "vitest";
import { errorOf, KEY, TO, word } from "../../test/support.js";
import {
  buildTransaction,
  bumpFees,
  decodeTransaction,
  encodeTransaction,
  signingHash,
  signTransaction,
} from "../index.js";
import { nativeKey } from "../native.js";

const build = (options, data = "0x") =>
  buildTransaction(TO, data, { nonce: 0, chainId: 1, ...options });
const unsigned = Object.freeze(build({ value: "1 ether" }));
const signed = Object.freeze(signTransaction(unsigned, KEY, 1));

test("signing gives a new object, and the same one each time", () => {
  expect(unsigned).not.toHaveProperty("signature");
  expect(signed).toStrictEqual({ ...unsigned, signature: signed.signature });
  expect(signTransaction(unsigned, KEY, 1n)).toEqual(signed);
});

test("the chain id must be given, and be the transaction's", () => {
  expect(errorOf(() => signTransaction(unsigned, KEY, 5))).toMatchObject({
    code: "sign_error",
    reason: "chain_mismatch",
  });
  expect(errorOf(() => signTransaction(unsigned, KEY, 0)).code).toBe("invalid_option");
  expect(errorOf(() => signTransaction(unsigned, KEY)).code).toBe("missing_option");
});

test("a transaction survives JSON with its bigints as decimal strings", () => {
  const wire = (value) =>
    JSON.parse(
      JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item)),
    );
  expect(encodeTransaction(wire(signTransaction(wire(unsigned), KEY, 1)))).toBe(
    encodeTransaction(signed),
  );
});

test.each([
  [{ to: undefined }, "invalid_address"],
  [{ to: TO.replace("C5", "c5") }, "invalid_address"],
  [{ data: "0x1" }, "invalid_calldata"],
  [{ value: undefined }, "missing_option"],
  [{ value: -1n }, "invalid_option"],
  [{ value: 1e18 }, "invalid_option"],
  [{ type: 0 }, "invalid_option"],
  [{ chainId: 0 }, "invalid_option"],
  [{ gas: 1n }, "invalid_option"],
  [{ authorizationList: [] }, "invalid_option"],
  [{ maxFeePerGas: 1n }, "invalid_option"],
])("every function refuses a transaction edited with %o", (edit, code) => {
  for (const use of [
    (each) => signTransaction(each, KEY, 1),
    encodeTransaction,
    signingHash,
    bumpFees,
  ]) {
    expect(errorOf(() => use({ ...signed, ...edit })).code).toBe(code);
  }
});

test("a decoded transaction is signed again only by its own sender", () => {
  const decoded = decodeTransaction(encodeTransaction(signed));
  expect(signTransaction(decoded, KEY, 1)).toStrictEqual(signed);
  expect(errorOf(() => signTransaction(decoded, word(1), 1)).reason).toBe("sender_mismatch");
});

test.each([
  [unsigned, "unsigned_transaction"],
  [{ ...signed, signature: null }, "unsigned_transaction"],
  [{ ...signed, signature: { ...signed.signature, r: word(0) } }, "invalid_signature"],
  [{ ...decodeTransaction(encodeTransaction(signed)), nonce: 1 }, "changed_after_signing"],
])("encoding refuses what no node should get (%#)", (transaction, reason) => {
  expect(errorOf(() => encodeTransaction(transaction))).toMatchObject({
    code: "encode_error",
    reason,
  });
});

test.each([KEY, `0x00${id("a key with a leading zero").slice(4)}`])(
  "a transaction that would publish its own key is refused",
  (secret) => {
    const exposing = [
      build({}, secret),
      build({}, `0xa9059cbb${secret.slice(2)}00`),
      build({ value: BigInt(secret) }),
      build({ accessList: [{ address: TO, storageKeys: [secret] }] }),
    ];
    for (const key of [secret, new SigningKey(secret), nativeKey(secret)]) {
      for (const transaction of exposing) {
        expect(errorOf(() => signTransaction(transaction, key, 1)).reason).toBe(
          "key_in_transaction",
        );
      }
    }
  },
);

test.each([word(1), `0x${"11".repeat(32)}`])("the test key %s may be a word of calldata", (key) => {
  expect(signTransaction(build({}, key), key, 1).data).toBe(key);
});
