import ts from "../typescript.cjs";
import { follow, hasBody, keyOf } from "./follow.js";
import type { Site } from "./sites.js";

/** One position in a function's params, across its overloads. */
export interface CodeParam {
  /** What the overloads call it, the fullest first. Empty when it is destructured. */
  readonly names: readonly string[];
  /** Empty when the source gives it no type. */
  readonly types: readonly ts.Type[];
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

/** A function as the compiler sees it. */
export interface CodeFunction {
  readonly signatures: readonly ts.Signature[];
  readonly params: readonly CodeParam[];
}

/** `undefined` when the type has no call signature, as `any` has none. */
export function readFunction(checker: ts.TypeChecker, type: ts.Type): CodeFunction | undefined {
  const signatures = type.getCallSignatures();
  const fullestFirst = signatures.toSorted((a, b) => b.parameters.length - a.parameters.length);
  const params = fullestFirst[0]?.parameters.map((_, index): CodeParam => {
    const overloads = fullestFirst.flatMap(({ parameters }) => {
      const symbol = parameters[index];
      return symbol ? [readParam(checker, symbol)] : [];
    });
    return {
      names: overloads.flatMap((each) => each.names),
      types: overloads.flatMap((each) => each.types),
      isOptional: overloads.length < signatures.length || overloads.some((each) => each.isOptional),
      isRest: overloads.some((each) => each.isRest),
    };
  });
  return params && { signatures, params };
}

export function readParam(checker: ts.TypeChecker, symbol: ts.Symbol): CodeParam {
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
    types: isUntyped(checker, node, type) ? [] : [type],
    isOptional: checker.isOptionalParameter(node),
    isRest: node.dotDotDotToken !== undefined,
  };
}

/** The function with a body that an `api` call declares, if it is in the source. */
export function implementationOf(
  checker: ts.TypeChecker,
  site: Site,
): ts.FunctionLikeDeclaration | undefined {
  const argument = site.call.arguments[2];
  if (argument === undefined) return undefined;
  const [signature] = checker.getTypeAtLocation(argument).getCallSignatures();
  return [follow(checker, argument), signature?.declaration].find(
    (node): node is ts.FunctionLikeDeclaration => node !== undefined && hasBody(node),
  );
}

// Inside a call of `api`, a param without a type is `never`; elsewhere it is `any`.
function isUntyped(checker: ts.TypeChecker, node: ts.ParameterDeclaration, type: ts.Type): boolean {
  if (node.type ?? ts.getJSDocType(node)) return false;
  const { initializer } = node;
  const isEmptyObject =
    initializer && ts.isObjectLiteralExpression(initializer) && initializer.properties.length === 0;
  if (isEmptyObject && type.getProperties().length === 0) return true;
  const item = checker.isArrayType(type) ? type.getNumberIndexType() : type;
  return ((item ?? type).flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) !== 0;
}
