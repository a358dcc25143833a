import { dirname, join } from "node:path";
import { ApiError } from "@x/descripex";
import ts from "../typescript.cjs";
import { findInstalled, type Target, typesPackageOf } from "./locate-package.js";

/** A package's types, as the compiler sees them. */
export interface Types {
  readonly program: ts.Program;
  /** What an import of the package gives. */
  readonly module: ts.Symbol;
  /** It has no declaration files, so its types are those of the JSDoc in its code. */
  readonly isScript: boolean;
}

// The bundler's rules follow `exports`, and also forgive the paths without an extension that many
// declaration files have.
export const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ["node"],
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
  strict: true,
  noEmit: true,
};

// Without Node's types, `string | Buffer` would collapse to `any`.
const NODE_STAND_IN = "interface Buffer<T = unknown> extends Uint8Array {}";

/** Reads the declarations of a package, or else of its `@types` package. It runs no code. */
export function loadTypes(target: Target): Types {
  const entry = typesEntry(target);
  const isScript = /\.[cm]?jsx?$/.test(entry);
  const options = { ...OPTIONS, allowJs: isScript, maxNodeModuleJsDepth: isScript ? 10 : 0 };
  const host = ts.createCompilerHost(options, true);
  const standIn = join(dirname(ts.getDefaultLibFilePath(options)), "lib.node-stand-in.d.ts");
  const { getSourceFile } = host;
  host.getSourceFile = (file, version, ...rest) =>
    join(file) === standIn
      ? ts.createSourceFile(file, NODE_STAND_IN, version, true)
      : getSourceFile(file, version, ...rest);

  const create = (rootNames: string[], oldProgram?: ts.Program): ts.Program =>
    ts.createProgram({ rootNames, options, host, oldProgram });
  let program = create([entry, standIn]);
  if (program.getSourceFiles().some((file) => file.fileName.includes("/@types/node/"))) {
    program = create([entry], program);
  }
  const file = program.getSourceFile(entry);
  const [broken] = file ? program.getSyntacticDiagnostics(file) : [];
  if (broken) {
    const { line } = broken.file.getLineAndCharacterOfPosition(broken.start);
    throw invalid(
      `${entry}:${line + 1}: ${ts.flattenDiagnosticMessageText(broken.messageText, " ")}`,
    );
  }
  const checker = program.getTypeChecker();
  const module =
    (file && moduleOf(checker, file)) ??
    checker.getAmbientModules().find(({ name }) => name === JSON.stringify(target.name));
  if (module === undefined) throw isScript ? untyped(target) : invalid(`${entry} exports nothing.`);
  return { program, module, isScript };
}

/** The symbol of a file that is an ES module or a CommonJS one. */
export function moduleOf(checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol | undefined {
  // The checker's public way knows only ES modules.
  return checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
}

/** The error for a package that says nothing of its functions. */
export function untyped({ name, packageJson }: Target): ApiError {
  const types = typesPackageOf(String(packageJson.name ?? name));
  return invalid(`${name} has no types to read. If ${types} exists, install it too.`);
}

/** The file that an import of the package leads to: one of types if there is one, else its code. */
export function resolveEntry(
  specifier: string,
  from: string,
  more: ts.CompilerOptions = {},
): string | undefined {
  const options = { ...OPTIONS, allowJs: true, ...more };
  for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const) {
    const importer = join(from, "importer.ts");
    const found = ts.resolveModuleName(
      specifier,
      importer,
      options,
      ts.sys,
      undefined,
      undefined,
      mode,
    );
    if (found.resolvedModule) return found.resolvedModule.resolvedFileName;
  }
  return undefined;
}

function typesEntry(target: Target): string {
  const { name, specifier, from } = target;
  const own = resolveEntry(specifier, from);
  const isTyped = (file: string | undefined): file is string => /\.[cm]?tsx?$/.test(file ?? "");
  if (isTyped(own)) return own;
  // Many packages keep `types` beside an `exports` that does not lead to it.
  const legacy =
    own &&
    resolveEntry(specifier === name && from === target.folder ? "./" : specifier, from, {
      resolvePackageJsonExports: false,
    });
  if (isTyped(legacy)) return legacy;
  const typesPackage = typesPackageOf(name);
  const separate = findInstalled(typesPackage, from) && resolveEntry(typesPackage, from);
  if (isTyped(separate)) return separate;
  if (own !== undefined) return own;
  throw invalid(
    `${name} leads to no file. Check the path against "exports" in ${join(target.folder, "package.json")}, and that the package is built.`,
  );
}

function invalid(message: string): ApiError {
  return new ApiError("invalid_package", message);
}
