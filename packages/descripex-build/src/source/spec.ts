import ts from "../typescript.cjs";
import { readParams } from "./params.js";
import type { CodeFunction } from "./signature.js";

const printer = ts.createPrinter({ removeComments: true });

/** A type as its author would write it, with no path of this machine in it. */
function typeName(checker: ts.TypeChecker, type: ts.Type): string {
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags;
  const flags = NoTruncation | UseAliasDefinedOutsideCurrentScope;
  return withoutPaths(checker.typeToString(type, undefined, flags));
}

const shortNames = new WeakMap<ts.Type, string>();

/** The same, cut short by the compiler. To write out a large generic type in full takes long. */
export function shortTypeName(checker: ts.TypeChecker, type: ts.Type): string {
  const flags = ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const name = shortNames.get(type) ?? withoutPaths(checker.typeToString(type, undefined, flags));
  shortNames.set(type, name);
  return name;
}

/** `swapFee(amount: bigint, basisPoints?: number): bigint`, with `; ` between overloads. */
export function specOf(
  checker: ts.TypeChecker,
  code: Pick<CodeFunction, "signatures">,
  as: { readonly name: string; readonly paramNames: readonly string[]; readonly isTwin: boolean },
): string {
  return code.signatures.map(overload).join("; ");

  function overload(signature: ts.Signature): string {
    const node = signature.declaration;
    // An annotation keeps the names of aliases, but is wrong once type arguments are filled in.
    const written =
      node && !ts.isJSDocSignature(node) && checker.getSignatureFromDeclaration(node) === signature
        ? node
        : undefined;
    const params = readParams(checker, signature).map((param, index) => {
      const { names, types, isOptional, isRest } = param;
      const name = names[0] ?? as.paramNames[index] ?? `arg${index + 1}`;
      const own = signature.parameters[index]?.valueDeclaration as
        | ts.ParameterDeclaration
        | undefined;
      const isSpread = own?.dotDotDotToken !== undefined && !isRest;
      const annotation = written && !isSpread ? own?.type : undefined;
      const inferred = (): string =>
        types[0] ? typeName(checker, types[0]) : isRest ? "any[]" : "any";
      const type = annotation ? print(annotation) : inferred();
      if (isOptional) return `${name}?: ${type.replace(/ \| undefined$/, "")}`;
      return `${isRest ? "..." : ""}${name}: ${type}`;
    });
    const generics = (signature.typeParameters ?? []).map((each) => {
      const declaration = each.symbol.declarations?.[0];
      return declaration ? print(declaration) : typeName(checker, each);
    });
    const head = generics.length === 0 ? as.name : `${as.name}<${generics.join(", ")}>`;
    return `${head}(${params.join(", ")}): ${result(signature.getReturnType(), written?.type)}`;
  }

  function result(type: ts.Type, annotation: ts.TypeNode | undefined): string {
    const isUsable = annotation && !(as.isTwin && ts.isTypePredicateNode(annotation));
    const text = isUsable ? print(annotation) : typeName(checker, type);
    if (!as.isTwin) return text;
    const settled = checker.getAwaitedType(type) ?? type;
    if (type.getProperty("then") === undefined) return `Result<${text}>`;
    return `Promise<Result<${/^Promise<(.*)>$/.exec(text)?.[1] ?? typeName(checker, settled)}>>`;
  }
}

function print(node: ts.Node): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return withoutPaths(text.replace(/\s*\n\s*/g, " "));
}

function withoutPaths(type: string): string {
  return type.replace(/import\("[^"]*"(?:, \{[^)]*\})?\)(\.?)/g, (_, dot) => (dot ? "" : "module"));
}
