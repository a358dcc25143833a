import ts from "../typescript.cjs";
import { keyOf } from "./follow.js";
import { isAbsent, membersOf } from "./keys.js";

/** One position in a function's params, across its overloads. */
export interface CodeParam {
  /** What the overloads call it, the fullest first. Empty when it is destructured. */
  readonly names: readonly string[];
  /** Empty when the source gives it no type. */
  readonly types: readonly ts.Type[];
  /** A call by name may leave it out, even before a required param, as it takes `undefined`. */
  readonly isOptional: boolean;
  readonly isRest: boolean;
  /** The keys that it destructures, unless it also takes the rest of them. */
  readonly patternKeys?: readonly string[] | undefined;
}

/** The params of one overload, as an editor shows them. `isOptional` is the `?` alone. */
export function readParams(
  checker: ts.TypeChecker,
  signature: ts.Signature,
): (CodeParam & { readonly takesUndefined?: boolean })[] {
  return signature.parameters.flatMap((symbol) => {
    const param = readParam(checker, symbol);
    const spread = param.isRest ? spreadTuple(checker, checker.getTypeOfSymbol(symbol)) : undefined;
    return spread ?? { ...param, takesUndefined: takesUndefined(checker, symbol) };
  });
}

// A wrapper such as `memoize(fn)` takes `...args`, whose tuple type has the names of the real params.
function spreadTuple(checker: ts.TypeChecker, type: ts.Type): CodeParam[] | undefined {
  if (!checker.isTupleType(type)) return undefined;
  const { elementFlags, labeledElementDeclarations: labels } = (type as ts.TupleTypeReference)
    .target;
  const elements = checker.getTypeArguments(type as ts.TupleTypeReference);
  const params = elementFlags.map((flags, index): CodeParam | undefined => {
    const [label, isRest] = [labels?.[index], (flags & ts.ElementFlags.Variable) !== 0];
    if (label === undefined || (isRest && index < elementFlags.length - 1)) return undefined;
    const name = keyOf(label.name);
    const type = isRest ? label.type && checker.getTypeFromTypeNode(label.type) : elements[index];
    const isTyped = type !== undefined && !(ts.isParameter(label) && isUntyped(checker, label));
    return {
      names: name === undefined ? [] : [name],
      types: isTyped ? [type] : [],
      isOptional: (flags & ts.ElementFlags.Optional) !== 0,
      isRest,
    };
  });
  return params.every((param) => param !== undefined) ? params : undefined;
}

function readParam(checker: ts.TypeChecker, symbol: ts.Symbol): CodeParam {
  const type = checker.getTypeOfSymbol(symbol);
  const node = symbol.valueDeclaration;
  if (node === undefined || !ts.isParameter(node)) {
    // The compiler made it up, spreading a tuple type. Its own printing knows the marks.
    const printed = checker.symbolToParameterDeclaration(symbol, undefined, undefined);
    const isRest = printed?.dotDotDotToken !== undefined;
    return { names: [symbol.name], types: [type], isOptional: !!printed?.questionToken, isRest };
  }
  const name = keyOf(node.name);
  return {
    names: name === undefined ? [] : [name],
    types: isUntyped(checker, node) ? [] : [type],
    isOptional: checker.isOptionalParameter(node),
    isRest: node.dotDotDotToken !== undefined,
    patternKeys: patternKeysOf(node.name),
  };
}

function patternKeysOf(name: ts.BindingName): string[] | undefined {
  if (!ts.isObjectBindingPattern(name)) return undefined;
  const keys = name.elements.map((each) =>
    each.dotDotDotToken ? undefined : keyOf(each.propertyName ?? each.name),
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

function takesUndefined(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  const node = symbol.valueDeclaration;
  if (node && ts.isParameter(node) && node.initializer) return true;
  return membersOf(checker, checker.getTypeOfSymbol(symbol)).some(
    (member) => member.flags & ts.TypeFlags.VoidLike,
  );
}

function isUntyped(checker: ts.TypeChecker, node: ts.ParameterDeclaration): boolean {
  return !(node.type ?? ts.getJSDocType(node)) && saysNothing(checker, node);
}

// The compiler infers a type from a default, but `null`, `[]` and `{}` only mean "none yet".
function saysNothing(
  checker: ts.TypeChecker,
  node: ts.ParameterDeclaration | ts.BindingElement,
): boolean {
  const { name, initializer } = node;
  const type = checker.getTypeAtLocation(node);
  if (!ts.isIdentifier(name)) {
    const parts = [...name.elements].filter(ts.isBindingElement);
    if (parts.some((part) => saysNothing(checker, part))) return true;
  }
  const isEmptyObject =
    initializer && ts.isObjectLiteralExpression(initializer) && initializer.properties.length === 0;
  if (isEmptyObject && type.getProperties().length === 0) return true;
  const item = checker.isArrayType(type) ? type.getNumberIndexType() : type;
  return membersOf(checker, item ?? type).every(
    (member) => isAbsent(member) || member.flags & (ts.TypeFlags.Any | ts.TypeFlags.Null),
  );
}
