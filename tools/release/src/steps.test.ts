import { expect, test } from "vitest";
import { MANIFESTS, workspace } from "../test/workspace.js";
import { baseline, check, version } from "./steps.js";

test("versioning bumps the packages and moves their baselines", async () => {
  const { root, read } = workspace({
    change: "minor",
    bumps: { fees: "minor", umbrella: "minor" },
  });
  await version(root);
  expect(read("fees/package.json").version).toBe("1.3.0");
  expect(read("fees/manifest.baseline.json")).toEqual(MANIFESTS.minor);
  await expect(check(root)).resolves.toBeUndefined();
});

test("versioning changes nothing when a bump is too small", async () => {
  const { root, read } = workspace({ change: "major", bumps: { fees: "minor" } });
  await expect(version(root)).rejects.toThrow("fees needs a major bump");
  expect(read("fees/package.json").version).toBe("1.2.3");
  expect(read("fees/manifest.baseline.json")).toEqual(MANIFESTS.none);
});

test.each([
  ["0.0.0", "major"],
  ["0.1.0", "none"],
])("a baseline moves by hand only before the first release (%s)", async (version, kept) => {
  const { root, read } = workspace({ version, change: "major" });
  await baseline(root);
  expect(read("fees/manifest.baseline.json")).toEqual(MANIFESTS[kept]);
});
