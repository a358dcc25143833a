import { isDeepStrictEqual } from "node:util";
import type { JsonObject, JsonSchema } from "@x/descripex";
import { CLASS_KEYWORD } from "@x/descripex/toolkit";
import type { Side } from "../schema/walk.js";
import { type Branch, branchesOf, jsonTypeOf, nameOf } from "./branches.js";
import { brokenLimit, LIMITS } from "./limits.js";
import { arrayMisfit, type Comparison, objectMisfit } from "./misfit-inside.js";
import { assertions, isWrittenAlike } from "./schema-part.js";

const WEIGHED = new Set([
  ...["type", "const", "enum", "items", "prefixItems", CLASS_KEYWORD, ...LIMITS],
  ...["x-selects", "properties", "required", "additionalProperties", "patternProperties"],
]);
// The meaning of each of these does not depend on the keywords beside it.
const INDEPENDENT = new Set([
  ...["$ref", "anyOf", "oneOf", "allOf", "not", "propertyNames"],
  ...["minProperties", "maxProperties", "dependentRequired", "dependentSchemas"],
]);

/**
 * What a change of schema would break, or `undefined` when it is safe. For an input, every old
 * value must still be taken; for an output, every new value must have been possible before.
 * Whatever cannot be shown to be safe counts as a break.
 */
export function misfit(
  before: JsonSchema,
  after: JsonSchema,
  side: Side,
  name: string,
): string | undefined {
  const roots = side === "input" ? ([before, after] as const) : ([after, before] as const);
  const [innerRoot, outerRoot] = roots;
  const says = (ifInput: string, ifOutput: string): string =>
    side === "input" ? ifInput : ifOutput;
  // A recursive schema meets a pair again while it is being compared. That pair is taken to fit,
  // and what was concluded from it is withdrawn if it does not.
  const verdicts = new Map<JsonSchema, Map<JsonSchema, string | undefined>>();
  const assumed: [JsonSchema, JsonSchema][] = [];

  function compare(inner: JsonSchema, outer: JsonSchema, path: string): string | undefined {
    if (outer === true || (outer !== false && assertions(outer).length === 0)) return undefined;
    const known = verdicts.get(inner) ?? new Map<JsonSchema, string | undefined>();
    if (known.has(outer)) return known.get(outer);
    verdicts.set(inner, known.set(outer, undefined));
    const mark = assumed.push([inner, outer]) - 1;
    const reason = isWrittenAlike([inner, outer], roots) ? undefined : choose(inner, outer, path);
    if (reason === undefined) return undefined;
    for (const [a, b] of assumed.splice(mark)) verdicts.get(a)?.delete(b);
    known.set(outer, reason);
    return reason;
  }

  function choose(inner: JsonSchema, outer: JsonSchema, path: string): string | undefined {
    const choices = branchesOf(outer, outerRoot);
    if (choices.some(({ schema }) => assertions(schema).length === 0)) return undefined;
    for (const branch of branchesOf(inner, innerRoot)) {
      const candidates = choices.filter((choice) => couldHold(branch, choice));
      const reasons = candidates.map((choice) => branchMisfit(branch, choice, path));
      if (reasons.includes(undefined)) continue;
      if (reasons.length === 1) return reasons[0];
      const nearest = reasons.filter((_, i) => hasSameTags(branch, candidates[i] as Branch));
      if (nearest.length === 1) return nearest[0];
      if (inner === true)
        return `${path} ${says("no longer takes every value", "may now be anything")}`;
      const what = candidates.length === 0 ? nameOf(branch) : `${nameOf(branch)} of some shape`;
      return `${path} ${says("no longer takes", "may now be")} ${what}`;
    }
    return undefined;
  }

  function branchMisfit(inner: Branch, outer: Branch, path: string): string | undefined {
    const alike = (part: (schema: JsonObject) => JsonObject): boolean =>
      isWrittenAlike([part(inner.schema), part(outer.schema)], roots);
    const unweighed = assertions(outer.schema).find((keyword) => {
      if (WEIGHED.has(keyword)) return false;
      if (!INDEPENDENT.has(keyword)) return !alike((schema) => schema);
      return !alike((schema) => ({ [keyword]: schema[keyword] ?? null }));
    });
    if (unweighed) return `${path} changed in a way that "${unweighed}" makes too hard to weigh`;
    const limit = brokenLimit(inner, outer);
    if (limit) return `${path} has a ${says("new or stricter", "looser or no")} "${limit}"`;
    if (jsonTypeOf(inner) === "array")
      return arrayMisfit(comparison, inner.schema, outer.schema, path);
    if (inner.type === "object") return objectMisfit(comparison, inner.schema, outer.schema, path);
    return undefined;
  }

  const comparison: Comparison = { side, says, compare };
  return compare(innerRoot, outerRoot, name);
}

// Only for the message: a key such as `kind: "a"` tells which member of a union was meant.
function hasSameTags(inner: Branch, outer: Branch): boolean {
  const keys = ({ schema }: Branch): Record<string, JsonObject | undefined> =>
    (schema.properties ?? {}) as Record<string, JsonObject>;
  return Object.entries(keys(inner)).every(
    ([key, own]) => own?.const === undefined || own.const === keys(outer)[key]?.const,
  );
}

function couldHold(inner: Branch, outer: Branch): boolean {
  const isWhole = inner.type === "integer" || Number.isInteger(inner.value);
  const isSameType =
    inner.type === outer.type || (isWhole && (outer.type === "number" || outer.type === "integer"));
  return isSameType && (outer.value === undefined || isDeepStrictEqual(inner.value, outer.value));
}
