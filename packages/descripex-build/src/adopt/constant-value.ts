import { follow, keyOf } from "../source/follow.js";
import ts from "../typescript.cjs";

/** Stands for a value that only running the code could tell. */
export const UNKNOWN = Symbol("unknown");

const { SyntaxKind } = ts;
const KEYWORDS = new Map<ts.SyntaxKind, unknown>([
  [SyntaxKind.TrueKeyword, true],
  [SyntaxKind.FalseKeyword, false],
  [SyntaxKind.NullKeyword, null],
]);
const MAX_DEPTH = 32;

/** The value of an expression made of literals and of names for them. A part may be `UNKNOWN`. */
export function constantValue(checker: ts.TypeChecker, start: ts.Node, depth = 0): unknown {
  const node = follow(checker, start);
  const inner = (child: ts.Node): unknown => constantValue(checker, child, depth + 1);
  if (depth > MAX_DEPTH) return UNKNOWN;
  if (KEYWORDS.has(node.kind)) return KEYWORDS.get(node.kind);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(inner);
  if (ts.isPrefixUnaryExpression(node)) return unary(node.operator, inner(node.operand));
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.PlusToken) {
    const parts = [inner(node.left), inner(node.right)];
    return parts.every((part) => typeof part === "string") ? parts.join("") : UNKNOWN;
  }
  if (!ts.isObjectLiteralExpression(node)) return UNKNOWN;
  const entries: [string, unknown][] = [];
  for (const property of node.properties) {
    const key = keyOf(property.name);
    const spread = ts.isSpreadAssignment(property) ? inner(property.expression) : UNKNOWN;
    if (key !== undefined) entries.push([key, inner(property)]);
    else if (spread === UNKNOWN) return UNKNOWN;
    else entries.push(...Object.entries(spread ?? {}));
  }
  return Object.fromEntries(entries);
}

function unary(operator: ts.PrefixUnaryOperator, operand: unknown): unknown {
  if (typeof operand !== "number" && typeof operand !== "bigint") return UNKNOWN;
  // A minifier writes true as !0.
  if (operator === SyntaxKind.ExclamationToken) return !operand;
  return operator === SyntaxKind.MinusToken ? -operand : UNKNOWN;
}
