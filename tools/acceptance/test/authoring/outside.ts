import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

/** An empty folder outside the repository, where the named packages of ours install from tarballs. */
export function outside(names) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "authoring-")));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  const folder = join(root, "project");
  mkdirSync(folder);
  // What the test runner set for this workspace would lead a package manager back here.
  const env = Object.fromEntries(
    Object.entries({ ...process.env, DESCRIPEX_CACHE: join(root, "cache") }).filter(
      ([key]) => !/^(npm_(package|lifecycle)|NODE_PATH$)/.test(key),
    ),
  );

  function run(command, cwd = folder) {
    const { status, stdout, stderr } = spawnSync(command, {
      cwd,
      env,
      shell: true,
      encoding: "utf8",
    });
    return { status, output: stdout + stderr };
  }

  function succeed(command, cwd = folder) {
    const { status, output } = run(command, cwd);
    expect(status, `${command}\n${output}`).toBe(0);
    return output;
  }

  function write(name, text) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }

  const tarballs = new Map();
  function install(args) {
    for (const name of names.filter((each) => !tarballs.has(each))) {
      const tarball = join(root, `${tarballs.size}.tgz`);
      const home = realpathSync(
        fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url)),
      );
      succeed(`pnpm pack --out "${tarball}"`, home);
      tarballs.set(name, `file:${tarball}`);
    }
    write("pnpm-workspace.yaml", JSON.stringify({ overrides: Object.fromEntries(tarballs) }));
    const wanted = args.map((arg) => (tarballs.has(arg) ? `"${arg}@${tarballs.get(arg)}"` : arg));
    succeed(`pnpm add --prefer-offline --ignore-workspace-root-check ${wanted.join(" ")}`);
  }

  return { folder, run, succeed, write, install };
}
