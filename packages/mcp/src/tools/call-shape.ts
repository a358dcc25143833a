import type { Json, JsonObject } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { Contract } from "@x/discoverable/toolkit";
import { inputSchema } from "./tool-schema.js";

const MAX_DEPTH = 3;
const MAX_LENGTH = 500;

/** How a client calls each overload: by name, in JSON's types, and without what the host supplies. */
export function signaturesOf(name: string, { forms }: Contract): string[] {
  return [
    ...new Set(forms.map((form) => `${name}(${callShape(inputSchema(form) as JsonObject)})`)),
  ];
}

/** An input schema as a short type, such as `{ date: date-time, amount?: number }`. */
function callShape(schema: JsonObject): string {
  for (let depth = MAX_DEPTH; ; depth--) {
    const text = shapeOf(schema, depth);
    if (text.length <= MAX_LENGTH || depth === 1) return text;
  }
}

function shapeOf(schema: Json | undefined, depth: number): string {
  if (!isRecord(schema)) return "any";
  const { type, properties, required, items, prefixItems, pattern, format } = schema;
  const choices = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(choices)) return choices.map((each) => JSON.stringify(each)).join(" | ");
  const members = schema.anyOf ?? schema.oneOf;
  if (Array.isArray(members) && !isRecord(properties)) {
    return [...new Set(members.map((each) => shapeOf(each, depth)))].join(" | ");
  }
  if (Array.isArray(prefixItems)) {
    return `[${prefixItems.map((each) => shapeOf(each, depth)).join(", ")}]`;
  }
  if (type === "array") {
    const item = shapeOf(items as Json, depth);
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }
  if (isRecord(properties)) {
    if (depth === 0) return "object";
    const keys = Object.entries(properties).map(([key, each]) => {
      const mark = Array.isArray(required) && required.includes(key) ? "" : "?";
      return `${key}${mark}: ${shapeOf(each as Json, depth - 1)}`;
    });
    return keys.length === 0 ? "{}" : `{ ${keys.join(", ")} }`;
  }
  if (typeof format === "string") return `${format} string`;
  if (typeof pattern === "string" && pattern.startsWith("^0x")) return "0x string";
  if (typeof pattern === "string" && /^\^-\?(\[0-9\]|\\d)\+\$$/.test(pattern))
    return "decimal string";
  return Array.isArray(type) ? type.join(" | ") : String(type ?? "any");
}
