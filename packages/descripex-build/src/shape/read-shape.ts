import { isBuiltIn, isPrimitive, isPublic, membersOf } from "../source/keys.js";
import { readParams } from "../source/params.js";
import ts from "../typescript.cjs";
import {
  type Call,
  CONDITIONAL,
  type List,
  type Named,
  type ObjectShape,
  type Ref,
  type Shape,
} from "./shape.js";

type Refer = (type: ts.Type) => Ref;

const { TypeFlags } = ts;

/** The text of a type that has no parts, or `undefined`. */
export function leafOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  if (type.flags & TypeFlags.Any) return "any";
  if (type.isStringLiteral() || type.isNumberLiteral()) return JSON.stringify(type.value);
  if (type.flags & TypeFlags.ESSymbolLike) return "symbol";
  if (type.flags & TypeFlags.TemplateLiteral) {
    const { texts, types } = type as ts.TemplateLiteralType;
    const holes = types.map((hole) => `\${${leafOf(checker, hole) ?? "string"}}`);
    return `\`${texts.map((text, index) => text + (holes[index] ?? "")).join("")}\``;
  }
  const hasParts = TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Instantiable;
  if (!(type.flags & hasParts)) return checker.typeToString(type);
  const isPlainBuiltIn =
    isPlatformType(type) && !((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference);
  return isPlainBuiltIn ? type.symbol.name : undefined;
}

/** One level of a type. `refer` stands for each of its parts. */
export function shapeOf(checker: ts.TypeChecker, type: ts.Type, refer: Refer): Shape {
  if (type.isUnion()) return { kind: "union", of: type.types.map(refer) };
  if (type.isIntersection() && !type.types.every((part) => isPlainObject(checker, part))) {
    return { kind: "intersection", of: type.types.map(refer) };
  }
  if (type.flags & TypeFlags.TypeParameter) {
    const node = type.symbol?.declarations?.[0];
    const siblings = (node?.parent as ts.SignatureDeclaration | undefined)?.typeParameters;
    const place = Math.max(0, siblings?.indexOf(node as ts.TypeParameterDeclaration) ?? 0);
    const written = node && ts.isTypeParameterDeclaration(node) && node.constraint;
    const isOwn = written && checker.getTypeAtLocation(node) === type;
    const bound = isOwn ? checker.getTypeFromTypeNode(written) : type.getConstraint();
    return {
      kind: "variable",
      name: type.symbol?.name ?? "T",
      place,
      bound: bound ? refer(bound) : "unknown",
    };
  }
  if (type.flags & TypeFlags.Instantiable) return deferredOf(checker, type, refer);
  if (checker.isArrayType(type) || checker.isTupleType(type))
    return listOf(checker, type as ts.TypeReference, refer);
  if (isPlatformType(type)) {
    const { target } = type as ts.TypeReference;
    const of = checker
      .getTypeArguments(type as ts.TypeReference)
      .slice(0, target.typeParameters?.length ?? 0);
    return { kind: "named", name: type.symbol.name, of: of.map(refer) };
  }
  if (isGenericMapped(checker, type)) {
    return {
      kind: "named",
      name: type.aliasSymbol?.name ?? "a mapped type",
      of: (type.aliasTypeArguments ?? []).map(refer),
    };
  }
  return objectOf(checker, type, refer);
}

/** A signature: its params as a list, and its result. */
export function callOf(checker: ts.TypeChecker, signature: ts.Signature, refer: Refer): Call {
  const all = readParams(checker, signature);
  const fixed = all.filter((param) => !param.isRest);
  const gathered = all.find((param) => param.isRest);
  const restType = gathered?.types[0];
  const item =
    restType && (checker.getBaseConstraintOfType(restType) ?? restType).getNumberIndexType();
  const params: List = {
    kind: "list",
    of: fixed.map(({ types: [type] }) => (type ? refer(type) : "any")),
    least: fixed.findLastIndex((param) => !param.isOptional) + 1,
    ...(gathered && { rest: item ? refer(item) : "any" }),
  };
  return { params, result: refer(signature.getReturnType()) };
}

function listOf(checker: ts.TypeChecker, type: ts.TypeReference, refer: Refer): List {
  const items = checker.getTypeArguments(type);
  if (!checker.isTupleType(type)) {
    const isReadonly = type.symbol.name === "ReadonlyArray";
    return {
      kind: "list",
      of: [],
      least: 0,
      rest: refer(items[0] as ts.Type),
      ...(isReadonly && { readonly: true }),
    };
  }
  const { fixedLength, minLength, elementFlags, readonly } = (type as ts.TupleTypeReference).target;
  const rest = fixedLength < elementFlags.length ? items[fixedLength] : undefined;
  return {
    kind: "list",
    of: items.slice(0, fixedLength).map(refer),
    least: Math.min(minLength, fixedLength),
    ...(rest && { rest: refer(rest) }),
    ...(readonly && { readonly }),
  };
}

function objectOf(checker: ts.TypeChecker, type: ts.Type, refer: Refer): ObjectShape {
  const keys = type.getProperties().filter(isPublic);
  const optional = keys.filter((key) => key.flags & ts.SymbolFlags.Optional).map((key) => key.name);
  const index = type.getStringIndexType() ?? type.getNumberIndexType();
  const calls = type.getCallSignatures().map((signature) => callOf(checker, signature, refer));
  const name = (type.aliasSymbol ?? type.symbol)?.name;
  const refOf = (key: ts.Symbol): Ref =>
    key.flags & ts.SymbolFlags.Method && isBuiltIn(key)
      ? "a built-in method"
      : refer(checker.getTypeOfSymbol(key));
  return {
    kind: "object",
    ...(name && /^[A-Za-z$]/.test(name) && { name }),
    ...(keys.length > 0 && { keys: Object.fromEntries(keys.map((key) => [key.name, refOf(key)])) }),
    ...(optional.length > 0 && { optional }),
    ...(index && { index: refer(index) }),
    ...(calls.length > 0 && { calls }),
  };
}

function deferredOf(checker: ts.TypeChecker, type: ts.Type, refer: Refer): Shape {
  const named = (name: string, ...of: ts.Type[]): Named => ({
    kind: "named",
    name,
    of: of.map(refer),
    bounds: membersOf(checker, type)
      .filter((member) => member !== type)
      .map(refer),
  });
  if (type.flags & TypeFlags.Index) return named("keyof", (type as ts.IndexType).type);
  if (type.flags & TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    return named("ValueAt", objectType, indexType);
  }
  if (type.flags & TypeFlags.Conditional)
    return named(CONDITIONAL, (type as ts.ConditionalType).checkType);
  if (type.flags & TypeFlags.StringMapping)
    return named(type.symbol.name, (type as ts.StringMappingType).type);
  // What is left is `NoInfer<T>` and its kin, which mean their base type.
  return { kind: "union", of: [refer((type as ts.SubstitutionType).baseType)] };
}

function isPlatformType(type: ts.Type): boolean {
  const isDeclared = (type.symbol?.flags ?? 0) & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  return (type.flags & TypeFlags.Object) !== 0 && isDeclared !== 0 && isBuiltIn(type.symbol);
}

/** Such as `Partial<T>`, whose keys are not known yet. */
function isGenericMapped(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isMapped = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
  return isMapped && type.getProperties().length + checker.getIndexInfosOfType(type).length === 0;
}

function isPlainObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (isPrimitive(type) || !(type.flags & TypeFlags.Object) || isPlatformType(type)) return false;
  return !checker.isTupleType(type) && !isGenericMapped(checker, type);
}
