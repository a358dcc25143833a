import { createHash } from "node:crypto";
import { getAddress } from "ethers/address";
import { afterEach, expect, test, vi } from "vitest";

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

test("it agrees with ethers before and after it turns to WebAssembly, and where slots clash", async () => {
  const instance = vi.spyOn(WebAssembly, "Instance");
  const cachedChecksum = await freshChecksum();
  expectEthers(cachedChecksum, many(50));
  expect(instance).not.toHaveBeenCalled();
  expectEthers(cachedChecksum, many(5000));
  expect(instance.mock.results).toMatchObject([{ type: "return" }]);
});

test("an address that comes again and again, among others that take its slot, stays right", async () => {
  const cachedChecksum = await freshChecksum();
  const [regulars, strangers] = [many(300), many(6300).slice(300)];
  for (let round = 0; round < 3; round++) {
    expectEthers(cachedChecksum, [...regulars, ...regulars]);
    for (const digits of strangers) cachedChecksum(digits, 0);
  }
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
