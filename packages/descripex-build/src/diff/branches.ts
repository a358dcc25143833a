import type { Json, JsonObject, JsonSchema } from "@x/descripex";
import { CLASS_KEYWORD } from "@x/descripex/toolkit";
import { assertions, target } from "./schema-part.js";

/** One way to satisfy a schema: a single type, perhaps a single value, and the other keywords. */
export interface Branch {
  /** A JSON type, or what a program gets in its place: `bigint`, `bytes` or a class. */
  readonly type: string;
  readonly value?: Json;
  readonly schema: JsonObject;
}

/** The classes that cross the wire, each with its JSON type. */
export const CLASSES: ReadonlyMap<Json | undefined, string> = new Map([
  ["Date", "string"],
  ["URL", "string"],
  ["Selector", "string"],
  ["Set", "array"],
  ["Map", "array"],
]);

const TYPES = ["null", "boolean", "number", "string", "array", "object"];

/** A schema as a flat list of choices, with `$ref`, `anyOf`, `type` lists and `enum` undone. */
export function branchesOf(
  part: JsonSchema,
  root: JsonSchema,
  via: ReadonlySet<JsonSchema> = new Set(),
): Branch[] {
  if (part === false) return [];
  const schema = part === true ? {} : part;
  const only = assertions(schema).join();
  const choices = only === "anyOf" ? schema.anyOf : [target(root, schema.$ref)];
  if ((only === "anyOf" || only === "$ref") && !via.has(schema) && isSchemaList(choices)) {
    return choices.flatMap((choice) => branchesOf(choice, root, new Set([...via, schema])));
  }
  if (only === "not" && JSON.stringify(schema.not) === "{}") return [];

  const types = schema.type === undefined ? TYPES : ([schema.type].flat() as string[]);
  const isCoded = schema.format === "bigint" || schema.format === "bytes";
  const named = (type: string): string => {
    if (CLASSES.get(schema[CLASS_KEYWORD]) === type) return `${schema[CLASS_KEYWORD]}`;
    return type === "string" && isCoded ? `${schema.format}` : type;
  };
  const values = valuesOf(schema);
  if (values !== undefined) {
    return values
      .filter((value) => types.some((type) => isOfType(value, type)))
      .map((value) => ({ type: named(typeOf(value)), value, schema }));
  }
  return types.flatMap((type): Branch[] => {
    if (type === "null") return [{ type, value: null, schema }];
    if (type === "boolean") return [true, false].map((value) => ({ type, value, schema }));
    return [{ type: named(type), schema }];
  });
}

/** A branch's type on the wire. */
export function jsonTypeOf({ type }: Branch): string {
  return CLASSES.get(type) ?? (type === "bigint" || type === "bytes" ? "string" : type);
}

/** How a message names a branch. */
export function nameOf({ type, value }: Branch): string {
  if (value !== undefined) return JSON.stringify(value);
  return type === "bytes" ? type : `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
}

function valuesOf(schema: JsonObject): readonly Json[] | undefined {
  const listed = Array.isArray(schema.enum) ? (schema.enum as readonly Json[]) : undefined;
  if (schema.const === undefined) return listed;
  const text = JSON.stringify(schema.const);
  return listed?.filter((value) => JSON.stringify(value) === text) ?? [schema.const];
}

function isSchemaList(value: unknown): value is readonly JsonSchema[] {
  return Array.isArray(value) && !value.includes(undefined);
}

function isOfType(value: Json, type: string): boolean {
  return type === "integer" ? Number.isInteger(value) : typeOf(value) === type;
}

function typeOf(value: Json): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}
