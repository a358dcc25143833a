import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { expectWorkingCommand, installedIn } from "./project.js";
import { copyCheckout } from "./scratch.js";
import { test } from "./stage.js";

test("npm installs a working command from git, with no pnpm at hand", async ({ stage, chain }) => {
  await expect(stage.user("pnpm", ["--version"])).rejects.toMatchObject({ code: "ENOENT" });
  const repository = join(stage.folder, "repository");
  await copyCheckout(repository, stage.user);

  const project = await stage.install("--allow-git=root", `git+${pathToFileURL(repository)}`);
  const native = await stage.install("libsql", "fs-native-extensions@1.5.1");
  const names = ({ cwd }) => installedIn(cwd).map(({ name }) => name);
  expect(names(project).filter((name) => !names(native).includes(name))).toEqual([
    "onchain-workspace",
  ]);
  await expectWorkingCommand(project, chain);
});
