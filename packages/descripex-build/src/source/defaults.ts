import ts from "../typescript.cjs";
import { keyOf, symbolOf, unwrap } from "./follow.js";
import { readKeys } from "./keys.js";
import type { CodeParam } from "./params.js";
import { readSignatures } from "./signature.js";

/** A default in a function's code. */
export interface CodeDefault {
  /** The position of its param. */
  readonly param: number;
  /** The keys that lead to it inside that param. */
  readonly keys: readonly string[];
  readonly value: ts.Expression;
  /** It calls nothing, so it is the same every time. */
  readonly isConstant: boolean;
}

/**
 * The defaults of params and of their keys: those in the param list, and those that the body's own
 * statements give with `const { key = 1 } = param` or `const key = param.key ?? 1`. One that needs
 * the function's scope is left out, as it has no value outside a call.
 */
export function findDefaults(
  checker: ts.TypeChecker,
  fn: ts.FunctionLikeDeclaration,
): CodeDefault[] {
  const params = fn.parameters.filter(({ name }) => keyOf(name) !== "this");
  const signature = checker.getSignatureFromDeclaration(fn);
  const code = signature && readSignatures(checker, [signature]);
  const found = new Map<string, CodeDefault>();

  function add(param: number, keys: readonly string[], value: ts.Expression | undefined): void {
    const id = JSON.stringify([param, keys]);
    if (value === undefined || found.has(id) || needsScope(checker, value)) return;
    // `fee ?? 0` on a required `number | null` is no default, as the caller cannot leave it out.
    if (isRequired(checker, code?.params[param], keys)) return;
    found.set(id, { param, keys, value, isConstant: !contains(value, ts.isCallLikeExpression) });
  }

  function addPattern(param: number, keys: readonly string[], pattern: ts.BindingName): void {
    if (!ts.isObjectBindingPattern(pattern)) return;
    for (const element of pattern.elements) {
      const key = keyOf(element.propertyName ?? element.name);
      if (key === undefined || element.dotDotDotToken) continue;
      add(param, [...keys, key], element.initializer);
      addPattern(param, [...keys, key], element.name);
    }
  }

  function placeOf(expression: ts.Node): [number, ...string[]] | undefined {
    const node = unwrap(expression);
    if (ts.isPropertyAccessExpression(node)) {
      const owner = placeOf(node.expression);
      return owner && [...owner, node.name.text];
    }
    const index = params.findIndex(
      ({ name }) => ts.isIdentifier(node) && keyOf(name) === node.text,
    );
    return index === -1 ? undefined : [index];
  }

  for (const [index, param] of params.entries()) {
    add(index, [], param.initializer);
    addPattern(index, [], param.name);
  }
  const statements = fn.body && ts.isBlock(fn.body) ? [...fn.body.statements] : [];
  for (const { declarationList } of statements.filter(ts.isVariableStatement)) {
    for (const { name, initializer } of declarationList.declarations) {
      if (initializer === undefined) continue;
      const hasFallback =
        ts.isBinaryExpression(initializer) &&
        initializer.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
      const place = placeOf(hasFallback ? initializer.left : initializer);
      if (place === undefined) continue;
      const [param, ...keys] = place;
      if (hasFallback) add(param, keys, initializer.right);
      addPattern(param, keys, name);
    }
  }
  return [...found.values()];
}

function isRequired(
  checker: ts.TypeChecker,
  place: Pick<CodeParam, "types" | "isOptional"> | undefined,
  [key, ...rest]: readonly string[],
): boolean {
  if (place === undefined || place.types.length === 0) return false;
  if (key === undefined) return !place.isOptional;
  return isRequired(checker, readKeys(checker, place.types).keys.get(key), rest);
}

function needsScope(checker: ts.TypeChecker, value: ts.Expression): boolean {
  return contains(value, (node) => {
    if (ts.isFunctionLike(node) || ts.isAwaitExpression(node)) return true;
    if (node.kind === ts.SyntaxKind.ThisKeyword) return true;
    const declaration = ts.isIdentifier(node) && symbolOf(checker, node)?.valueDeclaration;
    if (!declaration || ts.isObjectLiteralElement(declaration)) return false;
    if (declaration.getSourceFile() !== value.getSourceFile()) return false;
    const isScope = (each: ts.Node): boolean => ts.isFunctionLike(each) || ts.isBlock(each);
    return ts.findAncestor(declaration.parent, isScope) !== undefined;
  });
}

function contains(node: ts.Node, matches: (node: ts.Node) => boolean): boolean {
  return matches(node) || ts.forEachChild(node, (child) => contains(child, matches)) === true;
}
