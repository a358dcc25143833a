import type { JsonSchema } from "@x/descripex";

/** The keys in a JSON Pointer. */
export function keysOf(pointer: string): string[] {
  const keys = pointer.split("/").slice(1);
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The part of `root` that a `$ref` such as `#/$defs/Log` points to, if there is one. */
export function followRef(root: JsonSchema, ref: string): JsonSchema | undefined {
  if (ref !== "#" && !ref.startsWith("#/")) return undefined;
  let part: unknown = root;
  for (const key of keysOf(decodeURIComponent(ref))) {
    if (typeof part !== "object" || part === null || !Object.hasOwn(part, key)) return undefined;
    part = (part as Record<string, unknown>)[key];
  }
  return part as JsonSchema;
}
