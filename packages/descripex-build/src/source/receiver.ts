import ts from "../typescript.cjs";
import { follow, hasBody } from "./follow.js";
import { membersOf } from "./keys.js";

/** The type that a signature demands of `this`, unless any will do. */
export function requiredThis(
  checker: ts.TypeChecker,
  signature: ts.Signature,
): ts.Type | undefined {
  const type = signature.thisParameter && checker.getTypeOfSymbol(signature.thisParameter);
  const { Any, Unknown, VoidLike } = ts.TypeFlags;
  const isFree = (each: ts.Type): boolean => (each.flags & (Any | Unknown | VoidLike)) !== 0;
  return type && !membersOf(checker, type).some(isFree) ? type : undefined;
}

/** The keys that a function needs of its `this`, as far as its source or its type shows. */
export function keysOfThis(checker: ts.TypeChecker, expression: ts.Node): string[] {
  const fn = follow(checker, expression);
  if (hasBody(fn)) return ts.isArrowFunction(fn) ? [] : keysReadIn(fn.body as ts.Node);
  // A method of a class from elsewhere has no body to read. It needs an instance, which has it too.
  if (ts.isMethodDeclaration(fn) && !(ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Static)) {
    return checker
      .getTypeAtLocation(fn.parent)
      .getProperties()
      .map((key) => key.name);
  }
  const signatures = checker.getTypeAtLocation(expression).getCallSignatures();
  return signatures
    .flatMap((signature) => requiredThis(checker, signature)?.getProperties() ?? [])
    .filter((key) => !(key.flags & ts.SymbolFlags.Optional))
    .map((key) => key.name);
}

function keysReadIn(node: ts.Node): string[] {
  if ((ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isClassLike(node)) return [];
  if (node.kind === ts.SyntaxKind.ThisKeyword) {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent))
      return parent.questionDotToken ? [] : [parent.name.text];
    const pattern = ts.isVariableDeclaration(parent) ? parent.name : undefined;
    if (!pattern || !ts.isObjectBindingPattern(pattern)) return [];
    return pattern.elements.map((each) => (each.propertyName ?? each.name).getText());
  }
  const keys: string[] = [];
  ts.forEachChild(node, (child) => {
    keys.push(...keysReadIn(child));
  });
  return keys;
}
