import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onchain } from "@x/onchain";
import { Ajv2020 } from "ajv/dist/2020.js";
import { decodeHTML } from "entities";
import { expect, onTestFinished, test, vi } from "vitest";
import { APP, ROOT, SITE } from "../src/build/folders.js";
import { publicPackages } from "../src/build/packages.js";
import { writeReference } from "../src/build/reference.js";

const read = (path) => readFileSync(join(SITE, path), "utf8");
const pages = readdirSync(SITE, { recursive: true }).filter((path) => path.endsWith(".html"));
const headingsOf = (html) => [...html.matchAll(/<h[2-4][^>]*>([^<]+)/g)].map(([, text]) => text);
// Schemas and overloads come from the types, and a page shows what was declared.
const FROM_TYPES = ["schema", "overloads"];
const declared = (value) =>
  JSON.parse(JSON.stringify(value), (key, each) => (FROM_TYPES.includes(key) ? undefined : each));
const packages = publicPackages(ROOT);

test("every public package has its README, and each of its entries a page", () => {
  expect(packages.map(({ name }) => name)).toEqual(expect.arrayContaining(["@x/cli", "@x/mcp"]));
  for (const { folder, entries } of packages) {
    expect(pages).toContain(join(folder, "index.html"));
    for (const { specifier } of entries) {
      expect(pages).toContain(join("modules", `${specifier.replace(/[@/]/g, "_")}.html`));
    }
  }
});

test.each(onchain.manifest().modules)("$module is documented from its declarations", (module) => {
  const entry = `_x${module.namespace.replace(/.*\//, "_")}`;
  const table = /API Functions.*?<\/table>/s.exec(read(`modules/${entry}.html`))[0];
  for (const { name, hints } of module.functions) {
    expect(table).toContain(`href="../functions/${entry}.${name}.html"`);
    const html = read(`functions/${entry}.${name}.html`);
    expect(html).toContain(`<h1>Function ${name}`);
    const sections = [
      hints.paramOrder.length > 0 && "Parameters",
      hints.returns && "Returns",
      hints.errors && "Errors",
      hints.examples && "Examples",
    ];
    expect(headingsOf(html)).toEqual(expect.arrayContaining(sections.filter(Boolean)));
    const block = /<code class="descripex:contract">(.*?)<\/code>/s.exec(html)[1];
    expect(declared(JSON.parse(decodeHTML(block))), name).toEqual(declared(hints));
  }
});

test("every link is relative and leads somewhere, and nothing is loaded from outside", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/<(\w+) [^>]*?(?:href|src)="([^"]*)"/g)].flatMap(([, tag, url]) => {
      if (tag === "a" && /^(https?|mailto):/.test(url)) return [];
      const path = decodeURI(url.replace(/[#?].*/, ""));
      const isThere = !path.startsWith("/") && existsSync(join(SITE, dirname(page), path));
      return isThere ? [] : [`${page}: ${url}`];
    }),
  );
  expect(broken).toEqual([]);
  expect(read("CONTRIBUTING.html")).toContain('href="docs/errors.html"');
});

test("llms.txt lists each guide and module, and its links lead somewhere", () => {
  const links = [...read("llms.txt").matchAll(/\]\((.+?)\)/g)].map(([, path]) => path);
  expect(links.filter((path) => !existsSync(join(SITE, path)))).toEqual([]);
  expect(links).toContain("md/docs/errors.md");
  for (const { name } of onchain.modules) expect(links).toContain(`md/reference/${name}.md`);
});

test("the manifest is the umbrella's, and fits the schema beside it", () => {
  const manifest = JSON.parse(read("manifest.json"));
  expect(manifest).toEqual(onchain.manifest());
  const fits = new Ajv2020({ strict: false }).compile(JSON.parse(read("manifest.schema.json")));
  expect([fits(manifest), fits({ ...manifest, modules: [{}] })]).toEqual([true, false]);
});

test("a TypeDoc warning fails the build", async () => {
  const folder = mkdtempSync(join(tmpdir(), "docs-"));
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "guide.md"), "[Gone](gone.md)");
  const guide = { path: relative(ROOT, join(folder, "guide.md")), title: "Guide", group: "Guides" };
  await expect(writeReference(join(folder, "site"), [], [guide])).rejects.toThrow("TypeDoc warned");
  expect(warn.mock.calls.join()).toContain("gone.md");
});

test("the server listens on loopback, and serves pages, folders and Markdown", async () => {
  const server = spawn(process.execPath, [join(APP, "dist/serve.js")], { env: { PORT: "0" } });
  onTestFinished(() => server.kill());
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(`${await once(server.stdout, "data")}`);
  expect(await (await fetch(url)).text()).toBe(read("index.html"));
  const explorer = await fetch(`${url}explorer`);
  expect([explorer.url, explorer.status]).toEqual([`${url}explorer/`, 200]);
  expect((await fetch(`${url}md/README.md`)).headers.get("content-type")).toMatch(/plain.*utf-8/);
  expect((await fetch(`${url}nothing`)).status).toBe(404);
});
