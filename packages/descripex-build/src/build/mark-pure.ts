import ts from "../typescript.cjs";
import { applyEdits, type Edit } from "./edit-text.js";

const MARK = "/* @__PURE__ */ ";

/**
 * Lets bundlers drop the named variables of a compiled file when nothing uses them. A mark covers
 * the call but not its arguments, and bundlers keep an argument that spreads or reads a property.
 * So a call whose arguments run no code moves inside a marked function.
 */
export function markPure(source: string, names: ReadonlySet<string>): string {
  const file = ts.createSourceFile("script.js", source, ts.ScriptTarget.Latest);
  const edits: Edit[] = [];
  const insert = (at: number, text: string): number => edits.push({ start: at, end: at, text });
  for (const { declarationList } of file.statements.filter(ts.isVariableStatement)) {
    for (const { name, initializer: call } of declarationList.declarations) {
      if (!ts.isIdentifier(name) || !names.has(name.text)) continue;
      // A call without arguments is the wrapper from an earlier run.
      if (!call || !ts.isCallExpression(call) || call.arguments.length === 0) continue;
      const start = call.getStart(file);
      const mark = /[@#]__PURE__/.test(source.slice(call.pos, start)) ? "" : MARK;
      const holds = (matches: (node: ts.Node) => boolean): boolean =>
        call.arguments.some((argument) => evaluates(argument, matches));
      const isWrapped = holds(mayBeKept) && !holds(runsCode);
      insert(start, isWrapped ? `${mark}(() => ` : mark);
      if (isWrapped) insert(call.end, ")()");
    }
  }
  return applyEdits(source, edits);
}

function evaluates(node: ts.Node, matches: (node: ts.Node) => boolean): boolean {
  if (ts.isFunctionLike(node)) return false;
  return matches(node) || ts.forEachChild(node, (child) => evaluates(child, matches)) === true;
}

function mayBeKept(node: ts.Node): boolean {
  return [
    ts.isSpreadAssignment,
    ts.isSpreadElement,
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isTemplateExpression,
    ts.isBinaryExpression,
  ].some((is) => is(node));
}

function runsCode(node: ts.Node): boolean {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken;
  }
  return (
    (node.kind >= FirstAssignment && node.kind <= LastAssignment) ||
    ts.isCallOrNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isDeleteExpression(node)
  );
}
