import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const require = createRequire(import.meta.url);
const BIN = fileURLToPath(new URL("../bin/descripex.js", import.meta.url));
const folders = [];

afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export const COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2022"],
  module: "NodeNext",
  strict: true,
  skipLibCheck: true,
  declaration: true,
  rootDir: "src",
  outDir: "dist",
};

/** A folder outside the repository. A file that is not a string is written as JSON. */
export function scratchFolder(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "descripex test é")));
  folders.push(folder);
  const env = { ...process.env, DESCRIPEX_CACHE: join(folder, ".cache") };
  const run = (...args) =>
    spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });
  const write = (name, content) => {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    write,
    read: (name) => readFileSync(join(folder, name), "utf8"),
    node: run,
    descripex: (...args) => run(BIN, ...args),
    tsc: () => run(require.resolve("typescript/bin/tsc")),
  };
}

/** Someone's package. Its copy of descripex has another scope, since nothing may depend on ours. */
export function scratchPackage(files) {
  const scratch = scratchFolder({
    "package.json": { name: "pools", type: "module", exports: "./dist/index.js" },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS, include: ["src"] },
    ...files,
  });
  const ours = require.resolve("@x/descripex/package.json");
  const home = "node_modules/@acme/descripex";
  scratch.write(`${home}/package.json`, { ...require(ours), name: "@acme/descripex" });
  cpSync(join(dirname(ours), "dist"), join(scratch.folder, home, "dist"), { recursive: true });
  const zod = dirname(require.resolve("zod/package.json"));
  symlinkSync(zod, join(scratch.folder, "node_modules/zod"), "junction");
  return scratch;
}
