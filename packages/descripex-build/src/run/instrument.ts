import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Imports, specifierOf } from "../project/imports.js";
import type { Project } from "../project/read-project.js";
import type { CodeDefault } from "../source/defaults.js";
import { isUnknown } from "../source/follow.js";
import { listedEntries } from "../source/locate.js";
import type { Site } from "../source/sites.js";
import ts from "../typescript.cjs";
import { type Script, TRACER, type Tracer } from "./protocol.js";

const { factory } = ts;

/** A script with its source map. */
export interface Compiled extends Script {
  readonly map: string;
}

/** Gives a function that compiles a source file, in memory, to code that reports to the tracer. */
export function instrumenter(
  { program, checker }: Project,
  sites: readonly Site[],
  defaults: readonly (readonly CodeDefault[])[],
): (file: ts.SourceFile, imports: Imports) => Compiled {
  const replacements = new Map<ts.Node, (node: ts.Node) => ts.Node | undefined>();
  const offers = new Map<ts.SourceFile, ts.Statement[]>();
  for (const [id, site] of sites.entries()) {
    replacements.set(site.call.expression, (callee) => trace("at", [id], callee as ts.Expression));
    for (const [index, { value }] of (defaults[id] ?? []).entries()) {
      const read = factory.createArrowFunction(
        undefined,
        undefined,
        [],
        undefined,
        undefined,
        value,
      );
      const statements = offers.get(value.getSourceFile()) ?? [];
      statements.push(factory.createExpressionStatement(trace("offer", [id, index], read)));
      offers.set(value.getSourceFile(), statements);
    }
    // An entry that names nothing is reported later. Left in, it would hide every other fault.
    for (const entry of site.kind === "defineModule" ? listedEntries(checker, site) : []) {
      const value = ts.isPropertyAssignment(entry) ? entry.initializer : entry.name;
      if (value && ts.isIdentifier(value) && isUnknown(checker, value)) {
        replacements.set(entry, () => undefined);
      }
    }
  }

  const addTracing: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
    const visit = (node: ts.Node): ts.Node | undefined =>
      replacements.has(node)
        ? replacements.get(node)?.(node)
        : ts.visitEachChild(node, visit, context);
    const { statements } = ts.visitEachChild(file, visit, context);
    return factory.updateSourceFile(file, [...statements, ...(offers.get(file) ?? [])]);
  };

  return (file, imports) => {
    const format = formatOf(file, program.getCompilerOptions());
    const compiled = { format, source: "", map: "" };
    const write = (name: string, text: string): void => {
      compiled[name.endsWith(".map") ? "map" : "source"] = text;
    };
    program.emit(file, write, undefined, false, {
      before: [addTracing],
      after: [redirectImports(imports, format)],
    });
    return compiled;
  };
}

// Imports lead to the source files, so that nothing of an earlier build is ever loaded.
function redirectImports(
  { bySpecifier, missing }: Imports,
  format: Script["format"],
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node | undefined => {
      if (missing.includes(ts.getOriginalNode(node) as ts.ImportSpecifier)) return undefined;
      const specifier = specifierOf(node);
      // The compiler may have rewritten "./a.ts" as "./a.js".
      const target =
        specifier &&
        (bySpecifier.get(specifier.text) ?? bySpecifier.get(specifier.text.replace(/js$/, "ts")));
      if (!target) return ts.visitEachChild(node, visit, context);
      const path = resolve(target.fileName);
      const address = format === "module" ? pathToFileURL(path).href : path;
      const redirect = (child: ts.Node): ts.Node | undefined =>
        child === specifier ? factory.createStringLiteral(address) : visit(child);
      return ts.visitEachChild(node, redirect, context);
    };
    return ts.visitEachChild(file, visit, context);
  };
}

function formatOf(file: ts.SourceFile, { module }: ts.CompilerOptions): Script["format"] {
  const followsNode =
    module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (followsNode) return file.impliedNodeFormat === ts.ModuleKind.ESNext ? "module" : "commonjs";
  const isCommonJs = module === ts.ModuleKind.CommonJS || /\.c[jt]s$/.test(file.fileName);
  return isCommonJs || !ts.isExternalModule(file) ? "commonjs" : "module";
}

function trace(method: keyof Tracer, ids: readonly number[], last: ts.Expression): ts.Expression {
  return factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier(TRACER), method),
    undefined,
    [...ids.map((id) => factory.createNumericLiteral(id)), last],
  );
}
