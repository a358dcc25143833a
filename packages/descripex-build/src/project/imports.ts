import { isUnknown } from "../source/follow.js";
import ts from "../typescript.cjs";
import type { Project } from "./read-project.js";

/** What one source file takes from the package's others. */
export interface Imports {
  readonly bySpecifier: ReadonlyMap<string, ts.SourceFile>;
  /** Names that the other file does not export. */
  readonly missing: readonly ts.ImportSpecifier[];
}

export function readImports({ checker, sources }: Project): Map<ts.SourceFile, Imports> {
  const own = new Set<ts.Node>(sources);

  function importsOf(file: ts.SourceFile): Imports {
    const bySpecifier = new Map<string, ts.SourceFile>();
    const missing: ts.ImportSpecifier[] = [];
    const visit = (node: ts.Node): void => {
      const specifier = specifierOf(node);
      const target = specifier && checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (specifier && target && own.has(target)) {
        bySpecifier.set(specifier.text, target as ts.SourceFile);
        const names = ts.isImportDeclaration(node) && node.importClause?.namedBindings;
        if (names && ts.isNamedImports(names)) {
          missing.push(...names.elements.filter(({ name }) => isUnknown(checker, name)));
        }
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
    return { bySpecifier, missing };
  }

  return new Map(sources.map((file) => [file, importsOf(file)]));
}

/** The module that a node imports, re-exports or requires. */
export function specifierOf(node: ts.Node): ts.StringLiteralLike | undefined {
  let specifier: ts.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
    specifier = node.moduleSpecifier;
  } else if (ts.isExternalModuleReference(node)) {
    specifier = node.expression;
  } else if (ts.isCallExpression(node)) {
    const { expression } = node;
    const isRequire = ts.isIdentifier(expression) && expression.text === "require";
    if (isRequire || expression.kind === ts.SyntaxKind.ImportKeyword) specifier = node.arguments[0];
  }
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** A file and all that it imports, directly or not. */
export function reachedFrom(
  entry: ts.SourceFile,
  imports: ReadonlyMap<ts.SourceFile, Imports>,
): Set<ts.SourceFile> {
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const next of imports.get(file)?.bySpecifier.values() ?? []) reached.add(next);
  }
  return reached;
}
