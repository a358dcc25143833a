import { expect, test } from "vitest";
import { scratch } from "../../test/scratch.js";
import { checkImports } from "./check-imports.js";

const check = (files) =>
  checkImports(
    scratch({
      "packages/evm/package.json": { name: "@x/evm" },
      "packages/descripex/package.json": { name: "@x/descripex" },
      "packages/signer/package.json": { name: "@x/signer" },
      "packages/transfer/package.json": { name: "@x/transfer", dependencies: { "@x/evm": "*" } },
      ...files,
    }),
  );

test("allowed imports pass, and so does any import in a test", () => {
  const files = {
    "packages/transfer/src/a.ts": 'import "@x/evm"; import "./b.js"; // import "ethers"',
    "packages/transfer/src/a.test.ts": 'import "ethers"; import "@x/signer";',
  };
  expect(check(files)).toEqual([]);
});

test.each([
  ['import { a } from "@x/signer";', "@x/transfer may not import @x/signer"],
  ['import type { A } from "@x/signer/native";', "@x/transfer may not import @x/signer"],
  ['export * from "ethers/abi";', "@x/transfer may not import ethers"],
  ['await import("ajv");', "@x/transfer may not import ajv"],
  ['import "../../signer/src/index.js";', "../../signer/src/index.js is outside @x/transfer"],
  ['import "@x/descripex";', "@x/descripex is not among the dependencies"],
])("%s is reported with its line", (source, problem) => {
  expect(check({ "packages/transfer/src/a.ts": `\n${source}` })).toEqual([
    `packages/transfer/src/a.ts:2: ${problem}`,
  ]);
});

test("a forbidden dependency and a package outside the table are reported", () => {
  const files = {
    "packages/descripex/package.json": { name: "@x/descripex", dependencies: { ajv: "*" } },
    "packages/extra/package.json": { name: "@x/extra" },
  };
  expect(check(files)).toEqual([
    "packages/descripex/package.json: @x/descripex may not depend on ajv",
    "packages/extra: add it to the table of allowed imports",
  ]);
});
