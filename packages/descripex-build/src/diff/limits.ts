import type { Json, JsonObject } from "@x/descripex";
import { compilePattern } from "@x/descripex/toolkit";
import { type Branch, jsonTypeOf } from "./branches.js";

const NUMBERS = ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf"];
const STRINGS = ["minLength", "maxLength", "pattern", "format"];
const ARRAYS = ["minItems", "maxItems", "uniqueItems"];

/** The keywords that `brokenLimit` weighs. */
export const LIMITS = [...NUMBERS, ...STRINGS, ...ARRAYS];

/** The first limit of `outer` that a value of `inner` could break. Both have the same type. */
export function brokenLimit(inner: Branch, outer: Branch): string | undefined {
  const isNumber = inner.type === "number" || inner.type === "integer";
  const type = jsonTypeOf(inner);
  const keywords = isNumber
    ? NUMBERS
    : type === "string"
      ? STRINGS
      : type === "array"
        ? ARRAYS
        : [];
  const own = { ...inner.schema, ...impliedLimits(inner) };
  return keywords.find((keyword) => {
    const limit = outer.schema[keyword];
    return limit !== undefined && limit !== own[keyword] && !keeps(own, inner, keyword, limit);
  });
}

/** The most items that an array can have. */
export function longestOf({ items, prefixItems, maxItems }: JsonObject): number {
  const fixed = items === false ? ((prefixItems as Json[] | undefined)?.length ?? 0) : Infinity;
  return Math.min(fixed, (maxItems as number | undefined) ?? Infinity);
}

/** Whether a pattern matches, or `undefined` when it is no regular expression. */
export function matches(pattern: string, text: string): boolean | undefined {
  try {
    return compilePattern(pattern).test(text);
  } catch {
    return undefined;
  }
}

function impliedLimits({ type, value, schema }: Branch): JsonObject {
  if (typeof value === "number") return { minimum: value, maximum: value };
  if (typeof value === "string") {
    return { minLength: [...value].length, maxLength: [...value].length };
  }
  return type === "array" ? { maxItems: longestOf(schema) } : {};
}

function keeps(own: JsonObject, { type, value }: Branch, keyword: string, limit: Json): boolean {
  const [bound, ours] = [limit as number, own as Readonly<Record<string, number | undefined>>];
  const { minimum = -Infinity, exclusiveMinimum = -Infinity } = ours;
  const { maximum = Infinity, exclusiveMaximum = Infinity } = ours;
  switch (keyword) {
    case "minimum":
      return minimum >= bound || exclusiveMinimum >= bound;
    case "exclusiveMinimum":
      return minimum > bound || exclusiveMinimum >= bound;
    case "maximum":
      return maximum <= bound || exclusiveMaximum <= bound;
    case "exclusiveMaximum":
      return maximum < bound || exclusiveMaximum <= bound;
    case "multipleOf": {
      const step = (value as number) ?? ours.multipleOf ?? (type === "integer" ? 1 : Number.NaN);
      return step % bound === 0;
    }
    case "minLength":
    case "minItems":
      return (ours[keyword] ?? 0) >= bound;
    case "maxLength":
    case "maxItems":
      return (ours[keyword] ?? Infinity) <= bound;
    case "pattern":
      return typeof value === "string" && matches(limit as string, value) === true;
    default:
      return limit === false;
  }
}
