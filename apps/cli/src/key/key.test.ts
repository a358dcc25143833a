import { encryptKeystoreJsonSync, id, Wallet } from "ethers";
import { expect, test } from "vitest";
import { BOB } from "../../test/logs.js";
import { onchain, scratch } from "../../test/run.js";

const file = scratch();
const wallet = new Wallet(id("a key for these tests"));
const KEY = wallet.privateKey;
const env = { ONCHAIN_PRIVATE_KEY: KEY };
const PRINTED = { code: 0, stdout: `{"address":"${wallet.address}"}\n` };
const keystore = (password) =>
  file("keystore.json", encryptKeystoreJsonSync(wallet, password, { scrypt: { N: 16 } }));

test.each([
  ["a newline", `${KEY}\n`],
  ["UTF-16, CRLF and no 0x", Buffer.from(`\uFEFF${KEY.slice(2)}\r\n`, "utf16le")],
])("a key file may have %s, and beats the variable", async (_name, content) => {
  const other = { ONCHAIN_PRIVATE_KEY: id("another") };
  const args = ["address", "--key-file", file("key", content)];
  expect(await onchain(args, { env: other })).toMatchObject(PRINTED);
});

test("a keystore opens with its password, and only with that", async () => {
  const args = ["address", "--keystore", keystore(" pass ")];
  const passwordFile = ["--password-file", file("password", " pass \r\n")];
  expect(await onchain([...args, ...passwordFile])).toMatchObject(PRINTED);
  const wrong = await onchain(args, { env: { ONCHAIN_KEYSTORE_PASSWORD: "pass" } });
  expect([wrong.code, wrong.stderr.split(":")[0]]).toEqual([1, "wrong_password"]);
  expect(await onchain(args)).toMatchObject({ code: 2 });
});

test.each([
  ["normalised it", "ﬁn"],
  ["kept its bytes", Buffer.from("ﬁn")],
])("a password works whether the keystore's maker %s", async (_name, password) => {
  const args = ["address", "--keystore", keystore(password)];
  expect(await onchain(args, { env: { ONCHAIN_KEYSTORE_PASSWORD: "ﬁn" } })).toMatchObject(PRINTED);
});

test("a password file may end in a space, and one in a code page is named as that", async () => {
  const args = ["address", "--keystore", keystore("pä"), "--password-file"];
  expect(await onchain([...args, file("password", "pä \r\n")])).toMatchObject(PRINTED);
  const legacy = await onchain([...args, file("password", Buffer.from("pä", "latin1"))]);
  expect(legacy.stderr).toContain("Save it as UTF-8");
});

const SIGN = ["sign", "--chain-id=1", "--nonce=0", `--to=${BOB}`];

test.each([
  ["as the command", [KEY]],
  ["after --private-key", ["address", "--private-key", KEY]],
  ["in an unknown option", ["address", `--key=${KEY}`]],
  ["as a spare argument", ["address", KEY]],
  ["after --key-file", ["address", "--key-file", KEY]],
  ["as a number", [...SIGN, "--gas-limit", KEY]],
  ["as a format", ["address", "--format", KEY.slice(2)]],
  ["as a file", ["parse", KEY.slice(0, -1)]],
  ["as a transaction", ["decode", KEY]],
  ["as a module", ["describe", KEY]],
  ["as calldata", [...SIGN, "--data", KEY]],
  ["as a call's argument", [...SIGN, "f(bytes32)", KEY]],
  ["in --args", ["call", "signer", "addressFromKey", "--args", `{"privateKey":"${KEY}"}`]],
  ["in broken --args", ["call", "signer", "toWei", "--args", `x${KEY}`]],
  ["in a key file with other text", ["address", "--key-file", file("env", `KEY=${KEY}`)]],
  ["in a file of logs", ["parse", file("only-key", KEY)]],
])("a key %s is refused and not repeated", async (_name, args) => {
  const { code, stdout, stderr } = await onchain(args, { env });
  expect([code === 1 || code === 2, stdout]).toEqual([true, ""]);
  expect(stderr).not.toContain(KEY.slice(2, 8));
  expect(stderr).not.toMatch(/bug/);
});
