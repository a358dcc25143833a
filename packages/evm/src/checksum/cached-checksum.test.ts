import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { getAddress } from "ethers/address";
import { afterEach, expect, test, vi } from "vitest";
import { SHA3_BINARY } from "./sha3-binary.js";

const digitsOf = (n) => createHash("sha1").update(String(n)).digest("hex");

async function freshChecksum() {
  vi.resetModules();
  return (await import("./cached-checksum.js")).cachedChecksum;
}

function expectEthers(cachedChecksum, list) {
  const expected = list.map((digits) => getAddress(`0x${digits}`));
  expect(list.map((digits) => cachedChecksum(digits, 0))).toEqual(expected);
  expect(list.map((digits) => cachedChecksum(`0x00${digits}ff`, 4))).toEqual(expected);
}

const many = (length) => Array.from({ length }, (_, n) => digitsOf(n));

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("the WebAssembly is hash-wasm's, byte for byte", () => {
  const path = createRequire(import.meta.url).resolve("hash-wasm/dist/keccak.umd.min.js");
  expect(readFileSync(path, "utf8")).toContain(`name:"sha3",data:"${SHA3_BINARY}"`);
});

test("it agrees with ethers before and after it turns to WebAssembly, and where slots clash", async () => {
  const instance = vi.spyOn(WebAssembly, "Instance");
  const cachedChecksum = await freshChecksum();
  expectEthers(cachedChecksum, many(50));
  expect(instance).not.toHaveBeenCalled();
  expectEthers(cachedChecksum, many(5000));
  expect(instance.mock.results).toMatchObject([{ type: "return" }]);
});

test("addresses that differ in one digit are told apart", async () => {
  const neighbours = Array.from({ length: 40 * 16 }, (_, n) =>
    [..."0".repeat(40)].with(n >> 4, (n & 15).toString(16)).join(""),
  );
  expectEthers(await freshChecksum(), neighbours);
});

test("it works where there is no WebAssembly", async () => {
  const cachedChecksum = await freshChecksum();
  vi.stubGlobal("WebAssembly", undefined);
  expectEthers(cachedChecksum, many(500));
});
