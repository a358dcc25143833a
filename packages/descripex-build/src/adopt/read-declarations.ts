import {
  api,
  buildManifest,
  type Declaration,
  defineModule,
  type Hints,
  isApiError,
  toResult,
} from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { manifestFaults } from "../manifest-faults.js";
import { declarationOf, follow } from "../source/follow.js";
import ts from "../typescript.cjs";
import { constantValue, UNKNOWN } from "./constant-value.js";
import type { Exported } from "./find-exports.js";
import { moduleOf, OPTIONS, resolveEntry } from "./load-types.js";
import type { Target } from "./locate-package.js";
import { commentOf, commentsOf } from "./read-docs.js";

const CONTRACT = /```descripex:contract\n(.*?)\n```/s;

/** The declaration that `descripex build` wrote into a function's doc comment. */
export function contractIn(
  checker: ts.TypeChecker,
  { name, symbol, type }: Exported,
): Hints | undefined {
  const own = type
    .getCallSignatures()
    .flatMap(({ declaration }) => (declaration && commentOf(declaration)) ?? []);
  const texts = [...commentsOf(checker, symbol), ...own].map((comment) =>
    comment.getText().replace(/\r?\n[ \t]*\* ?/g, "\n"),
  );
  const json = texts.map((text) => CONTRACT.exec(text)?.[1]).find(Boolean);
  if (json === undefined) return undefined;
  try {
    const hints: Hints = JSON.parse(json);
    const fn = {
      name,
      arity: 0,
      defaults: 0,
      signature: name,
      description: null,
      spec: null,
      hints,
    };
    const module = { module: name, namespace: null, description: null, functions: [fn] };
    const isSound = manifestFaults({ version: "1.0", modules: [module] }).length === 0;
    return isSound && hints.paramOrder.every((key) => Object.hasOwn(hints.params, key))
      ? hints
      : undefined;
  } catch {
    return undefined;
  }
}

/** The code of a package that uses descripex, parsed. Any other has no declarations to find. */
export function loadCode(target: Target): ts.Program | undefined {
  const { dependencies, peerDependencies, devDependencies } = target.packageJson;
  const needs = Object.keys(Object.assign({}, dependencies, peerDependencies, devDependencies));
  const entry = resolveEntry(target.specifier, target.from, { noDtsResolution: true });
  if (entry === undefined) return undefined;
  const isUser =
    needs.some((name) => /(^|\/)descripex$/.test(name)) ||
    ts.sys.readFile(entry)?.includes("descripex");
  if (!isUser) return undefined;

  const options = {
    ...OPTIONS,
    allowJs: true,
    noDtsResolution: true,
    noLib: true,
    lib: undefined,
    maxNodeModuleJsDepth: 10,
  };
  return ts.createProgram([entry], options);
}

/**
 * The `api` declarations of a package's exports, by name, read from its code without running it.
 * One that is computed cannot be read so. It still wins once `adopt` has the function itself.
 */
export function declarationsIn(program: ts.Program): Map<string, Hints> {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(program.getRootFileNames()[0] as string);
  const module = file && moduleOf(checker, file);
  // In `api("…", {}, fn);` as a statement, it is `fn` that the package exports.
  const marked = new Map<ts.Node, ts.CallExpression>();
  const statements = program.getSourceFiles().flatMap((each) => [...each.statements]);
  for (const { expression: call } of statements.filter(ts.isExpressionStatement)) {
    if (!ts.isCallExpression(call) || call.arguments[2] === undefined) continue;
    marked.set(follow(checker, call.arguments[2]), call);
  }

  const made = new Map<ts.Node, CallableFunction | undefined>();
  function standIn(start: ts.Node): CallableFunction | undefined {
    const node = follow(checker, start);
    if (made.has(node)) return made.get(node);
    made.set(node, undefined);
    made.set(node, fromCall(marked.get(node) ?? node));
    return made.get(node);
  }

  // A minifier renames `api`, so a call is known by its arguments.
  function fromCall(call: ts.Node): CallableFunction | undefined {
    if (!ts.isCallExpression(call)) return undefined;
    const [first, second, third] = call.arguments;
    const wrapped = follow(checker, call.expression);
    if (first === undefined) return ts.isArrowFunction(wrapped) ? standIn(wrapped.body) : undefined;
    if (second === undefined) {
      const original = /toResult/.test(call.expression.getText()) ? standIn(first) : undefined;
      return original && toResult(original as () => void);
    }
    return third && declare(constantValue(checker, first), constantValue(checker, second));
  }

  const functions = (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
    const node = declarationOf(checker, symbol);
    return [symbol.name, node && standIn(node)];
  });
  const [entries] = buildManifest([
    defineModule({ name: "Code", functions: Object.fromEntries(functions) }),
  ]).modules;
  return new Map(entries?.functions.flatMap(({ name, hints }) => (hints ? [[name, hints]] : [])));
}

function declare(description: unknown, declaration: unknown): CallableFunction | undefined {
  if (typeof description !== "string" || !isRecord(declaration)) return undefined;
  try {
    return api(description, withoutComputed(declaration) as Declaration, () => {});
  } catch (error) {
    if (isApiError(error)) return undefined;
    throw error;
  }
}

// The types can stand in for a computed schema, and an example is no loss. Any other unknown part
// may hide a `secret` mark, so it stays, and `api` refuses the declaration.
function withoutComputed(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const isSpare = (key: string): boolean =>
    ["schema", "default", "example", "examples"].includes(key);
  const kept = Object.entries(value).filter(([key, part]) => !(isSpare(key) && holdsUnknown(part)));
  return Object.fromEntries(kept.map(([key, part]) => [key, withoutComputed(part)]));
}

function holdsUnknown(value: unknown): boolean {
  return (
    value === UNKNOWN ||
    (typeof value === "object" && Object.values(value ?? {}).some(holdsUnknown))
  );
}
