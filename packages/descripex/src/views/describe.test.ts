import { expect, test } from "vitest";
import { fees, swapFee } from "../../test/fees.js";
import { buildManifest, defineModule, describe, tryDescribe } from "../index.js";

const summary = {
  name: "swapFee",
  arity: 2,
  defaults: 1,
  description: "Work out what a pool keeps from a swap.",
  spec: null,
};

test("level 1 gives a line for each module", () => {
  expect(describe([fees])).toEqual([
    {
      module: "Dex.Fees",
      shortName: "fees",
      namespace: "/fees",
      description: "Fee arithmetic for pools.",
      functionCount: 1,
      annotated: true,
    },
  ]);
});

test.each(["Dex.Fees", "fees", fees])("level 2 answers to name %#", (name) => {
  expect(describe([fees], name)).toEqual([summary]);
});

test("level 3 gives the contract, from live modules and from a manifest alike", () => {
  const detail = describe([fees], "fees", "swapFee");
  expect(detail).toMatchObject({
    ...summary,
    returns: { example: "3000" },
    errors: {},
    composesWith: [],
    examples: [],
    effect: null,
  });
  expect(Object.keys(detail.params)).toEqual(["amount", "basisPoints"]);
  expect(describe(buildManifest([fees]), "fees", "swapFee")).toEqual(detail);
});

test.each(["other", "constructor", "__proto__", ""])("the unknown function %j is null", (name) => {
  expect(describe([fees], "fees", name)).toBeNull();
});

test("an unknown or ambiguous module lists the choices", () => {
  const modules = [fees, defineModule({ name: "Bank.Fees", functions: { swapFee } })];
  expect(tryDescribe(modules, "fees").error).toMatchObject({
    code: "ambiguous_module",
    choices: ["Dex.Fees", "Bank.Fees"],
  });
  expect(tryDescribe(modules, "feez").error.code).toBe("unknown_module");
  expect(() => describe(modules, "feez")).toThrow(/Did you mean "fees".*Dex\.Fees.*Bank\.Fees/);
  expect(describe(modules, "Bank.Fees")).toEqual([summary]);
  expect(tryDescribe(fees).error.code).toBe("invalid_module");
});

test("any library joins with its functions, and without its other exports", async () => {
  const path = defineModule({ name: "Node.Path", functions: await import("node:path") });
  expect(describe([path])[0].annotated).toBe(false);
  expect(describe([path], "path")).toContainEqual({
    name: "relative",
    arity: 2,
    defaults: 0,
    description: null,
    spec: null,
  });
  expect(describe([path], "path", "sep")).toBeNull();
});
