/** A value that JSON carries unchanged. */
export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

/** An object that JSON carries unchanged. */
export interface JsonObject {
  readonly [key: string]: Json;
}

/** A JSON Schema 2020-12. In a manifest, `false` marks what JSON cannot carry. */
export type JsonSchema = boolean | JsonObject;

/** How a manifest's schemas say `bigint`: a decimal string. */
export const BIGINT_SCHEMA = { type: "string", format: "bigint", pattern: "^-?[0-9]+$" } as const;

/** How a manifest's schemas say `Uint8Array`: `0x` hex. */
export const BYTES_SCHEMA = {
  type: "string",
  format: "bytes",
  pattern: "^0x([0-9a-fA-F]{2})*$",
} as const;

/** The keyword by which a schema says that its value stands for a `Date`, `URL`, `Set` or `Map`. */
export const CLASS_KEYWORD = "x-class";

/** Whether a value is an object other than `null` or an array. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * A value in its wire form: a `bigint` as a decimal string, bytes as `0x` hex, a `Set` as an array,
 * a `Map` as an array of pairs, and no key whose value is `undefined`. Where `JSON.stringify` would
 * lose something, it throws what `fault` gives.
 */
export function toJson(value: unknown, fault: (path: string, found: string) => Error): Json {
  const parents = new Set<object>();

  function convert(item: unknown, path: string): Json {
    if (item === null || item === undefined) return null;
    if (typeof item === "string" || typeof item === "boolean") return item;
    if (typeof item === "bigint") return item.toString();
    if (typeof item === "number") {
      if (Number.isFinite(item)) return item;
      throw fault(path, String(item));
    }
    if (typeof item !== "object") throw fault(path, `a ${typeof item}`);
    if (parents.has(item)) throw fault(path, "a circular reference");
    parents.add(item);
    const json = convertObject(item, path);
    parents.delete(item);
    return json;
  }

  function convertObject(item: object, path: string): Json {
    if (item instanceof ArrayBuffer) return convertObject(new Uint8Array(item), path);
    if (item instanceof Uint8Array) {
      return `0x${Array.from(item, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
    }
    if (Array.isArray(item) || item instanceof Set || item instanceof Map) {
      return Array.from(item as Iterable<unknown>, (each, i) => convert(each, `${path}[${i}]`));
    }
    // Its toJSON would give null, which reads as an answer.
    if (item instanceof Date && Number.isNaN(item.getTime())) throw fault(path, "an invalid Date");
    if ("toJSON" in item && typeof item.toJSON === "function") return convert(item.toJSON(), path);
    const tag = Object.prototype.toString.call(item).slice("[object ".length, -1);
    if (tag !== "Object") throw fault(path, `an instance of ${tag}`);
    return Object.fromEntries(
      Object.entries(item)
        .filter(([, each]) => each !== undefined)
        .map(([key, each]) => [key, convert(each, `${path}.${key}`)]),
    );
  }

  return convert(value, "");
}
