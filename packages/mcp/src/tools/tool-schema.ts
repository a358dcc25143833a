import type { Tool } from "@modelcontextprotocol/server";
import type { Json, JsonObject, JsonSchema, ParamHint } from "@x/descripex";
import { compilePattern } from "@x/descripex/toolkit";
import { type Contract, followRef } from "@x/discoverable/toolkit";

const ONE_SCHEMA = [
  "items",
  "additionalProperties",
  "propertyNames",
  "contains",
  "not",
  "if",
  "then",
  "else",
  "unevaluatedItems",
  "unevaluatedProperties",
];
const SCHEMA_LIST = ["anyOf", "oneOf", "allOf", "prefixItems"];
const SCHEMA_MAP = ["properties", "patternProperties", "dependentSchemas"];
const DROPPED = ["$schema", "$id", "$anchor", "$defs", "definitions"];
// Clients check formats in ways of their own.
const FORMAT_KEYWORDS = [
  "format",
  "formatMinimum",
  "formatMaximum",
  "formatExclusiveMinimum",
  "formatExclusiveMaximum",
];
// Types that share other types can grow exponentially when they are written out.
const MAX_INLINED = 200;

/** A function's params as a tool's input schema, in the plain form that strict clients accept. */
export function inputSchema({ params }: Pick<Contract, "params">): Tool["inputSchema"] {
  const required = params.filter((param) => param.required).map((param) => param.name);
  const properties = params.map(({ name, hint, schema }) => [
    name,
    described(inlined(schema), hint),
  ]);
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

/** A tool's reply: a result whose `value` has this schema, an error, or a page of either. */
export function outputSchema(value: JsonSchema): NonNullable<Tool["outputSchema"]> {
  const text = { type: "string" };
  return {
    type: "object",
    properties: {
      ok: { type: "boolean" },
      value: inlined(value, FORMAT_KEYWORDS),
      error: { type: "object", properties: { code: text, message: text } },
      page: {
        type: "object",
        description: "In place of a long value or error: some items, or part of its JSON",
        properties: { items: { type: "array", items: {} }, text, cursor: text },
      },
    },
    required: ["ok"],
  };
}

/** `root` without `$ref`. Where a type holds itself, anything is allowed: the call still checks it. */
function inlined(root: JsonSchema, unwanted: readonly string[] = []): JsonObject {
  let budget = MAX_INLINED;

  function expand(schema: JsonSchema, open: readonly string[]): JsonObject {
    if (typeof schema === "boolean") return schema ? {} : { not: {} };
    const { $ref, ...own } = schema;
    const keywords = Object.entries(own)
      .filter(([keyword]) => !DROPPED.includes(keyword) && !keyword.startsWith("x-"))
      .map(([keyword, value]) => [keyword, expandKeyword(keyword, value, open)]);
    const isFollowed = typeof $ref === "string" && !open.includes($ref) && budget-- > 0;
    const target = isFollowed ? expand(followRef(root, $ref) ?? true, [...open, $ref]) : {};
    const plain = portable(withValidPatterns({ ...target, ...Object.fromEntries(keywords) }));
    return Object.fromEntries(Object.entries(plain).filter(([key]) => !unwanted.includes(key)));
  }

  function expandKeyword(keyword: string, value: Json, open: readonly string[]): Json {
    const inner = (each: Json): JsonObject => expand(each as JsonSchema, open);
    if (ONE_SCHEMA.includes(keyword)) return typeof value === "boolean" ? value : inner(value);
    if (SCHEMA_LIST.includes(keyword)) return (value as Json[]).map(inner);
    return SCHEMA_MAP.includes(keyword) ? mapValues(value as JsonObject, inner) : value;
  }

  return expand(root, ["#"]);
}

/** Without the patterns that a client cannot compile. A call still checks its arguments by them. */
function withValidPatterns(schema: JsonObject): JsonObject {
  const valid = { ...schema };
  if (typeof schema.pattern === "string" && !isUnicodePattern(schema.pattern)) delete valid.pattern;
  if (!Object.keys(schema.patternProperties ?? {}).every(isUnicodePattern)) {
    // The other two would refuse the keys that the patterns allowed.
    delete valid.patternProperties;
    delete valid.additionalProperties;
    delete valid.unevaluatedProperties;
  }
  return valid;
}

function isUnicodePattern(pattern: string): boolean {
  try {
    return compilePattern(pattern).unicode;
  } catch {
    return false;
  }
}

/** The same schema for a client that knows only an older draft and the standard formats. */
function portable(schema: JsonObject): JsonObject {
  const { format, ...rest } = schema;
  if (format === "bigint") return { description: "A whole number, in decimal", ...rest };
  if (format === "bytes") return { description: "Bytes, as 0x hex", ...rest };
  const { type, items, prefixItems } = schema;
  if (Array.isArray(prefixItems) && items !== undefined && items !== true) {
    // An older draft applies `items` to the whole tuple.
    const anyOf = items === false ? prefixItems : [...prefixItems, items];
    return {
      ...schema,
      ...(items === false && { maxItems: prefixItems.length }),
      items: { anyOf },
    };
  }
  return type === "array" && items === undefined ? { ...schema, items: {} } : schema;
}

function described(schema: JsonObject, hint: ParamHint | undefined): JsonObject {
  if (hint === undefined) return schema;
  const source = hint.source === undefined ? "" : ` (get it from ${hint.source})`;
  const fallback = hint.default === undefined ? "" : ` (default: ${JSON.stringify(hint.default)})`;
  return { ...withFields(schema, hint), description: `${hint.description}${source}${fallback}` };
}

function withFields(schema: JsonObject, hint: ParamHint): JsonObject {
  const fields = new Map(Object.entries(hint.fields ?? {}));
  return mapValues(schema, (value, keyword) => {
    if (SCHEMA_LIST.includes(keyword))
      return (value as JsonObject[]).map((each) => withFields(each, hint));
    if (keyword !== "properties") return value;
    return mapValues(value as JsonObject, (each, name) =>
      described(each as JsonObject, fields.get(name)),
    );
  });
}

function mapValues(object: JsonObject, map: (value: Json, key: string) => Json): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}
