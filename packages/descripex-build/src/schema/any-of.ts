import type { Json, JsonSchema } from "@x/descripex";
import { embed, withDefs } from "./draft.js";

/** One schema for the values of several that each stood alone. */
export function anyOfSchemas(schemas: readonly JsonSchema[]): JsonSchema {
  const byText = new Map(schemas.map((schema) => [JSON.stringify(schema), schema]));
  const distinct = [...byText.values()].filter((schema) => schema !== false);
  if (distinct.includes(true)) return true;
  if (distinct.length <= 1) return distinct[0] ?? false;
  const defs = new Map<string, Json>();
  return withDefs({ anyOf: distinct.map((schema) => embed(schema, "value", defs)) }, defs);
}
