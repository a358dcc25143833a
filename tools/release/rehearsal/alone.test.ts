import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { examplesOf } from "@x/checks/markdown";
import { execa } from "execa";
import { publint } from "publint";
import { describe, expect } from "vitest";
import {
  evaluate,
  expectWorkingCommand,
  expectWorkingDescripex,
  filesIn,
  readJson,
} from "./project.js";
import { CHECKOUT } from "./scratch.js";
import { PACKAGES, SCOPE, test } from "./stage.js";
import { packagesOf, toJavaScript, typeFaults } from "./typescript.js";

const WITH_MANIFEST = [
  "descripex",
  "discoverable",
  "transfer",
  "signer",
  "token",
  "wallet",
  "pay",
  "onchain",
];

describe.each(PACKAGES)("$name, installed alone", ({ name, dir }) => {
  const { exports, bin = {}, peerDependencies = {} } = readJson(dir, "package.json");
  const entries = Object.keys(exports)
    .filter((path) => !path.endsWith(".json"))
    .map((path) => join(name, path));

  let installing;
  // Not a fixture: extending `test` again would make the shared release again.
  const it = (title, body) =>
    test(title, async ({ stage, released, chain }) => {
      installing ??= stage.install(name);
      const project = await installing;
      const source = join(released.root, relative(CHECKOUT, dir));
      const folder = join(project.cwd, "node_modules", name);
      await body({ project: { ...project, source, folder }, chain });
    });

  it("has its README and licence, and no file without a source", ({ project }) => {
    const files = filesIn(project.folder).filter((file) => !file.startsWith("node_modules/"));
    const papers = ["LICENSE", "README.md", "package.json"];
    expect(files).toEqual(expect.arrayContaining(papers));
    const generated = ["dist/manifest.json", "dist/checksum/sha3-binary.js"];
    const allowed = [...papers, "CHANGELOG.md", "NOTICE", ...generated];
    const sourceOf = (file) => file.replace(/^dist(.*?)(?:\.d)?\.([cm]?)[jt]s$/, "src$1.$2ts");
    const isBuilt = (file) =>
      /^(bin|dist)\//.test(file) &&
      !/\.test(-d)?\./.test(file) &&
      existsSync(join(project.source, sourceOf(file)));
    expect(files.filter((file) => !allowed.includes(file) && !isBuilt(file))).toEqual([]);
  });

  it("passes publint and arethetypeswrong", async ({ project: { cwd, run } }) => {
    const tarball = join(cwd, (await run("npm", ["pack", name, "--silent"])).stdout);
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
    const flags = ["--profile", "esm-only", "--no-definitely-typed"];
    await execa("attw", [tarball, ...flags]);
  });

  if (WITH_MANIFEST.includes(name.slice(SCOPE.length + 1))) {
    it("has its manifest, which is now its baseline", async ({ project }) => {
      const code = `import manifest from "${name}/manifest.json" with { type: "json" };
        console.log(JSON.stringify(manifest));`;
      const manifest = await evaluate(project, code);
      expect(manifest.modules[0].functions[0].spec).toEqual(expect.any(String));
      expect(manifest).toEqual(readJson(project.source, "manifest.baseline.json"));
    });
  }

  for (const command of Object.keys(bin)) {
    it(`gives the ${command} command`, async ({ project: { cwd, run, source } }) => {
      const { stdout } = await run(join(cwd, "node_modules/.bin", command), ["--version"]);
      expect(stdout).toBe(readJson(source, "package.json").version);
    });
  }
  if (bin.onchain) {
    it("sends, fetches and pays", ({ project, chain }) => expectWorkingCommand(project, chain));
  }
  if (bin.descripex) {
    it("builds a manifest and diffs it", ({ project }) => expectWorkingDescripex(project));
  }
  if (entries.length === 0) return;

  it("has types under node16, bundler and node20", ({ project }) => {
    expect(typeFaults(project.cwd, entries, SCOPE)).toEqual([]);
  });

  it("gives the same exports to import and to require", async ({ project }) => {
    for (const entry of entries) {
      const peers = Object.keys(peerDependencies);
      if (entry !== name && peers.length > 0) await project.run("npm", ["install", ...peers]);
      const print = (exported) => `console.log(JSON.stringify(Object.keys(${exported})))`;
      const imported = await evaluate(project, print(`await import("${entry}")`));
      const required = await project.run("node", ["--eval", print(`require("${entry}")`)]);
      expect(imported).not.toHaveLength(0);
      expect([JSON.parse(required.stdout), required.stderr]).toEqual([imported, ""]);
    }
  });

  it("runs its README's examples", async ({ project: { cwd, run, folder }, chain }) => {
    const examples = examplesOf(readFileSync(join(folder, "README.md"), "utf8"));
    expect(examples).not.toHaveLength(0);
    for (const { code, line } of examples) {
      const others = packagesOf(code).filter((each) => each !== name);
      if (others.length > 0) await run("npm", ["install", ...others]);
      writeFileSync(join(cwd, `line-${line}.js`), toJavaScript(code));
      const { stderr } = await run("node", [`line-${line}.js`], { env: chain.env });
      expect(stderr).toBe("");
    }
  });
});
