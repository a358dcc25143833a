import { createDecipheriv } from "node:crypto";
import { isRecord } from "@x/onchain/toolkit";
import { keccak256, pbkdf2, scrypt } from "ethers/crypto";
import { computeAddress } from "ethers/transaction";

// Some wallets wrote a keystore's values as numbers, and so dropped their leading zeros: the IV in
// eth-keyfile, and the key itself in early geth. ethers refuses those files, so this takes the steps
// of the Web3 Secret Storage definition itself, with ethers' and Node's primitives.

/** The key in a version 3 keystore, or `undefined` for a wrong password. Throws if it is damaged. */
export async function decryptKeystore(
  keystore: unknown,
  password: Buffer,
): Promise<string | undefined> {
  const crypto = field(keystore, "crypto");
  if (field(crypto, "cipher") !== "aes-128-ctr") throw new Error("Unknown cipher.");
  const iv = padded(bytesOf(field(crypto, "cipherparams", "iv")), 16);
  const mac = `0x${padded(bytesOf(field(crypto, "mac")), 32).toString("hex")}`;
  const ciphertexts = readings(bytesOf(field(crypto, "ciphertext")), [30, 31, 32]);
  for (const salt of readings(bytesOf(field(crypto, "kdfparams", "salt")), [16, 32])) {
    const derived = Buffer.from((await derive(crypto, password, salt)).slice(2), "hex");
    const ciphertext = ciphertexts.find(
      (each) => keccak256(Buffer.concat([derived.subarray(16), each])) === mac,
    );
    if (ciphertext === undefined) continue;
    const plain = createDecipheriv("aes-128-ctr", derived.subarray(0, 16), iv).update(ciphertext);
    const key = `0x${padded(plain, 32).toString("hex")}`;
    checkAddress(key, field(keystore, "address"));
    return key;
  }
  return undefined;
}

async function derive(crypto: unknown, password: Buffer, salt: Buffer): Promise<string> {
  const kdf = String(field(crypto, "kdf")).toLowerCase();
  const count = (name: string): number => Number(field(crypto, "kdfparams", name));
  if (kdf === "scrypt") return scrypt(password, salt, count("n"), count("r"), count("p"), 32);
  const hash = String(field(crypto, "kdfparams", "prf"))
    .split("-")
    .at(-1);
  if (kdf !== "pbkdf2" || (hash !== "sha256" && hash !== "sha512")) throw new Error("Unknown KDF.");
  return pbkdf2(password, salt, count("c"), 32, hash);
}

// The MAC does not cover the IV, so only the address can show that an IV is damaged.
function checkAddress(key: string, stated: unknown): void {
  const address = bytesOf(computeAddress(key));
  if (stated && !padded(bytesOf(stated), 20).equals(address)) throw new Error("Another address.");
}

/** Bytes as they stand, and as they were if they lost zeros from a usual size. The MAC decides. */
function readings(bytes: Buffer, usualSizes: readonly number[]): Buffer[] {
  const near = usualSizes.filter((size) => size > bytes.length && size <= bytes.length + 4);
  return [bytes, ...near.map((size) => padded(bytes, size))];
}

function padded(bytes: Buffer, size: number): Buffer {
  if (bytes.length > size || bytes.length === 0) throw new Error("A value of the wrong size.");
  return Buffer.concat([Buffer.alloc(size - bytes.length), bytes]);
}

function bytesOf(value: unknown): Buffer {
  const digits = typeof value === "string" ? /^(?:0x)?([0-9a-f]*)$/i.exec(value)?.[1] : undefined;
  if (digits === undefined) throw new Error("A value that is not hex.");
  return Buffer.from(digits.length % 2 === 0 ? digits : `0${digits}`, "hex");
}

/** A nested value. Wallets differ on the letter case of keys: "crypto" or "Crypto". */
function field(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce((parent, name) => {
    const entries = isRecord(parent) ? Object.entries(parent) : [];
    return entries.find(([key]) => key.toLowerCase() === name)?.[1];
  }, value);
}
