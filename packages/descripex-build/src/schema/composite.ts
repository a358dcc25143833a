import { BYTES_SCHEMA } from "@x/descripex/toolkit";
import { isAbsent, isBuiltIn } from "../source/keys.js";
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
  for (const part of parts) {
    const name = isBuiltIn(part.symbol) ? part.symbol.name : "";
    if (name === "Uint8Array" || (name === "Buffer" && side === "output")) return BYTES_SCHEMA;
    if (name === "Date" && side === "output") return { type: "string" };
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
    if (item && side === "output") return arraySchema(walk, [item], path);
  }
  const toJSON = side === "output" ? type.getProperty("toJSON") : undefined;
  const [serialise] = toJSON ? checker.getTypeOfSymbol(toJSON).getCallSignatures() : [];
  if (serialise) return walk.value([serialise.getReturnType()], path);
  const isInstance = parts.some((part) => (part.symbol?.flags ?? 0) & ts.SymbolFlags.Class);
  const isError = isBuiltIn(type.getProperty("stack"));
  if (isInstance || isError || isFunction(type)) return walk.refuse(type, path);
  return objectSchema(walk, type, path, fields);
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
