import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { Application, ReflectionKind } from "typedoc";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { scratchPackage } from "./scratch-package.js";

const TEXTS = [
  "Ends */ early, or /* opens",
  "Takes {a} and {@link b} and } alone",
  "@deprecated is no tag, nor is @param x or a@b",
  "A | B || C",
  "One ` tick, `two` and ``` three @tag",
  "<script>alert(1)</script> &amp; <b>",
  "A \\ slash, \\{ and \\` and \\\\@a and *stars* [a](b)",
];
const DECLARATIONS = TEXTS.map((raw, index) => {
  const text = JSON.stringify(raw);
  return `export const f${index} = api(${text}, {
    params: { a: { description: ${text}, default: ${text} } },
    returns: { type: ${text}, description: ${text} },
    errors: { bad: ${text} },
    examples: [{ args: [${text}] }],
  }, (a = ${text}) => a);`;
});
const NAMES = TEXTS.map((_, index) => `f${index}`);
const USE = `import picked, * as all from "./dist/index.js";
${[...NAMES, "old", "tryOld", "second", "named"].map((name) => `all.${name}();`).join("\n")}
all.texts; picked;`;

let scratch;
let service;

beforeAll(() => {
  scratch = scratchPackage({
    "use.ts": USE,
    "src/picked.ts": `import { api } from "@acme/descripex";
      export default api("The default export.", {}, () => 1);`,
    "src/index.ts": `import { api, defineModule, toResult } from "@acme/descripex";
      import picked from "./picked.js";
      export { default } from "./picked.js";
      ${DECLARATIONS.join("\n")}
      /** @deprecated Use f0. */
      export const old = api("The old way.", {}, () => 1), second = api("Second in line.", {}, () => 2);
      /** A note for maintainers. */
      function inner(): number;
      function inner(): unknown { return 1; }
      export const named = api("Passed by name.", { errors: { bad: "Bad" } }, inner);
      export const tryOld = toResult(old);
      export const texts = defineModule({ name: "Texts", functions: { ${NAMES}, old, tryOld, second, named, picked } });`,
  });
  expect(scratch.tsc().stdout).toBe("");
  expect(scratch.descripex("build").stderr).toBe("");
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"] }),
    getScriptFileNames: () => [join(scratch.folder, "use.ts")],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
});

function hover(name) {
  const info = service.getQuickInfoAtPosition(
    join(scratch.folder, "use.ts"),
    USE.lastIndexOf(name),
  );
  const markdown = ts.displayPartsToString(info.documentation);
  return { markdown, tags: info.tags?.map((tag) => tag.name) };
}

const markdownIt = new MarkdownIt({ html: true });

/** The text of each paragraph, item and cell of a page. Markup other than code stays in it. */
function shown(html) {
  const blocks = html.matchAll(/<(p|li|td)>(?:\s*<p>)?(.*?)(?:<\/p>\s*)?<\/\1>/gs);
  return [...blocks].map(([, , inner]) => decode(inner.replace(/<\/?(code|wbr\/?)>/g, "")));
}

function decode(html) {
  const text = html.replace(/</g, "‹").replaceAll("\\", "\\\\");
  return markdownIt.utils.unescapeAll(text);
}

const linesFor = (text) => [
  text,
  `a (default ${JSON.stringify(text)}): ${text}`,
  `${text}: ${text}`,
  `bad: ${text}`,
];

test.each(TEXTS.map((text, index) => [text, NAMES[index]]))("a hover shows %s", (text, name) => {
  const { markdown, tags } = hover(name);
  expect(shown(markdownIt.render(markdown))).toEqual(linesFor(text));
  expect(tags).toEqual(["function"]);
  const block = markdownIt.parse(markdown, {}).find(({ info }) => info === "descripex:contract");
  expect(JSON.parse(block.content)).toEqual({
    description: text,
    params: { a: { kind: "value", description: text, default: text, optional: true } },
    paramOrder: ["a"],
    returns: { type: text, description: text },
    errors: { bad: text },
    examples: [{ args: [text] }],
  });
});

test("a module's hover is its table, and every kind of export has its docs", () => {
  expect(hover("texts").markdown).toContain("## API Functions");
  expect(shown(markdownIt.render(hover("texts").markdown))).toEqual(expect.arrayContaining(TEXTS));
  expect(hover("picked").markdown).toMatch(/^The default export\./);
  expect(hover("named").markdown).toMatch(/^Passed by name\./);
  expect(hover("second").markdown).toMatch(/^Second in line\./);
  expect(hover("tryOld").markdown).toMatch(/^The old way\. Returns errors instead of throwing\./);
});

test("the author's own comment is kept", () => {
  expect(hover("old")).toEqual({
    markdown: expect.stringMatching(/^The old way\./),
    tags: ["deprecated", "function"],
  });
});

test("TypeDoc lists functions and shows the same text, with no warning", async () => {
  scratch.write("typedoc.tsconfig.json", {
    compilerOptions: { module: "NodeNext", lib: ["ES2022"], skipLibCheck: true },
    files: ["dist/index.d.ts"],
  });
  const app = await Application.bootstrap({
    entryPoints: [join(scratch.folder, "dist/index.d.ts")],
    tsconfig: join(scratch.folder, "typedoc.tsconfig.json"),
    name: "texts",
    readme: "none",
    ignoredHighlightLanguages: ["descripex:contract"],
    disableSources: true,
    logLevel: "Warn",
  });
  const project = await app.convert();
  app.validate(project);
  await app.generateDocs(project, join(scratch.folder, "site"));
  expect([app.logger.errorCount, app.logger.warningCount]).toEqual([0, 0]);
  for (const [index, text] of TEXTS.entries()) {
    expect(project.getChildByName(NAMES[index]).kind).toBe(ReflectionKind.Function);
    const page = scratch.read(`site/functions/${NAMES[index]}.html`);
    const comment = page.slice(page.indexOf('class="tsd-comment'));
    expect(shown(comment).slice(0, 4)).toEqual(linesFor(text));
    const contract = [...comment.matchAll(/<pre><code[^>]*>(.*?)<\/code>/gs)].at(-1)[1];
    expect(JSON.parse(decode(contract.replace(/<[^>]*>/g, ""))).description).toBe(text);
  }
  expect(shown(scratch.read("site/variables/texts.html"))).toEqual(expect.arrayContaining(TEXTS));
});
