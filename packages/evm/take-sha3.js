// Copies one WebAssembly module out of hash-wasm into dist. The package itself has only an
// asynchronous interface, and would add 1.8 MB to an install for these 4 KB.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { version } = require("hash-wasm/package.json");
const bundle = readFileSync(require.resolve("hash-wasm/dist/keccak.umd.min.js"), "utf8");
const binary = /name:"sha3",data:"([\w+/=]+)"/.exec(bundle)?.[1];
if (binary === undefined || !WebAssembly.validate(Buffer.from(binary, "base64"))) {
  throw new Error(`hash-wasm ${version} no longer holds its SHA-3 module where this script looks.`);
}

writeFileSync(
  new URL("dist/checksum/sha3-binary.js", import.meta.url),
  `/*! The SHA-3 module of hash-wasm ${version}, unchanged. MIT, (c) 2020 Dani Biró and (c) 2013 Aleksey Kravchenko. See NOTICE. */
export const SHA3_BINARY = "${binary}";
`,
);
