import { unescape as percentDecode } from "node:querystring";
import type { Json, JsonObject, JsonSchema } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";

/** A schema whose parts may still be shared. */
export type Draft = Json | Shared | readonly Draft[] | { readonly [key: string]: Draft };

/** The schema of a type that may turn up again, even inside itself. */
export class Shared {
  static #count = 0;
  readonly id = Shared.#count++;
  body: Draft = true;
  uses = 0;
  constructor(readonly name: string) {}
}

/** A draft with a description. */
export function described(draft: Draft, description: string): Draft {
  return description === "" ? draft : { description, [INNER]: draft };
}

const INNER = "\0inner";
// A reference takes about this many characters, and must save a few lines to be worth following.
const REF_LENGTH = 30;
const LEAST_SAVING = 120;

/** A schema that stands alone. `$defs` gets only what is recursive, or long and repeated. */
export function finish(draft: Draft, declaredDefs: Map<string, Json>): JsonSchema {
  const defs = new Map(declaredDefs);
  const done = new Map<Shared, Json>();
  const open = new Set<Shared>();
  const names = new Map<Shared, string>();

  function refer(shared: Shared): Json {
    const name = names.get(shared) ?? reserve(defs, shared.name);
    names.set(shared, name);
    return { $ref: `#/$defs/${name}` };
  }

  function resolveShared(shared: Shared): Json {
    if (open.has(shared) && !done.has(shared)) return refer(shared);
    if (!done.has(shared)) {
      open.add(shared);
      const body = resolve(shared.body);
      const saving = (shared.uses - 1) * JSON.stringify(body).length - shared.uses * REF_LENGTH;
      const isKept = names.has(shared) || saving > LEAST_SAVING;
      done.set(shared, isKept ? refer(shared) : body);
      if (isKept) defs.set(names.get(shared) as string, body);
    }
    return done.get(shared) as Json;
  }

  function resolve(part: Draft): Json {
    if (part instanceof Shared) return resolveShared(part);
    if (Array.isArray(part)) return part.map(resolve);
    if (!isRecord(part)) return part as Json;
    const { [INNER]: inner = true, ...rest } = part as Record<string, Draft>;
    const entries = Object.entries(rest).map(([key, value]) => [key, resolve(value)]);
    return { ...(resolve(inner) as JsonObject), ...Object.fromEntries(entries) };
  }

  return withDefs(resolve(draft) as JsonSchema, defs);
}

export function withDefs(schema: JsonSchema, defs: ReadonlyMap<string, Json>): JsonSchema {
  if (defs.size === 0 || typeof schema === "boolean") return schema;
  return { ...schema, $defs: Object.fromEntries(defs) };
}

/** Readies a schema that stood alone to be part of another, moving what it refers to into `defs`. */
export function embed(schema: JsonSchema, name: string, defs: Map<string, Json>): Json {
  if (typeof schema === "boolean") return schema;
  const { $schema: _, $defs, ...body } = schema;
  const own = Object.entries(isRecord($defs) ? ($defs as JsonObject) : {});
  const renamed = new Map(own.map(([key]) => [key, reserve(defs, key)]));
  let rootName: string | undefined;

  function repoint(ref: string): string {
    const [, key = "", below] = /^#\/\$defs\/([^/]+)(.*)$/.exec(ref) ?? [];
    const moved = renamed.get(unescapePointer(key));
    if (moved !== undefined) return `#/$defs/${moved}${below}`;
    if (ref !== "#" && !ref.startsWith("#/")) return ref;
    rootName ??= reserve(defs, name);
    return `#/$defs/${rootName}${ref.slice(1)}`;
  }

  const move = (part: Json): Json =>
    JSON.parse(JSON.stringify(part), (key, value) =>
      key === "$ref" && typeof value === "string" ? repoint(value) : value,
    );
  for (const [key, value] of own) defs.set(renamed.get(key) as string, move(value));
  const root = move(body);
  if (rootName === undefined) return root;
  defs.set(rootName, root);
  return { $ref: `#/$defs/${rootName}` };
}

/** One step of a JSON Pointer in a URL fragment, as the key that it stands for. */
export function unescapePointer(step: string): string {
  return percentDecode(step).replaceAll("~1", "/").replaceAll("~0", "~");
}

function reserve(defs: Map<string, Json>, wanted: string): string {
  const base = wanted.replace(/[^\w.-]/g, "_");
  let name = base;
  for (let count = 2; defs.has(name); count++) name = `${base}${count}`;
  defs.set(name, true);
  return name;
}
