import { readFileSync } from "node:fs";
import { discoverable, searchManifest, validateManifest } from "@x/discoverable";
import { beforeAll, expect, test } from "vitest";
import { PROJECT, scratch } from "./scratch.js";

// The first release built this manifest from this source. Neither is ever to be changed.
const read = (name) => readFileSync(new URL(`released/${name}`, import.meta.url), "utf8");
const released = JSON.parse(read("manifest-1.0.json.txt"));
const source = scratch({
  ...PROJECT,
  "src/index.ts": read("source.ts.txt"),
  "released.json": released,
});

beforeAll(() => {
  expect(source.tsc().stdout).toBe("");
  expect(source.descripex("build").stderr).toBe("");
});

test("a manifest of the first release is valid, searchable, and serves its package", async () => {
  expect(validateManifest(released)).toEqual({ ok: true, value: released });
  expect(searchManifest(released, "swap")[0].name).toBe("fee");
  const { fees } = await source.import("dist/index.js");
  const library = discoverable([fees], { manifests: [released] });
  expect(library.manifest()).toEqual(released);
  expect(await library.call("fees", "fee", { amount: "30" }, { secrets: { key: "abc" } })).toEqual({
    ok: true,
    value: { fee: "10", at: "1970-01-01T00:00:00.000Z" },
  });
  expect(await library.call("fees", "pick", { id: "a", deep: true })).toEqual({
    ok: true,
    value: "a/*",
  });
});

test("today's manifest of the same source is no break from it", () => {
  expect(source.descripex("diff", "released.json", "dist/manifest.json").stdout).toMatch(
    /Bump: (none|patch|minor)\n$/,
  );
});
