import type ts from "../typescript.cjs";
import { follow, hasBody } from "./follow.js";
import { type CodeParam, readParams } from "./params.js";
import type { Site } from "./sites.js";

/** A function as the compiler sees it. */
export interface CodeFunction {
  readonly signatures: readonly ts.Signature[];
  readonly params: readonly CodeParam[];
}

/** `undefined` when the type has no call signature, as `any` has none. */
export function readFunction(checker: ts.TypeChecker, type: ts.Type): CodeFunction | undefined {
  return readSignatures(checker, type.getCallSignatures());
}

export function readSignatures(
  checker: ts.TypeChecker,
  signatures: readonly ts.Signature[],
): CodeFunction | undefined {
  const fullestFirst = signatures
    .map((signature) => readParams(checker, signature))
    .toSorted((a, b) => b.length - a.length);
  const params = fullestFirst[0]?.map((_, index): CodeParam => {
    const overloads = fullestFirst.flatMap((each) => each[index] ?? []);
    return {
      names: overloads.flatMap((each) => each.names),
      types: overloads.flatMap((each) => each.types),
      isOptional:
        overloads.length < signatures.length ||
        overloads.some((each) => each.isOptional || each.takesUndefined),
      isRest: overloads.some((each) => each.isRest),
      patternKeys: overloads[0]?.patternKeys,
    };
  });
  return params && { signatures, params };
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
