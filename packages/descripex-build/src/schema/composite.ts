import { BYTES_SCHEMA, CLASS_KEYWORD } from "@x/descripex/toolkit";
import { isAbsent, isBuiltIn, isPublic } from "../source/keys.js";
import ts from "../typescript.cjs";
import type { Draft } from "./draft.js";
import { objectSchema } from "./object.js";
import { type Fields, NotJson, type Walk } from "./walk.js";

/** The schema of a type that is neither a primitive nor a union. */
export function compositeSchema(
  walk: Walk,
  type: ts.Type,
  path: string,
  fields: Fields | undefined,
): Draft | NotJson {
  const { checker, side } = walk;
  // In an intersection with an array or with bytes, the other parts are a brand.
  const parts = type.isIntersection() ? type.types : [type];
  for (const part of side === "output"
    ? parts.flatMap((each) => withCollectionBase(checker, each))
    : parts) {
    const name = isBuiltIn(part.symbol) ? part.symbol.name : "";
    if (name === "Uint8Array" || (/^(Array)?Buffer$/.test(name) && side === "output"))
      return BYTES_SCHEMA;
    if (name === "Date") return { type: "string", format: "date-time", [CLASS_KEYWORD]: name };
    if (name === "URL") return { type: "string", format: "uri", [CLASS_KEYWORD]: name };
    if (/^(Readonly)?(Set|Map)$/.test(name)) {
      return collectionSchema(walk, part as ts.TypeReference, path);
    }
    if (checker.isTupleType(part)) return tupleSchema(walk, part as ts.TupleTypeReference, path);
    const takesArray = side === "input" && (name === "Iterable" || name === "ArrayLike");
    if (takesArray || checker.isArrayType(part)) {
      return arraySchema(
        walk,
        checker.getTypeArguments(part as ts.TypeReference).slice(0, 1),
        path,
      );
    }
    const item = checker.isArrayLikeType(part) ? part.getNumberIndexType() : undefined;
    // A type that maps a generic tuple is an array, though the compiler cannot yet say of what.
    const isMapped = ((part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
    if (isMapped && isBuiltIn(part.getProperty("flatMap"))) return { type: "array" };
    if (item && side === "output") return arraySchema(walk, [item], path);
  }
  const toJSON = side === "output" ? type.getProperty("toJSON") : undefined;
  const [serialise] = toJSON ? checker.getTypeOfSymbol(toJSON).getCallSignatures() : [];
  if (serialise) return walk.value([serialise.getReturnType()], path);
  const isInstance = parts.some((part) => (part.symbol?.flags ?? 0) & ts.SymbolFlags.Class);
  const isError = isBuiltIn(type.getProperty("stack"));
  if (isError || isFunction(type)) return walk.refuse(type, path);
  if (!isInstance) {
    const object = objectSchema(walk, type, path, fields);
    return object instanceof NotJson && side === "input"
      ? (primitivesOf(checker, type) ?? object)
      : object;
  }
  const data = side === "output" ? openData(type) : [];
  return data.length > 0 ? objectSchema(walk, type, path, fields, data) : walk.refuse(type, path);
}

/** A type, after the `Set` or `Map` that it extends: as a result, it is one. */
function withCollectionBase(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const declared = (type as ts.TypeReference).target ?? type;
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return [...bases.filter((base) => /^(Set|Map)$/.test(base.symbol?.name ?? "")), type];
}

/** JSON has no object with methods, but a number or a string may have those that are asked for. */
function primitivesOf(checker: ts.TypeChecker, type: ts.Type): Draft | undefined {
  const names = Object.entries({ number: checker.getNumberType(), string: checker.getStringType() })
    .filter(([, primitive]) => checker.isTypeAssignableTo(primitive, type))
    .map(([name]) => name);
  return names.length === 0
    ? undefined
    : { type: names.length === 1 ? (names[0] as string) : names };
}

/** The fields of a class instance, if they are all of its state: none is private or computed. */
function openData(type: ts.Type): ts.Symbol[] {
  const data = type.getProperties().filter((key) => !(key.flags & ts.SymbolFlags.Method));
  const isOpen = (key: ts.Symbol): boolean =>
    isPublic(key) && !isBuiltIn(key) && !(key.flags & ts.SymbolFlags.Accessor);
  return data.every(isOpen) ? data : [];
}

function collectionSchema(walk: Walk, type: ts.TypeReference, path: string): Draft | NotJson {
  const [first, second] = walk.checker.getTypeArguments(type) as [ts.Type, ts.Type];
  if (type.symbol.name.endsWith("Set")) {
    const array = arraySchema(walk, [first], path);
    return array instanceof NotJson
      ? walk.refuse(type, path)
      : { ...(array as object), [CLASS_KEYWORD]: "Set" };
  }
  const key = walk.value([first], `${path}[][0]`);
  const value = walk.value([second], `${path}[][1]`);
  if (key instanceof NotJson || value instanceof NotJson) return walk.refuse(type, path);
  const items = { type: "array", prefixItems: [key, value], minItems: 2, items: false };
  return { type: "array", items, [CLASS_KEYWORD]: "Map" };
}

function isFunction(type: ts.Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
}

function arraySchema(walk: Walk, types: readonly ts.Type[], path: string): Draft | NotJson {
  if (types.every((type) => type.flags & ts.TypeFlags.Never)) return { type: "array", maxItems: 0 };
  const items = walk.value(types, `${path}[]`);
  if (items instanceof NotJson) return items;
  return items === true ? { type: "array" } : { type: "array", items };
}

function tupleSchema(walk: Walk, type: ts.TupleTypeReference, path: string): Draft | NotJson {
  const { elementFlags, minLength, fixedLength } = type.target;
  const types = walk.checker.getTypeArguments(type).slice(0, elementFlags.length);
  const prefixItems: Draft[] = [];
  let isCut = false;
  for (const [index, element] of types.slice(0, fixedLength).entries()) {
    const item = walk.value([element], `${path}[${index}]`);
    if (item instanceof NotJson) {
      if (index < minLength) return item;
      if (!isAbsent(element)) walk.leaveOut(item);
      isCut = true;
      break;
    }
    prefixItems.push(item);
  }
  // JSON Schema cannot count from the end, as `[...string[], number]` does.
  if (types.length > fixedLength + 1) return walk.refuse(type, path);
  let rest = isCut ? undefined : types[fixedLength];
  if (rest && (elementFlags[fixedLength] ?? 0) & ts.ElementFlags.Variadic) {
    rest = walk.checker.getBaseConstraintOfType(rest)?.getNumberIndexType();
  }
  const items = rest ? walk.value([rest], `${path}[]`) : false;
  if (items instanceof NotJson) walk.leaveOut(items);
  return {
    type: "array",
    ...(prefixItems.length > 0 && { prefixItems }),
    ...(minLength > 0 && { minItems: minLength }),
    items: items instanceof NotJson ? false : items,
  };
}
