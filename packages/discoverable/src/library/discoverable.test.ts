import { api, buildManifest, defineModule } from "@x/descripex";
import { BIGINT_SCHEMA } from "@x/descripex/toolkit";
import { describe, expect, test } from "vitest";
import { fees } from "../../test/fees.js";
import { discoverable, tryDiscoverable } from "../index.js";

const maths = defineModule({ name: "Maths", functions: { max: Math.max } });

function builtFees(edit = () => {}) {
  const manifest = structuredClone(buildManifest([fees]));
  const [swapFee] = manifest.modules[0].functions;
  swapFee.spec = "swapFee(amount: bigint, basisPoints?: number): bigint";
  swapFee.hints.params.amount.schema = BIGINT_SCHEMA;
  swapFee.hints.params.basisPoints.schema = { type: "number" };
  edit(swapFee, manifest.modules[0]);
  return manifest;
}

describe("plain JavaScript, with no manifest", () => {
  const library = discoverable([fees]);

  test("is described at three levels, listed in a manifest and found by search", () => {
    expect(library.describe()).toMatchObject([{ module: "Dex.Fees", shortName: "fees" }]);
    expect(library.describe(fees)[0]).toMatchObject({ name: "swapFee", arity: 2, defaults: 1 });
    expect(library.describe("fees", "swapFee").params.basisPoints.default).toBe(30);
    expect(library.describe("fees", "nothing")).toBeNull();
    expect(library.manifest()).toEqual(buildManifest([fees]));
    expect(library.search("pool fee")).toMatchObject([{ module: "Dex.Fees", name: "swapFee" }]);
  });

  test("is called with a value whose type is beyond doubt", async () => {
    const result = await library.call("fees", "swapFee", { amount: 1_000_000n, basisPoints: 5 });
    expect(result).toEqual({ ok: true, value: "500" });
  });

  test("is not called with a string that may or may not be a bigint", async () => {
    const { error } = await library.call("fees", "swapFee", { amount: "1000000" });
    expect(error.code).toBe("invalid_arguments");
    expect(error.message).toMatch(/^amount has no schema.*text or a bigint.*descripex build/);
  });
});

describe("manifests", () => {
  test("add specs and schemas, also from inside another library", async () => {
    const inner = discoverable([fees], { manifests: [builtFees()] });
    const outer = discoverable([maths, discoverable([inner]), fees]);
    expect(outer.modules).toEqual([maths, fees]);
    expect(outer.describe("fees")[0].spec).toContain("amount: bigint");
    const result = await outer.call("fees", "swapFee", { amount: "1000000" });
    expect(result).toEqual({ ok: true, value: "3000" });
  });

  test.each([
    ["swapFee.description", (fn) => Object.assign(fn, { description: "Old words." })],
    ["basisPoints.default", (fn) => Object.assign(fn.hints.params.basisPoints, { default: 5 })],
    ["amount.secret", (fn) => Object.assign(fn.hints.params.amount, { secret: true })],
    ["paramOrder[0]", (fn) => fn.hints.paramOrder.reverse()],
    ["trySwapFee", (_, module) => module.functions.pop()],
    ["namespace", (_, module) => Object.assign(module, { namespace: "/old" })],
    ["none of the library's modules", (_, module) => Object.assign(module, { module: "Other" })],
  ])("are refused when they disagree: %s", (where, edit) => {
    const { error } = tryDiscoverable([fees], { manifests: [builtFees(edit)] });
    expect(error.code).toBe("manifest_mismatch");
    expect(error.message).toContain(where);
  });

  test("are compared in a field that happens to be named like a derived key", () => {
    const moduleWith = (description) => {
      const params = { options: { description: "All", fields: { optional: { description } } } };
      return defineModule({ name: "M", functions: { f: api("F.", { params }, () => 1) } });
    };
    const manifests = [buildManifest([moduleWith("Old")])];
    expect(tryDiscoverable([moduleWith("New")], { manifests }).ok).toBe(false);
  });

  test.each([null, {}, { version: "2.0", modules: [] }])(
    "are refused when malformed: %j",
    (bad) => {
      expect(tryDiscoverable([fees], { manifests: [bad] }).error.code).toBe("invalid_manifest");
    },
  );
});

test.each([
  [{ name: "Dex.Fees" }, '$.modules[1].module is "Dex.Fees"'],
  [{ name: "Other", namespace: "/fees" }, '$.modules[1].namespace is "/fees"'],
])("a clash is an error: %j", (names, message) => {
  const library = discoverable([fees, defineModule({ ...names, functions: {} })]);
  expect(() => library.manifest()).toThrow(message);
});

test("a reader cannot change the library through what it was given", () => {
  const library = discoverable([fees]);
  library.manifest().modules[0].functions.length = 0;
  delete library.describe("fees", "swapFee").params.amount.description;
  expect(library.manifest()).toEqual(buildManifest([fees]));
});

test("bad input says what is wrong", () => {
  expect(() => discoverable(fees)).toThrow("must be an array");
  expect(() => discoverable([fees, {}])).toThrow("modules[1] is not a module");
  expect(() => discoverable([fees], { manifest: [] })).toThrow('Did you mean "manifests"?');
});
