import { buildManifest } from "@x/descripex";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fees } from "../../test/fees.js";
import { discoverableModule, validateManifest } from "../index.js";

test("a built manifest is valid", () => {
  const manifest = buildManifest([fees, discoverableModule]);
  expect(validateManifest(manifest)).toEqual({ ok: true, value: manifest });
});

test("each fault is listed with its JSON path", () => {
  const manifest = structuredClone(buildManifest([fees]));
  const [fn] = manifest.modules[0].functions;
  manifest.version = "2.0";
  fn.artiy = fn.arity;
  delete fn.arity;
  fn.hints.params.amount.kind = "guess";
  const { error } = validateManifest(manifest);
  const at = "$.modules[0].functions[0]";
  expect(error.code).toBe("invalid_manifest");
  expect(error.toJSON().faults).toEqual([
    { path: "$.version", message: 'must be "1.0".' },
    { path: `${at}.arity`, message: "is missing." },
    { path: `${at}.artiy`, message: 'is unknown. Did you mean "arity"?' },
    { path: `${at}.hints.params.amount.kind`, message: 'must be "value" or "exchange_data".' },
  ]);
});

test("a paramOrder that names no param is a fault", () => {
  const manifest = structuredClone(buildManifest([fees]));
  manifest.modules[0].functions[0].hints.paramOrder[0] = "sum";
  expect(validateManifest(manifest).error.message).toContain("functions[0].hints.paramOrder");
});

test("any other value gives a result, and never throws", () => {
  const isRefused = (value) => validateManifest(value).error.faults.length > 0;
  fc.assert(fc.property(fc.anything({ withBigInt: true }), isRefused), { seed: 1 });
});
