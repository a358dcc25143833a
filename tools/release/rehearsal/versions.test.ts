import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { UNRELEASED } from "../src/public-packages.js";
import { readJson } from "./project.js";
import { PACKAGES, test } from "./stage.js";

async function versionsAt(registry) {
  const entries = PACKAGES.map(async ({ name }) => {
    const { versions } = await (await fetch(new URL(name, registry))).json();
    return [name, Object.keys(versions)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

function withDependents(name) {
  const direct = PACKAGES.filter(({ dir }) => readJson(dir, "package.json").dependencies?.[name]);
  return [name, ...direct.flatMap((each) => withDependents(each.name))];
}

test("every package is published, and a first release is 0.1.0", async ({ stage, released: _ }) => {
  const published = await versionsAt(stage.url);
  for (const { name, version } of PACKAGES) {
    expect(published[name][0], name).toEqual(version === UNRELEASED ? "0.1.0" : expect.any(String));
  }
});

test("a changeset for @x/signer releases it and its dependents, and no others", async ({
  stage,
  released,
}) => {
  const before = await versionsAt(stage.url);
  const changeset = '---\n"@x/signer": patch\n---\n\nA rehearsed fix.\n';
  writeFileSync(join(released.root, ".changeset/rehearsed.md"), changeset);
  await released.release();

  const after = await versionsAt(stage.url);
  const moved = Object.keys(after).filter((name) => after[name].length > before[name].length);
  expect(new Set(moved)).toEqual(new Set(withDependents("@x/signer")));
  expect(moved).toContain("@x/cli");
  expect(moved).not.toContain("@x/transfer");
});
