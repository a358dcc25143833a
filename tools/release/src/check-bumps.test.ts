import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../test/workspace.js";
import { checkBumps } from "./check-bumps.js";

const both = (bump) => ({ fees: bump, umbrella: bump });

test.each([
  ["none", "none"],
  ["patch", "patch"],
  ["minor", "minor"],
  ["minor", "major"],
  ["major", "major"],
])("a %s change passes with a %s changeset", async (change, bump) => {
  expect(await checkBumps(workspace({ change, bumps: both(bump) }).root)).toEqual([]);
});

test.each([
  ["patch", "none", "1.2.3", "swapFee"],
  ["minor", "patch", "1.2.3", "mintFee"],
  ["major", "minor", "1.2.3", "loanFee"],
  ["major", "minor", "0.1.0", "loanFee"],
  ["major", "minor", "0.0.0", "loanFee"],
])("a %s change fails with a %s changeset at %s", async (change, bump, version, changed) => {
  const [problem] = await checkBumps(workspace({ version, change, bumps: both(bump) }).root);
  expect(problem).toContain(`fees needs a ${change} bump, and the changesets give it ${bump}.`);
  expect(problem).toContain(changed);
});

test("a package that re-exports a breaking change may not follow with a patch", async () => {
  const { root } = workspace({ change: "major", bumps: { fees: "major" } });
  expect(await checkBumps(root)).toEqual([
    expect.stringContaining("umbrella needs a major bump, and the changesets give it patch."),
  ]);
});

test("a first release is at least 0.1.0", async () => {
  const { root } = workspace({ version: "0.0.0", bumps: { fees: "minor" } });
  expect(await checkBumps(root)).toEqual([
    expect.stringContaining("umbrella needs a minor bump for its first release"),
  ]);
});

test("a missing or broken baseline does not pass", async () => {
  const { root } = workspace({});
  const baseline = join(root, "packages/fees/manifest.baseline.json");
  rmSync(baseline);
  expect(await checkBumps(root)).toEqual([expect.stringContaining("fees has no manifest")]);
  writeFileSync(baseline, "{}");
  await expect(checkBumps(root)).rejects.toThrow("manifest.baseline.json");
});
