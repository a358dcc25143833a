import { CLASS_KEYWORD, isRecord, type Json, type JsonObject, type JsonSchema } from "../json.js";

/**
 * A declared schema, with the mark of a class wherever the code takes only that class. `derived` is
 * the schema of the code's type. A `format` cannot tell, since a `date-time` may be meant as text.
 */
export function markClasses(declared: JsonSchema, derived: JsonSchema): JsonSchema {
  if (!JSON.stringify(derived).includes(CLASS_KEYWORD)) return declared;

  function choicesOf(part: unknown): JsonObject[] {
    if (!isRecord(part)) return [];
    if (Array.isArray(part.anyOf)) return part.anyOf.flatMap(choicesOf);
    if (typeof part.$ref !== "string") return [part as JsonObject];
    return choicesOf(memberOf(derived, "$defs", part.$ref.slice("#/$defs/".length)));
  }

  function mark(schema: Json, types: readonly unknown[]): Json {
    if (!isRecord(schema)) return schema;
    const choices = types.flatMap(choicesOf);
    const marked: Record<string, Json> = { ...(schema as JsonObject) };
    const below = (keyword: string, key?: string | number): unknown[] =>
      choices.map((each) => (key === undefined ? each[keyword] : memberOf(each, keyword, key)));
    for (const [keyword, value] of Object.entries(marked)) {
      if (keyword === "items" || keyword === "additionalProperties") {
        marked[keyword] = mark(value, below(keyword));
      } else if (keyword === "properties" && isRecord(value)) {
        const keys = Object.entries(value as JsonObject);
        const entries = keys.map(([key, each]) => [key, mark(each, below(keyword, key))]);
        marked[keyword] = Object.fromEntries(entries);
      } else if (keyword === "prefixItems" && Array.isArray(value)) {
        marked[keyword] = value.map((each, index) => mark(each, below(keyword, index)));
      } else if (/^(any|one|all)Of$/.test(keyword) && Array.isArray(value)) {
        marked[keyword] = value.map((each) => mark(each, choices));
      }
    }
    const own = [schema.type].flat().filter((type) => type === "string" || type === "array");
    const alike = choices.filter((each) => [each.type].flat().some((type) => type === own[0]));
    const [name, ...others] = own.length === 1 ? alike.map((each) => each[CLASS_KEYWORD]) : [];
    if (name !== undefined && others.every((each) => each === name)) marked[CLASS_KEYWORD] ??= name;
    return marked;
  }

  return mark(declared, [derived]) as JsonSchema;
}

function memberOf(schema: JsonSchema, keyword: string, key: string | number): unknown {
  const holder = typeof schema === "object" ? schema[keyword] : undefined;
  return new Map(Object.entries(holder ?? {})).get(String(key));
}
