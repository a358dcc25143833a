#!/usr/bin/env node
// A bin rather than a root script: pnpm would print a script's arguments, which may hold a secret,
// to standard output, and would run it in the root rather than where the user stands.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const root = new URL("../../../", import.meta.url);
const turbo = createRequire(root).resolve("turbo/bin/turbo");
const build = spawnSync(
  process.execPath,
  [turbo, "run", "build", "--filter=@x/cli", "--output-logs=errors-only"],
  { cwd: fileURLToPath(root), stdio: ["ignore", "pipe", "pipe"], encoding: "utf8" },
);

if (build.status === 0) {
  await import(new URL("apps/cli/bin/onchain.js", root).href);
} else {
  process.stderr.write(`${build.stdout}${build.stderr}onchain did not build.\n`);
  process.exitCode = 1;
}
