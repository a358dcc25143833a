import { isDeepStrictEqual } from "node:util";
import type { Json, JsonObject, JsonSchema } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { unescapePointer } from "../schema/draft.js";

// These say nothing about which values are allowed.
const ANNOTATIONS = new Set([
  ...["title", "description", "$comment", "examples", "default", "deprecated"],
  ...["$schema", "$defs", "definitions"],
]);
const HOLDS_SCHEMA = new Set([
  ...["items", "additionalProperties", "propertyNames", "contains", "not", "if", "then", "else"],
  ...["unevaluatedItems", "unevaluatedProperties"],
]);
const HOLDS_SCHEMAS = new Set([
  ...["anyOf", "oneOf", "allOf", "prefixItems"],
  ...["properties", "patternProperties", "dependentSchemas"],
]);

/** The keywords of a schema that limit its values. */
export function assertions(schema: JsonObject): string[] {
  return Object.keys(schema).filter((key) => !ANNOTATIONS.has(key));
}

/** What a `$ref` points at inside `root`, or `undefined` when it points elsewhere or at nothing. */
export function target(root: JsonSchema, ref: Json | undefined): JsonSchema | undefined {
  if (typeof ref !== "string" || !/^#(\/|$)/.test(ref)) return undefined;
  let found: unknown = root;
  for (const step of ref.split("/").slice(1).map(unescapePointer)) {
    const isThere = typeof found === "object" && found !== null && Object.hasOwn(found, step);
    found = isThere ? (found as JsonObject)[step] : undefined;
  }
  return typeof found === "boolean" || isRecord(found) ? (found as JsonSchema) : undefined;
}

/**
 * Whether two parts of two schemas are written alike, annotations and the names of `$defs` aside.
 * It needs no understanding of a keyword, so it also serves for those that the diff cannot weigh.
 */
export function isWrittenAlike(
  [first, second]: readonly [Json | undefined, Json | undefined],
  [firstRoot, secondRoot]: readonly [JsonSchema, JsonSchema],
): boolean {
  const met = new Map<unknown, Set<unknown>>();

  function alike(a: Json | undefined, b: Json | undefined): boolean {
    if (!isRecord(a) || !isRecord(b)) return isDeepStrictEqual(a, b);
    if (met.get(a)?.has(b)) return true;
    met.set(a, (met.get(a) ?? new Set()).add(b));
    const keys = new Set([...assertions(a as JsonObject), ...assertions(b as JsonObject)]);
    return [...keys].every((key) => keywordAlike(key, a[key] as Json, b[key] as Json));
  }

  function keywordAlike(key: string, a: Json | undefined, b: Json | undefined): boolean {
    if (key === "$ref") return alike(target(firstRoot, a) ?? a, target(secondRoot, b) ?? b);
    if (key === "$dynamicRef" || key === "$anchor") return isDeepStrictEqual(firstRoot, secondRoot);
    if (HOLDS_SCHEMA.has(key)) return alike(a, b);
    if (!HOLDS_SCHEMAS.has(key) || !a || !b) return isDeepStrictEqual(a, b);
    const [ours, theirs] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
    return (
      ours.size === theirs.size && [...ours].every(([at, part]) => alike(part, theirs.get(at)))
    );
  }

  return alike(first, second);
}
