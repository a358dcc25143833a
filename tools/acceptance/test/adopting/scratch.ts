import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";

const require = createRequire(import.meta.url);
const homeOf = (name) => dirname(require.resolve(`${name}/package.json`));
const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Someone's package, with `@x/descripex` installed. A file that is not a string is JSON. */
export function scratch(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "adopting-")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
  mkdirSync(join(folder, "node_modules/@x"), { recursive: true });
  symlinkSync(homeOf("@x/descripex"), join(folder, "node_modules/@x/descripex"), "junction");
  const run = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return {
    folder,
    tsc: (...args) => run(join(homeOf("typescript"), "bin/tsc"), ...args),
    descripex: (...args) => run(join(homeOf("@x/descripex-build"), "bin/descripex.js"), ...args),
    // Node's own loader, so that the test runner's does not reshape a CommonJS module.
    require: (name) => require(join(folder, name)),
    import: (name) => import(/* @vite-ignore */ pathToFileURL(join(folder, name)).href),
  };
}

/** The files that make a folder a TypeScript package. */
export const PROJECT = {
  "package.json": { name: "real", type: "module", exports: "./dist/index.js" },
  "tsconfig.json": {
    compilerOptions: {
      target: "ES2022",
      lib: ["ES2022"],
      module: "NodeNext",
      strict: true,
      skipLibCheck: true,
      declaration: true,
      rootDir: "src",
      outDir: "dist",
    },
    include: ["src"],
  },
};
