import type { JsonObject, JsonSchema, ParamDeclaration, ParamHint } from "@x/descripex";
import {
  BIGINT_SCHEMA,
  BYTES_SCHEMA,
  CLASS_KEYWORD,
  isRecord,
  rebase,
  refTo,
} from "@x/descripex/toolkit";
import { followRef } from "../schema/pointer.js";
import { UNTYPED } from "../schema/schema-node.js";

type Fields = Readonly<Record<string, ParamHint>>;

/**
 * A param's schema. Without one, its fields, default and examples (`samples`, as written) show
 * which types it takes.
 */
export function fullSchema(
  hint: ParamHint,
  declared: ParamDeclaration | undefined,
  samples: readonly unknown[],
): JsonSchema {
  if (hint.schema !== undefined) return hint.schema;
  const shown = [declared?.default, ...samples].filter((sample) => sample !== undefined);
  if (hint.fields === undefined) return schemaOfSamples(shown);
  const fields = Object.entries(hint.fields);
  const properties = fields.map(([name, field]): [string, JsonSchema] => {
    const inner = shown.map((sample) => (isRecord(sample) ? sample[name] : undefined));
    return [name, fullSchema(field, declared?.fields?.[name], inner)];
  });
  return {
    type: "object",
    properties: Object.fromEntries(
      properties.map(([name, each]) => [name, rebase(each, refTo("#/properties", name))]),
    ),
    required: fields.filter(([, field]) => !field.optional).map(([name]) => name),
  };
}

/** `root` for a caller: closed to undeclared keys, and without the fields that a host fills in. */
export function callerSchema(
  root: JsonSchema,
  fields: Fields | undefined,
  isHosts: (field: ParamHint) => boolean,
): JsonSchema {
  function narrow(schema: JsonSchema, known: Fields | undefined): JsonSchema {
    if (known === undefined || typeof schema === "boolean") return schema;
    const { $ref, ...own } = schema;
    const target = typeof $ref === "string" ? followRef(root, $ref) : undefined;
    if (typeof target === "object") return narrow({ ...target, ...own }, known);
    const result: Record<string, JsonObject[string]> = { ...schema };
    // Members that only a secret told apart are now alike, which oneOf would refuse.
    if (result.oneOf !== undefined) result.anyOf = result.oneOf;
    delete result.oneOf;
    for (const keyword of ["anyOf", "allOf"]) {
      const list = result[keyword];
      if (Array.isArray(list)) result[keyword] = list.map((each) => narrow(each, known));
    }
    if (!isRecord(schema.properties)) return result;
    // Each part of an allOf knows only its own keys, so it cannot refuse the others.
    if (!JSON.stringify(root).includes('"allOf"')) result.additionalProperties ??= false;
    const fieldsByName = new Map(Object.entries(known));
    const isCallers = (name: string): boolean => {
      const field = fieldsByName.get(name);
      return field === undefined || !isHosts(field);
    };
    const properties = Object.entries(schema.properties as Record<string, JsonSchema>)
      .filter(([name]) => isCallers(name))
      .filter(([, each]) => each !== false || result.additionalProperties !== false)
      .map(([name, each]) => [name, narrow(each, fieldsByName.get(name)?.fields)]);
    result.properties = Object.fromEntries(properties);
    if (Array.isArray(schema.required)) result.required = schema.required.filter(isCallers);
    return result;
  }
  return narrow(root, fields);
}

/** The schemas that `schema` has for one key, in any member of a union. */
export function schemasOfKey(root: JsonSchema, schema: JsonSchema, key: string): JsonSchema[] {
  if (typeof schema === "boolean") return [];
  const { $ref, anyOf = [], oneOf = [], allOf = [], properties } = schema;
  const target = typeof $ref === "string" ? (followRef(root, $ref) ?? []) : [];
  const others = [target, anyOf, oneOf, allOf].flat() as JsonSchema[];
  const own = isRecord(properties) && Object.hasOwn(properties, key) ? [properties[key]] : [];
  return [...(own as JsonSchema[]), ...others.flatMap((each) => schemasOfKey(root, each, key))];
}

function schemaOfSamples(samples: readonly unknown[]): JsonSchema {
  const schemas = samples.map((sample): JsonObject => {
    if (typeof sample === "bigint") return BIGINT_SCHEMA;
    if (sample instanceof Uint8Array) return BYTES_SCHEMA;
    if (sample instanceof Date)
      return { type: "string", format: "date-time", [CLASS_KEYWORD]: "Date" };
    if (sample instanceof URL) return { type: "string", format: "uri", [CLASS_KEYWORD]: "URL" };
    if (sample instanceof Set || sample instanceof Map) return schemaOfCollection(sample);
    if (typeof sample === "object" && sample !== null) {
      return samples.some(needsConversion) ? schemaOfContainers(samples, sample) : UNTYPED;
    }
    return ["string", "number", "boolean"].includes(typeof sample)
      ? { type: typeof sample }
      : UNTYPED;
  });
  const distinct = [...new Map(schemas.map((each) => [JSON.stringify(each), each])).values()];
  if (distinct.length === 0 || distinct.includes(UNTYPED)) return UNTYPED;
  return distinct.length === 1 ? (distinct[0] as JsonObject) : { anyOf: distinct };
}

function schemaOfCollection(sample: Set<unknown> | Map<unknown, unknown>): JsonObject {
  const values = schemaOfSamples([...sample.values()]);
  if (sample instanceof Set) return { type: "array", items: values, [CLASS_KEYWORD]: "Set" };
  const pair = { type: "array", prefixItems: [schemaOfSamples([...sample.keys()]), values] };
  return { type: "array", items: pair, [CLASS_KEYWORD]: "Map" };
}

function needsConversion(sample: unknown): boolean {
  if (typeof sample === "bigint") return true;
  if ([Uint8Array, Date, URL, Set, Map].some((type) => sample instanceof type)) return true;
  return typeof sample === "object" && Object.values(sample ?? {}).some(needsConversion);
}

/** The schema that all the arrays, or all the objects, among `samples` show together. */
function schemaOfContainers(samples: readonly unknown[], like: object): JsonObject {
  if (Array.isArray(like)) {
    const items = schemaOfSamples(samples.filter(Array.isArray).flat());
    return items === UNTYPED ? UNTYPED : { type: "array", items };
  }
  const objects = samples.filter(isRecord).filter((each) => !(each instanceof Uint8Array));
  const properties = [...new Set(objects.flatMap(Object.keys))].map((key) => {
    const shown = objects.map((each) => each[key]).filter((each) => each !== undefined);
    return [key, schemaOfSamples(shown)] as const;
  });
  if (properties.length === 0) return UNTYPED;
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: UNTYPED,
  };
}
