import { join } from "node:path";
import { apiOf } from "@x/descripex";
import { transferModule } from "@x/transfer";
import MarkdownIt from "markdown-it";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { outside } from "./outside.js";

const SOURCE = `import { parseLog, tryParseLog } from "@x/transfer";
parseLog({});
tryParseLog({});
`;
const { folder, write, install } = outside(["@x/descripex", "@x/evm", "@x/transfer"]);
const file = join(folder, "use.ts");
let service;

beforeAll(() => {
  write("package.json", '{ "type": "module" }');
  write("use.ts", SOURCE);
  install(["@x/transfer"]);
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
});

/** The lines that a reader sees in a hover, down to its code blocks. */
function hoverAt(position) {
  const { documentation } = service.getQuickInfoAtPosition(file, position);
  return new MarkdownIt()
    .parse(ts.displayPartsToString(documentation), {})
    .filter(({ type }) => type === "inline")
    .map(({ children }) => children.map(({ content }) => content).join(""));
}

test.each(["parseLog", "tryParseLog"])(
  "hovering over %s gives its description, params and errors",
  (name) => {
    const { description, params, errors } = apiOf(transferModule, name);
    for (const position of [SOURCE.indexOf(name), SOURCE.indexOf(`\n${name}(`) + 1]) {
      const lines = hoverAt(position);
      expect(lines.slice(0, 3)).toEqual([
        description,
        "Parameters",
        expect.stringContaining(`: ${params.log.description}`),
      ]);
      expect(lines[2]).toMatch(/^log\b/);
      for (const code of ["unknown_event", "decode_error", "invalid_log"]) {
        expect(lines).toContain(`${code}: ${errors[code]}`);
      }
    }
  },
);
