import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { Transaction, Wallet } from "ethers";
import { expect, test } from "vitest";
import { FROM, KEY, TO } from "./support.js";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const fields = { nonce: 1, chainId: 1, gasLimit: 21_000, maxFeePerGas: 2, maxPriorityFeePerGas: 1 };
const raw = await new Wallet(KEY).signTransaction({ ...fields, to: TO, type: 2 });
const offCurve = Transaction.from(raw);
offCurve.signature = { r: "0x05", s: "0x01", yParity: 0 };

const EXPECTED = [raw, FROM, FROM, "invalid_signature"].join();
const PROGRAM = `
  const unsigned = signer.buildTransaction("${TO}", "0x", ${JSON.stringify(fields)});
  const raw = signer.encodeTransaction(signer.signTransaction(unsigned, "${KEY}", 1));
  const { error } = signer.tryDecodeTransaction("${offCurve.serialized}");
  console.log([raw, signer.addressFromKey("${KEY}"), signer.decodeTransaction(raw).from, error.reason].join());`;

const run = (input, folder, args = []) =>
  execFileSync(process.execPath, args, { input, cwd: folder, encoding: "utf8" }).trim();

async function bundle(platform) {
  const stdin = { contents: `import * as signer from "@x/signer"; ${PROGRAM}`, resolveDir: cwd };
  const { outputFiles } = await build({ stdin, platform, bundle: true, write: false });
  return outputFiles[0].text;
}

test("it loads by require, with its native entry", () => {
  const program = `const signer = require("@x/signer"); require("@x/signer/native").nativeKey("${KEY}"); ${PROGRAM}`;
  expect(run(program, cwd)).toBe(EXPECTED);
});

test("a bundle for browsers gives the same bytes with none of Node's globals", async () => {
  const printed = [];
  const globals = {
    TextEncoder,
    TextDecoder,
    Uint8Array,
    console: { log: (line) => printed.push(line) },
  };
  runInNewContext(`var self = globalThis; ${await bundle("browser")}`, globals);
  expect(printed).toEqual([EXPECTED]);
});

test("a bundle for Node needs no file beside it", async () => {
  expect(run(await bundle("node"), tmpdir())).toBe(EXPECTED);
});
