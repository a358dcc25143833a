import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "./scratch.js";

const here = (path) => join(import.meta.dirname, "..", path);

test("each rule finds its fault, and a test may import anything", () => {
  const built = (name) => ({
    [`packages/${name}/package.json`]: { name: `@x/${name}`, exports: "./dist/index.js" },
    [`packages/${name}/dist/index.js`]: "",
  });
  const root = scratch({
    ...built("evm"),
    ...built("signer"),
    "node_modules/ajv/index.js": "",
    "packages/transfer/src/fine.ts": 'import "@x/evm";',
    "packages/transfer/src/fine.test.ts": 'import "@x/signer"; import "ajv";',
    "packages/transfer/src/layer.ts": 'import type { A } from "@x/signer";',
    "packages/transfer/src/outside.ts": 'await import("ajv");',
    "packages/transfer/src/reach.ts": 'import "../../evm/dist/index.js";',
    "packages/transfer/src/missing.ts": 'import "left-pad";',
    "packages/transfer/src/a.ts": 'import type { B } from "./b.js";',
    "packages/transfer/src/b.ts": 'import "./a.js";',
    "packages/extra/src/new.ts": 'import "@x/evm";',
  });
  mkdirSync(join(root, "node_modules/@x"));
  for (const name of ["evm", "signer"]) {
    symlinkSync(join(root, "packages", name), join(root, "node_modules/@x", name), "junction");
  }

  const command = here("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const flags = ["--config", here("import-rules.js"), "--output-type", "json", "packages"];
  const { stdout } = spawnSync(process.execPath, [command, ...flags], { cwd: root });
  const found = JSON.parse(stdout).summary.violations.map(({ rule, from }) => [
    rule.name,
    from.split("/").at(-1),
  ]);
  expect(found.sort()).toEqual([
    ["circle", "a.ts"],
    ["not-in-the-table", "new.ts"],
    ["outside-package", "outside.ts"],
    ["reaches-into-a-package", "reach.ts"],
    ["unresolved", "missing.ts"],
    ["wrong-layer", "layer.ts"],
  ]);
});
