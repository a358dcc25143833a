import { createRequire } from "node:module";
import { expect, test } from "vitest";
import * as umbrella from "./index.js";

const CORE = ["descripex", "discoverable", "transfer", "signer", "token", "wallet"];
const require = createRequire(import.meta.url);

test("level 1 lists the core modules", () => {
  expect(umbrella.onchain.describe()).toMatchObject(
    CORE.map((shortName) => ({ shortName, annotated: true })),
  );
});

test.each(CORE)("every export of @x/%s is in the umbrella, and under its subpath", async (name) => {
  const exports = await import(`@x/${name}`);
  expect(exports).toHaveProperty(`${name}Module`);
  expect({ ...umbrella }).toMatchObject({ ...exports });
  expect(Object.keys(require(`@x/onchain/${name}`)).sort()).toEqual(Object.keys(exports).sort());
});

test.each([
  ["toolkit", "descripex"],
  ["transfer/toolkit", "transfer"],
  ["signer/toolkit", "signer"],
  ["token/toolkit", "token"],
])("the subpath %s is the toolkit of @x/%s", async (subpath, name) => {
  const exports = Object.keys(await import(`@x/${name}/toolkit`));
  expect(Object.keys(require(`@x/onchain/${subpath}`)).sort()).toEqual(exports.sort());
});

test("the shipped manifest is the packages' own, and is valid", () => {
  const shipped = require("@x/onchain/manifest.json");
  expect(shipped.modules).toEqual(
    CORE.map((name) => require(`@x/${name}/manifest.json`).modules[0]),
  );
  expect(umbrella.validateManifest(shipped).ok).toBe(true);
});

test("every function is declared, and each that declares errors has its try twin", () => {
  for (const { functions } of umbrella.onchain.manifest().modules) {
    expect(functions.filter(({ hints }) => !hints?.effect).map(({ name }) => name)).toEqual([]);
    // validateManifest returns a result itself.
    const failing = functions.filter(
      ({ name, hints }) => hints.errors && !hints.twinOf && name !== "validateManifest",
    );
    for (const { name } of failing) {
      const twin = functions.find(({ hints }) => hints.twinOf === name);
      expect(twin?.name).toBe(`try${name[0].toUpperCase()}${name.slice(1)}`);
    }
  }
});

test("every composesWith names a function of the library", () => {
  const links = umbrella.onchain
    .manifest()
    .modules.flatMap(({ module, functions }) =>
      functions.flatMap(({ hints }) =>
        (hints.composesWith ?? []).map((name) => (name.includes(".") ? name : `${module}.${name}`)),
      ),
    );
  expect(links.length).toBeGreaterThan(0);
  for (const link of links) {
    const dot = link.lastIndexOf(".");
    expect(umbrella.onchain.describe(link.slice(0, dot), link.slice(dot + 1)), link).not.toBeNull();
  }
});
