import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { adoptPackage } from "@x/descripex-build/adopt";
import { contractOf } from "@x/discoverable/toolkit";
import { expect, test } from "vitest";
import { adopted, expectSameResult, from, wire } from "./compare.js";
import { scratch } from "./scratch.js";

const ADDRESS = "0x70997970c51812dc3a010c7d01b50e0d17dc79c8";
const SEED = `0x${"01".repeat(32)}`;

/** The functions that `call` refuses are just those that the command counts. */
function expectHonestCount({ library, obstacles }) {
  const refused = library
    .manifest()
    .modules.flatMap(({ module, functions }, index) =>
      functions
        .filter((fn) => contractOf(library.modules[index], fn).obstacle)
        .map(({ name }) => `${module}.${name}`),
    );
  expect(refused).toEqual(obstacles.map(({ module, name }) => `${module}.${name}`));
}

test("ox gives through call what it gives directly", async () => {
  const ox = await adopted("ox");
  for (const [path, args] of [
    ["Hex.fromNumber", { value: 2n ** 200n, options: { size: 32 } }],
    ["Hex.fromBytes", { value: Uint8Array.of(1, 2) }],
    ["Hex.toBigInt", { hex: "0x1a4" }],
    ["Bytes.fromString", { value: "héllo" }],
    ["Address.checksum", { address: ADDRESS }],
    ["Hash.keccak256", { value: "0x1234" }],
    ["Value.formatEther", { wei: 1_234_567_890_123_456_789n }],
    ["Value.from", { value: "12.5", decimals: 6 }],
    ["Secp256k1.getPublicKey", { options: { privateKey: SEED } }],
    [
      "AbiParameters.encodePacked",
      { types: ["address", "uint256"], values: [ADDRESS, 10n ** 30n] },
    ],
    ["AbiParameters.encode", { parameters: [{ type: "uint256" }], values: [10n ** 30n] }],
  ]) {
    await expectSameResult(ox, path, args);
  }
  const { derive: _, ...data } = ox.exports.HdKey.fromSeed(SEED);
  expect(await ox.library.call("ox.HdKey", "fromSeed", { seed: SEED })).toEqual({
    ok: true,
    value: wire(data),
  });
  expectHonestCount(ox);
}, 600_000);

test("so does viem/utils", async () => {
  const viem = await adopted("viem/utils");
  for (const [name, args] of [
    ["parseUnits", { value: "12.5", decimals: 6 }],
    ["formatUnits", { value: 2n ** 200n, decimals: 18 }],
    ["getAddress", { address: ADDRESS }],
    ["toHex", { value: 420n }],
    ["hexToBytes", { hex: "0x0102" }],
    ["toFunctionSelector", { fn: "transfer(address,uint256)" }],
    ["getContractAddress", { opts: { from: ADDRESS, nonce: 7n } }],
    ["encodeAbiParameters", { params: [{ type: "uint256" }], values: [10n ** 30n] }],
  ]) {
    await expectSameResult(viem, name, args);
  }
  expectHonestCount(viem);
}, 600_000);

async function majorsBetween(old, name) {
  const { folder, descripex } = scratch({});
  for (const each of [old, name]) {
    const { manifest } = await adoptPackage(each, { from, cache: false });
    writeFileSync(
      join(folder, `${each}.json`),
      JSON.stringify(manifest).replaceAll(`"${old}`, `"${name}`),
    );
  }
  const { changes } = JSON.parse(descripex("diff", `${old}.json`, `${name}.json`, "--json").stdout);
  return changes
    .filter(({ bump }) => bump === "major")
    .map((each) => `${each.function}: ${each.message}`);
}

// Each was checked against the two versions' declaration files.
test("es-toolkit 1.30 to 1.54 has two breaks", async () => {
  expect(await majorsBetween("es-toolkit-old", "es-toolkit")).toEqual([
    "takeRight: count is now required",
    // `T & S` became a conditional type.
    "merge: the result may now be unknown",
  ]);
});

test("date-fns 3.6 to 4.4 breaks only calls by name", async () => {
  const majors = await majorsBetween("date-fns-old", "date-fns");
  expect(majors.filter((message) => !message.endsWith("which breaks calls by name"))).toEqual([]);
  expect(majors).toContain(
    "isSameDay: dateLeft is renamed to laterDate, which breaks calls by name",
  );
});
