import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, type Manifest } from "@x/descripex";
import { generateLibrary } from "./generate-library.js";
import { printTable, race } from "./measure.js";

const FUNCTIONS = 20;
const require = createRequire(import.meta.url);
const homeOf = (name: string): string => dirname(require.resolve(`${name}/package.json`));
const TSC = join(homeOf("typescript"), "bin/tsc");
const DESCRIPEX = join(homeOf("@x/descripex-build"), "bin/descripex.js");

const rows: (string | number)[][] = [];
for (const modules of [10, 100]) {
  const folder = mkdtempSync(join(tmpdir(), "descripex-bench-"));
  try {
    rows.push(await measure(folder, modules));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
printTable(
  [
    "Modules",
    "Functions",
    "`tsc`",
    "`descripex build`",
    "Ratio",
    "Build, a function",
    "Level 1, a module",
  ],
  rows,
);

async function measure(folder: string, modules: number): Promise<(string | number)[]> {
  mkdirSync(join(folder, "src"));
  for (const [name, text] of generateLibrary(modules, FUNCTIONS)) {
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, "node_modules/@x"), { recursive: true });
  symlinkSync(homeOf("@x/descripex"), join(folder, "node_modules/@x/descripex"), "junction");

  const run = (...args: string[]): unknown => execFileSync(process.execPath, args, { cwd: folder });
  // They take turns in this order, so each build starts from a fresh output of tsc.
  const { tsc, build } = await race(
    { tsc: () => () => run(TSC), build: () => () => run(DESCRIPEX, "build") },
    3,
  );
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, "dist/manifest.json"), "utf8"));
  const functions = manifest.modules.flatMap((module) => module.functions).length;
  const levelOne = Buffer.byteLength(JSON.stringify(describe(manifest)));
  return [
    modules,
    functions,
    `${(tsc / 1000).toFixed(1)} s`,
    `${(build / 1000).toFixed(1)} s`,
    (build / tsc).toFixed(2),
    `${(build / functions).toFixed(1)} ms`,
    `${Math.round(levelOne / modules)} bytes`,
  ];
}
