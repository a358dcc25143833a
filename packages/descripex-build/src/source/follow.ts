import ts from "../typescript.cjs";

/** An expression without the parentheses and type assertions around it. */
export function unwrap(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export function isWrapper(node: ts.Node): node is ts.Node & { readonly expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** What an expression or a declaration stands for, through names, imports and properties. */
export function follow(checker: ts.TypeChecker, start: ts.Node): ts.Node {
  const seen = new Set<ts.Node>();
  let node = unwrap(start);
  while (!seen.has(node)) {
    seen.add(node);
    node = unwrap(step(checker, node) ?? node);
  }
  return node;
}

/** The declaration behind a symbol: of an overloaded function, the one with the body. */
export function declarationOf(
  checker: ts.TypeChecker,
  symbol: ts.Symbol | undefined,
): ts.Node | undefined {
  const target = symbol && withoutAlias(checker, symbol);
  return target?.declarations?.find(hasBody) ?? target?.valueDeclaration;
}

export function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** Whether a name stands for nothing. */
export function isUnknown(checker: ts.TypeChecker, name: ts.Identifier): boolean {
  const symbol = symbolOf(checker, name);
  return symbol === undefined || checker.isUnknownSymbol(withoutAlias(checker, symbol));
}

/** The symbol that a name refers to. In `{ fee }` that is the variable, and not the property. */
export function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

/** The key of a property or a binding, unless it is computed. */
export function keyOf(name: ts.Node | undefined): string | undefined {
  if (name === undefined) return undefined;
  const isPlain =
    ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name);
  return isPlain ? name.text : undefined;
}

function step(checker: ts.TypeChecker, node: ts.Node): ts.Node | undefined {
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
    return declarationOf(checker, symbolOf(checker, node));
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  return ts.isExportAssignment(node) ? node.expression : undefined;
}

function withoutAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
