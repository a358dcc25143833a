import { writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import ts from "typescript";

const USERS = {
  "node16.mts": { module: "node16" },
  "bundler.ts": { module: "esnext", moduleResolution: "bundler" },
  // The first mode in which TypeScript knows that Node can require an ES module.
  "require.cts": { module: "node20" },
};

/** The faults that each kind of user's compiler finds in importing `entries`, or in our types. */
export function typeFaults(cwd, entries, scope) {
  const imports = entries.map((entry, n) => `export * as entry${n} from "${entry}";`).join("\n");
  return Object.entries(USERS).flatMap(([file, mode]) => {
    writeFileSync(join(cwd, file), imports);
    const json = { ...mode, strict: true, target: "es2022", types: [], noEmit: true };
    const { options } = ts.convertCompilerOptionsFromJson(json, cwd);
    const program = ts.createProgram([join(cwd, file)], options);
    return program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.endsWith(`/${file}`) || fileName.includes(`/${scope}/`))
      .flatMap((source) => program.getSemanticDiagnostics(source))
      .map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, "\n"))
      .map((text) => `${file}: ${text}`);
  });
}

export const toJavaScript = (code) =>
  ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ESNext });

/** The packages that `code` imports. */
export const packagesOf = (code) =>
  ts
    .preProcessFile(code)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((specifier) => !isBuiltin(specifier))
    .map((specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"));
