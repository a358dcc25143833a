import { createCipheriv, pbkdf2Sync } from "node:crypto";
import { encryptKeystoreJsonSync, id, keccak256, Wallet } from "ethers";
import { expect, test } from "vitest";
import { decryptKeystore } from "./decrypt-keystore.js";

const PASSWORD = Buffer.from("pass");
const KEY = `0x0000${"ab".repeat(30)}`;

function byEthers(seed: number) {
  const wallet = new Wallet(id(`${seed}`));
  const options = {
    iv: `0x000${"7".repeat(29)}`,
    salt: `0x00${"5".repeat(62)}`,
    scrypt: { N: 2, r: 1 },
  };
  return { wallet, keystore: JSON.parse(encryptKeystoreJsonSync(wallet, PASSWORD, options)) };
}

/** A keystore of ethers whose value at `path` starts with a zero byte. */
function withLeadingZero(path: string[]) {
  for (let seed = 1; seed < 5000; seed++) {
    const { wallet, keystore } = byEthers(seed);
    const parent = path.slice(0, -1).reduce((value, key) => value[key], keystore);
    if (parent[path.at(-1)].startsWith("00")) return { wallet, keystore, parent };
  }
}

test.each([
  "Crypto.cipherparams.iv",
  "Crypto.kdfparams.salt",
  "Crypto.ciphertext",
  "Crypto.mac",
  "address",
])("%s may have lost its leading zeros, as bytes or as digits", async (place) => {
  const path = place.split(".");
  const { wallet, keystore, parent } = withLeadingZero(path);
  for (const zeros of [/^/, /^0/, /^0*/]) {
    parent[path.at(-1)] = parent[path.at(-1)].replace(zeros, "");
    expect(await decryptKeystore(keystore, PASSWORD)).toBe(wallet.privateKey);
    expect(await decryptKeystore(keystore, Buffer.from("wrong"))).toBeUndefined();
  }
});

test.each([32, 31, 30])("a key that was encrypted as %i bytes is whole again", async (size) => {
  const [salt, iv] = [Buffer.alloc(16, 1), Buffer.alloc(16, 2)];
  const derived = pbkdf2Sync(PASSWORD, salt, 2, 32, "sha256");
  const secret = Buffer.from(KEY.slice(2), "hex").subarray(-size);
  const ciphertext = createCipheriv("aes-128-ctr", derived.subarray(0, 16), iv).update(secret);
  const crypto = {
    cipher: "aes-128-ctr",
    cipherparams: { iv: iv.toString("hex") },
    ciphertext: ciphertext.toString("hex"),
    kdf: "pbkdf2",
    kdfparams: { c: 2, dklen: 32, prf: "hmac-sha256", salt: salt.toString("hex") },
    mac: keccak256(Buffer.concat([derived.subarray(16), ciphertext])).slice(2),
  };
  const address = new Wallet(KEY).address.slice(2);
  expect(await decryptKeystore({ address, crypto }, PASSWORD)).toBe(KEY);
});

test("an IV that lost its end gives no key, since it would be another one", async () => {
  const { keystore } = byEthers(1);
  keystore.Crypto.cipherparams.iv = keystore.Crypto.cipherparams.iv.slice(0, -2);
  await expect(decryptKeystore(keystore, PASSWORD)).rejects.toThrow("Another address");
});
