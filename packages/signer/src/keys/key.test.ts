import { inspect } from "node:util";
import { getBytes, SigningKey } from "ethers";
import { expect, test } from "vitest";
import { errorOf, FROM, KEY, N, TO, word } from "../../test/support.js";
import { addressFromKey, buildTransaction, signTransaction } from "../index.js";
import { nativeKey } from "../native.js";

const signingKey = new SigningKey(KEY);
const unsigned = buildTransaction(TO, "0x", { nonce: 0, chainId: 1 });

test.each([
  ["hex", KEY],
  ["hex without 0x", KEY.slice(2)],
  ["upper-case hex", KEY.slice(2).toUpperCase()],
  ["bytes", getBytes(KEY)],
  ["ethers' SigningKey", signingKey],
  ["nativeKey", nativeKey(KEY)],
  ["an object with only sign", { sign: (digest) => signingKey.sign(digest).serialized }],
])("a key as %s has the same address and signature", (_, key) => {
  expect(addressFromKey(key)).toBe(FROM);
  expect(signTransaction(unsigned, key, 1)).toEqual(signTransaction(unsigned, signingKey, 1));
});

test.each([
  [word(0), "out_of_range"],
  [word(N), "out_of_range"],
  [word(N).toUpperCase().slice(2), "out_of_range"],
  [new Uint8Array(32).fill(255), "out_of_range"],
  [KEY.slice(0, -1), "malformed"],
  [`${KEY}0`, "malformed"],
  [`${KEY}\n`, "malformed"],
  [`${KEY.slice(0, -1)}g`, "malformed"],
  [new Uint8Array(31), "malformed"],
  [1n, "malformed"],
  [undefined, "malformed"],
  [{}, "malformed"],
])("the key %o is refused as %s", (key, reason) => {
  for (const use of [addressFromKey, nativeKey, (bad) => signTransaction(unsigned, bad, 1)]) {
    expect(errorOf(() => use(key))).toMatchObject({ code: "invalid_private_key", reason });
  }
});

test("the highest key is taken", () => {
  expect(addressFromKey(word(N - 1n))).toBe("0x80C0dbf239224071c59dD8970ab9d542E3414aB2");
});

test("nativeKey keeps a copy of the key, and shows none of it", () => {
  const bytes = getBytes(KEY);
  const key = nativeKey(bytes);
  expect(bytes).toEqual(getBytes(KEY));
  bytes.fill(0);
  const { r, s, yParity } = signingKey.sign(word(5));
  expect(key.sign(word(5))).toEqual({ r, s, yParity });
  expect(inspect(key, { showHidden: true, depth: null }) + JSON.stringify(key)).not.toMatch(
    /ac0974be|172,\s+9,/,
  );
  expect(errorOf(() => key.sign("0x05")).message).toBe("digest must be 32 bytes.");
});

test("a key object's high s is made low", () => {
  const sign = (digest) => {
    const { r, s, yParity } = signingKey.sign(digest);
    return { r, s: N - BigInt(s), yParity: 1 - yParity };
  };
  expect(signTransaction(unsigned, { sign }, 1)).toEqual(signTransaction(unsigned, KEY, 1));
});

test.each([
  [() => Promise.reject(new Error("late")), "signer_failed", /signingHash and attachSignature/],
  [() => JSON.parse("{"), "signer_failed", /threw/],
  [() => undefined, "invalid_signature", /must be/],
  [() => ({ r: word(1), s: word(1) }), "invalid_signature", /neither yParity nor v/],
])("a key object that fails is reported (%#)", (sign, reason, message) => {
  expect(errorOf(() => signTransaction(unsigned, { sign }, 1))).toMatchObject({
    code: "sign_error",
    reason,
    message: expect.stringMatching(message),
  });
});
