import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { expectWorkingCommand, installedIn } from "./project.js";
import { PACKAGES, SCOPE, test } from "./stage.js";

test("the tarballs work when installed together", async ({ stage, released, chain }) => {
  await released.run("pnpm", ["release", "pack"]);
  const folder = join(released.root, "tarballs");
  const project = await stage.install(...readdirSync(folder).map((file) => join(folder, file)));

  // The registry has these versions too, and must have supplied none.
  const ours = installedIn(project.cwd).filter(({ name }) => name.startsWith(`${SCOPE}/`));
  expect(ours.map(({ resolved }) => resolved.split(":")[0])).toEqual(PACKAGES.map(() => "file"));
  await expectWorkingCommand(project, chain);
});
