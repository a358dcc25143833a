import type { JsonObject, JsonSchema } from "@x/descripex";
import { type Branch, branchesOf, CLASSES } from "../diff/branches.js";

const CODED = ["bigint", "bytes"];
const SCALARS = ["string", "number", ...CODED];
const UNOPENED = ["oneOf", "allOf", "anyOf", "$ref"];

/**
 * Where a declared schema would hand the code another type than it takes. A call converts by the
 * schema alone, so without its `format` a `bigint` arrives as a string, and `"5" + 1n` is `"51"`.
 */
export function wireMismatch(
  declared: JsonSchema,
  derived: JsonSchema,
  label: string,
): string | undefined {
  const seen = new Set<string>();

  function compare(
    schema: JsonSchema,
    types: readonly JsonSchema[],
    path: string,
  ): string | undefined {
    const id = JSON.stringify([schema, types]);
    if (seen.has(id) || types.includes(true)) return undefined;
    seen.add(id);
    const taken = types.flatMap((each) => branchesOf(each, derived));
    const given = branchesOf(schema, declared).filter(
      (branch) => !UNOPENED.some((keyword) => keyword in branch.schema),
    );
    return (
      classMismatch(given, taken, path) ??
      scalarMismatch(given, taken, path) ??
      insideMismatch(given, taken, path)
    );
  }

  function insideMismatch(given: Branch[], taken: Branch[], path: string): string | undefined {
    for (const type of ["object", "array", "Set", "Map"]) {
      const [ours, theirs] = [schemasOf(given, type), schemasOf(taken, type)];
      for (const schema of ours) {
        // In a union, a key that one member does not name belongs to another.
        const sources = ours.length === 1 ? [schema, ...theirs] : [schema];
        for (const key of new Set(sources.flatMap(keysOf))) {
          const types = theirs.map((each) => memberOf(each, key) ?? false);
          const place = typeof key === "string" ? `${path}.${key}` : `${path}[${key}]`;
          const fault = compare(memberOf(schema, key) ?? true, types, place);
          if (fault) return fault;
        }
      }
    }
    return undefined;
  }

  return compare(declared, [derived], label);
}

function classMismatch(given: Branch[], taken: Branch[], path: string): string | undefined {
  const kinds = ["null", ...taken.map(({ type }) => type)];
  const wanted = kinds.find((kind) => CLASSES.has(kind));
  const isTaken = ({ type }: Branch): boolean =>
    kinds.includes(type === "integer" ? "number" : type);
  if (wanted === undefined || given.every(isTaken)) return undefined;
  return `"${path}" is a ${wanted} in the code, but its schema lets in another type. Write type: "${CLASSES.get(wanted)}", "x-class": "${wanted}".`;
}

function scalarMismatch(given: Branch[], taken: Branch[], path: string): string | undefined {
  const kinds = taken.map(({ type }) => type);
  const stray = given
    .map(({ type }) => (type === "integer" ? "number" : type))
    .filter((type) => SCALARS.includes(type) && !kinds.includes(type));
  const wanted = kinds.find((kind) => CODED.includes(kind));
  if (wanted !== undefined && stray.length > 0) {
    return `"${path}" is ${wanted === "bigint" ? "a bigint" : "bytes"} in the code, but its schema lets in another type. Write type: "string", format: "${wanted}".`;
  }
  const format = kinds.length > 0 && stray.find((kind) => CODED.includes(kind));
  if (!format) return undefined;
  return `the schema of "${path}" has format: "${format}", a type that the code does not take. Remove the format, or change the type.`;
}

function schemasOf(branches: readonly Branch[], type: string): JsonObject[] {
  return branches.filter((branch) => branch.type === type).map(({ schema }) => schema);
}

/** The keys or indexes that a schema names, and one that stands for all others. */
function keysOf({
  properties,
  additionalProperties,
  prefixItems,
  items,
}: JsonObject): (string | number)[] {
  const fixed = Array.isArray(prefixItems) ? [...prefixItems.keys()] : [];
  const named = [...Object.keys(properties ?? {}), ...fixed];
  return [...named, ...(additionalProperties ? ["*"] : []), ...(items ? [fixed.length] : [])];
}

function memberOf(schema: JsonObject, key: string | number): JsonSchema | undefined {
  const [named, others] =
    typeof key === "string"
      ? [schema.properties, schema.additionalProperties]
      : [schema.prefixItems, schema.items];
  return (new Map(Object.entries(named ?? {})).get(String(key)) ?? others) as
    | JsonSchema
    | undefined;
}
