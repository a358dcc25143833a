import type { JsonSchema } from "./json.js";

/** The `$ref` of a member of what `ref` points to. */
export function refTo(ref: string, key: string | number): string {
  return `${ref}/${encodeURIComponent(String(key).replaceAll("~", "~0").replaceAll("/", "~1"))}`;
}

/** A schema that stood alone, with its `$ref`s mended for its new place inside another. */
export function rebase(schema: JsonSchema, place: string): JsonSchema {
  const text = JSON.stringify(schema);
  if (!text.includes('"$ref":"#')) return schema;
  return JSON.parse(text.replaceAll('"$ref":"#', () => `"$ref":"${place}`));
}
