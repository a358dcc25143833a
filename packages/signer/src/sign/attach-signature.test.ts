import { getBytes, Signature, SigningKey, Transaction } from "ethers";
import secp256k1 from "secp256k1";
import { expect, test } from "vitest";
import { errorOf, FROM, KEY, N, TO, word } from "../../test/support.js";
import { attachSignature, buildTransaction, signingHash, signTransaction } from "../index.js";

function signedByEthers(nonce) {
  const unsigned = buildTransaction(TO, "0x", { nonce, chainId: 1 });
  const signature = new SigningKey(KEY).sign(Transaction.from(unsigned).unsignedHash);
  const { r, s, yParity } = signature;
  return { unsigned, signature, expected: { ...unsigned, signature: { r, s, yParity } } };
}

const NONCES = [0, 1, 2, 3, 4, 5];
const { unsigned, signature } = signedByEthers(0);

test("the signing hash is ethers' unsigned hash", () => {
  expect(signingHash(unsigned)).toBe(Transaction.from(unsigned).unsignedHash);
});

test("the nonces below cover both parities", () => {
  expect(new Set(NONCES.map((nonce) => signedByEthers(nonce).signature.yParity)).size).toBe(2);
});

test.each(NONCES)("every form of a signature gives the same transaction (nonce %i)", (nonce) => {
  const { unsigned, signature, expected } = signedByEthers(nonce);
  const { r, s, v, yParity, serialized } = signature;
  const high = N - BigInt(s);
  const forms = [
    signature,
    serialized,
    getBytes(serialized),
    { r, s, v },
    { r: BigInt(r), s: getBytes(s), v: BigInt(yParity) },
    { r, s: word(high), yParity: 1 - yParity },
    Signature.from({ r, s: word(high), yParity: 1 - yParity }),
  ];
  for (const form of forms) expect(attachSignature(unsigned, form)).toStrictEqual(expected);
});

test.each(NONCES)("the sender settles the parity that a KMS does not give (nonce %i)", (nonce) => {
  const { unsigned, signature, expected } = signedByEthers(nonce);
  for (const s of [BigInt(signature.s), N - BigInt(signature.s)]) {
    const parts = { r: signature.r, s };
    expect(attachSignature(unsigned, parts, FROM)).toStrictEqual(expected);
    expect(errorOf(() => attachSignature(unsigned, parts)).message).toMatch(/has no parity/);
    expect(errorOf(() => attachSignature(unsigned, parts, TO)).reason).toBe("sender_mismatch");
  }
});

test("DER is read, with and without the zero that pads a high number", () => {
  for (const nonce of NONCES) {
    const { unsigned, signature, expected } = signedByEthers(nonce);
    const der = secp256k1.signatureExport(getBytes(signature.r + signature.s.slice(2)));
    const high = secp256k1.signatureExport(
      getBytes(signature.r + word(N - BigInt(signature.s)).slice(2)),
    );
    expect(high.length).toBeGreaterThan(der.length);
    for (const form of [der, high])
      expect(attachSignature(unsigned, form, FROM)).toStrictEqual(expected);
  }
});

test("with the sender named, the signature of another transaction is refused", () => {
  const other = signedByEthers(1).signature;
  expect(errorOf(() => attachSignature(unsigned, other, FROM)).reason).toBe("sender_mismatch");
});

const { r, s } = signature;

test.each([
  [{ r: word(0), s, yParity: 0 }],
  [{ r, s: word(N), yParity: 0 }],
  [{ r, s: -1n, yParity: 0 }],
  // No point of the curve has 5 for its x.
  [{ r: word(5), s, yParity: 0 }],
  [{ r, s, yParity: 27 }],
  [{ r, s, v: 37 }],
  [{ r, s, v: 27, yParity: 1 }],
  [signature.compactSerialized],
  ["0x3006020101020101ff"],
  [null],
])("the signature %o is refused", (bad) => {
  expect(errorOf(() => attachSignature(unsigned, bad))).toMatchObject({
    code: "sign_error",
    reason: "invalid_signature",
  });
});

test("an unsigned Transaction of ethers, whose from is null, can be signed either way", () => {
  const { expected } = signedByEthers(0);
  expect(attachSignature(Transaction.from(unsigned), signature)).toEqual(expected);
  expect(signTransaction(Transaction.from(unsigned), KEY, 1)).toEqual(expected);
});
