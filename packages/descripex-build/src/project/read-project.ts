import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { readJson } from "../read-json.js";
import ts from "../typescript.cjs";
import { entryTargets, exportTargets } from "./package-exports.js";

/** A package as the compiler sees it. */
export interface Project {
  readonly folder: string;
  readonly packageJson: Readonly<Record<string, unknown>>;
  /** As the author wrote it. `program` has options of its own, to emit into memory. */
  readonly config: ts.ParsedCommandLine;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The package's own source files. */
  readonly sources: readonly ts.SourceFile[];
  /** Those that package.json exports, the main one first. */
  readonly entries: readonly ts.SourceFile[];
  readonly manifestFile: string;
}

export function readProject(path: string): Project {
  const packageJson = readJson(join(path, "package.json"));
  if (!isRecord(packageJson)) throw invalid(`${join(path, "package.json")} must hold an object.`);
  const folder = realpathSync(path);
  const written = readConfig(folder);
  const program = createProgram(written, {
    declaration: false,
    emitDeclarationOnly: false,
    inlineSourceMap: false,
    sourceMap: true,
    // Without these, a loose project's types would say that nothing is ever null.
    strictNullChecks: true,
    noImplicitAny: true,
    // Nothing is written there, but the compiler refuses to emit JavaScript over its source.
    outDir: written.options.outDir ?? join(folder, "dist"),
  });
  const sources = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith(".json"))
    .filter((file) => !program.isSourceFileFromExternalLibrary(file));
  const config = { ...written, fileNames: sources.map((file) => file.fileName) };
  const [manifestTarget] = exportTargets(packageJson, "./manifest.json");
  return {
    folder,
    packageJson,
    config,
    program,
    checker: program.getTypeChecker(),
    sources,
    entries: findEntries(folder, entryTargets(packageJson), config, sources),
    manifestFile: resolve(
      folder,
      manifestTarget ?? join(config.options.outDir ?? "dist", "manifest.json"),
    ),
  };
}

/** A program that emits on demand and leaves type errors to `tsc`. */
export function createProgram(config: ts.ParsedCommandLine, more: ts.CompilerOptions): ts.Program {
  const options: ts.CompilerOptions = {
    ...config.options,
    allowJs: true,
    noCheck: true,
    noEmit: false,
    noEmitOnError: false,
    composite: false,
    incremental: false,
    declarationMap: false,
    ...more,
  };
  return ts.createProgram({
    rootNames: config.fileNames,
    projectReferences: config.projectReferences,
    options,
  });
}

/** The files that `tsc` writes for a source file, where it writes them. */
export function outputsOf(
  config: ts.ParsedCommandLine,
  source: ts.SourceFile,
): { readonly script?: string; readonly types?: string } {
  if (config.options.noEmit) return {};
  const files = ts.getOutputFileNames(config, source.fileName, false).map((file) => resolve(file));
  const script = files.find((file) => /\.[cm]?jsx?$/.test(file));
  return {
    script: script === resolve(source.fileName) ? undefined : script,
    types: files.find((file) => /\.d\.[cm]?ts$/.test(file)),
  };
}

function readConfig(folder: string): ts.ParsedCommandLine {
  const file = ["tsconfig.build.json", "tsconfig.json", "jsconfig.json"]
    .map((name) => join(folder, name))
    .find(existsSync);
  if (file === undefined) {
    throw invalid(
      `${folder} has no tsconfig.json. Add one; for JavaScript, set "allowJs": true in it.`,
    );
  }
  const refuse = (diagnostic: ts.Diagnostic): never => {
    throw invalid(`${file}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, " ")}`);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const config = ts.getParsedCommandLineOfConfigFile(file, {}, host) as ts.ParsedCommandLine;
  ts.getConfigFileParsingDiagnostics(config).forEach(refuse);
  return config;
}

function findEntries(
  folder: string,
  targets: readonly string[],
  config: ts.ParsedCommandLine,
  sources: readonly ts.SourceFile[],
): ts.SourceFile[] {
  if (targets.length === 0) throw invalid('package.json has no entry. Add "exports" or "main".');
  const sourceOf = new Map<string | undefined, ts.SourceFile>();
  for (const source of sources) {
    const { script, types } = outputsOf(config, source);
    for (const file of [resolve(source.fileName), script, types]) sourceOf.set(file, source);
  }
  const entries = targets.flatMap((target) => sourceOf.get(resolve(folder, target)) ?? []);
  if (entries.length > 0) return [...new Set(entries)];
  throw invalid(
    `No source file compiles to ${targets[0]}, the entry in package.json. ` +
      'Make it agree with "rootDir", "outDir" and "include" in tsconfig.json.',
  );
}

function invalid(message: string): ApiError {
  return new ApiError("invalid_package", message);
}
