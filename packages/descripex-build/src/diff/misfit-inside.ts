import type { JsonObject, JsonSchema } from "@x/descripex";
import type { Side } from "../schema/walk.js";
import { longestOf, matches } from "./limits.js";

/** Asks whether every value of an inner schema is a value of an outer one. */
export interface Comparison {
  /** For an input the inner schema is the old one, and for an output the new one. */
  readonly side: Side;
  says(ifInput: string, ifOutput: string): string;
  compare(inner: JsonSchema, outer: JsonSchema, path: string): string | undefined;
}

export function arrayMisfit(
  { compare, says }: Comparison,
  inner: JsonObject,
  outer: JsonObject,
  path: string,
): string | undefined {
  if (longestOf(inner) > longestOf(outer)) {
    return `${path} ${says("takes fewer items", "may now have more items")}`;
  }
  const prefix = (schema: JsonObject): JsonSchema[] => (schema.prefixItems as JsonSchema[]) ?? [];
  const at = (schema: JsonObject, index: number): JsonSchema =>
    prefix(schema)[index] ?? (schema.items as JsonSchema | undefined) ?? true;
  const fixed = Math.max(prefix(inner).length, prefix(outer).length);
  for (let index = 0; index <= fixed && index < longestOf(inner); index++) {
    const place = `${path}[${index < fixed ? index : ""}]`;
    const reason = compare(at(inner, index), at(outer, index), place);
    if (reason) return reason;
  }
  return undefined;
}

/**
 * An object that names its keys and is silent on others is read as programs use it: other keys are
 * neither sent nor read. So a new optional key breaks nothing, and a key that goes does.
 */
export function objectMisfit(
  { side, compare, says }: Comparison,
  inner: JsonObject,
  outer: JsonObject,
  path: string,
): string | undefined {
  const [before, after] = side === "input" ? [inner, outer] : [outer, inner];
  for (const [key, schema] of named(before)) {
    const now = schemasAt(after, key);
    const isKept = now.length > 0 ? !now.includes(false) : side === "input" && !namesKeys(after);
    if (schema !== false && !isKept) return `${path}.${key} is removed`;
  }
  const required = (schema: JsonObject): string[] => (schema.required as string[]) ?? [];
  const missing = required(outer).find((key) => !required(inner).includes(key));
  if (missing !== undefined) {
    return `${path}.${missing} ${says("is now required", "may now be missing")}`;
  }

  for (const key of new Set([...named(inner).keys(), ...named(outer).keys()])) {
    const own = schemasAt(inner, key);
    if (own.length === 0 && side === "input" && namesKeys(inner)) continue;
    for (const limit of schemasAt(outer, key)) {
      const reasons = (own.length > 0 ? own : [true]).map((each) =>
        compare(each, limit, `${path}.${key}`),
      );
      if (!reasons.includes(undefined)) return reasons[0];
    }
  }

  // Which keys two patterns share is beyond this, so each is held against all that could apply.
  const [ours, theirs] = [patterns(inner), patterns(outer)];
  const others = (schema: JsonObject): JsonSchema =>
    (schema.additionalProperties as JsonSchema | undefined) ?? true;
  const pairs: (readonly [JsonSchema, JsonSchema])[] = [[others(inner), others(outer)]];
  for (const [pattern, limit] of theirs) {
    const same = ours.get(pattern);
    // A new key that is not JSON is shut out by a pattern, and nobody sent it before.
    const tookOthers = inner.additionalProperties !== undefined || [...ours.values()].some(Boolean);
    if (limit === false && side === "input" && namesKeys(inner) && !tookOthers) continue;
    const sources = same === undefined ? [others(inner), ...ours.values()] : [same];
    pairs.push(...sources.map((source) => [source, limit] as const));
  }
  for (const [pattern, source] of ours) {
    if (!theirs.has(pattern)) pairs.push([source, others(outer)]);
  }
  for (const [source, limit] of pairs) {
    const reason = compare(source, limit, `${path}.*`);
    if (reason === undefined) continue;
    return limit === false
      ? `${path} ${says("no longer takes", "may now have")} other keys`
      : reason;
  }
  return undefined;
}

/** The schemas that the value of one key must satisfy. */
function schemasAt(schema: JsonObject, key: string): JsonSchema[] {
  const matched = [...patterns(schema)].filter(([pattern]) => matches(pattern, key));
  const found = [named(schema).get(key) ?? [], matched.map(([, each]) => each)].flat();
  const others = schema.additionalProperties as JsonSchema | undefined;
  return found.length > 0 || others === undefined ? found : [others];
}

function namesKeys(schema: JsonObject): boolean {
  return named(schema).size > 0;
}

function named(schema: JsonObject): Map<string, JsonSchema> {
  return new Map(Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>));
}

function patterns(schema: JsonObject): Map<string, JsonSchema> {
  return new Map(Object.entries((schema.patternProperties ?? {}) as Record<string, JsonSchema>));
}
