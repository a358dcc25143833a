import { isRecord, type Json, toJson } from "../json.js";
import { didYouMean, quoteName } from "../text/names.js";
import type { Declaration, ParamDeclaration, StandardJsonSchema } from "./declaration.js";
import { flag, listOf, malformed, oneOf, recordOf, shape, text } from "./rules.js";

/** Throws `invalid_declaration`, naming the first malformed field. */
export function checkDeclaration(value: unknown): void {
  shape({
    params,
    returns: shape({ type: text, description: text, example: declaredJson, schema }),
    errors: recordOf(text),
    composesWith: listOf(text),
    examples: listOf(shape({ args: declaredJson, result: declaredJson }, ["args"])),
    effect: oneOf("pure", "read", "write"),
  })(value, "declaration");
  const declaration = value as Declaration;
  const names = Object.keys(declaration.params ?? {});
  for (const [index, { args }] of (declaration.examples ?? []).entries()) {
    exampleArgs(args, `declaration.examples[${index}].args`, names);
  }
}

/** A declared value as the manifest holds it. */
export function declaredJson(value: unknown, path: string): Json {
  return toJson(value, (inner, found) => {
    const advice = path.endsWith(".default") ? "Write `optional: true` instead." : "Leave it out.";
    return malformed(path + inner, `is ${found}, which a manifest cannot hold. ${advice}`);
  });
}

/** Whether a declared schema comes from a schema library, rather than being JSON Schema. */
export function isStandardSchema(value: unknown): value is StandardJsonSchema {
  return (isRecord(value) || typeof value === "function") && "~standard" in value;
}

function params(value: unknown, path: string): void {
  recordOf(param)(value, path);
  for (const name of Object.keys(value as object)) {
    // An object lists number-like keys first, which would reorder the params.
    if (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) || name === "__proto__") {
      throw malformed(path, `has the key ${quoteName(name)}. Use the param's name in the code.`);
    }
  }
}

function param(value: unknown, path: string): void {
  shape(
    {
      description: text,
      kind: oneOf("value", "exchange_data"),
      source: text,
      default: declaredJson,
      optional: flag,
      schema,
      secret: flag,
      host: flag,
      fields: recordOf(param),
    },
    ["description"],
  )(value, path);
  const declared = value as ParamDeclaration;
  if (declared.kind === "exchange_data" && declared.source === undefined) {
    throw malformed(`${path}.source`, 'is missing: say where to fetch this "exchange_data".');
  }
  if (declared.kind !== "exchange_data" && declared.source !== undefined) {
    throw malformed(`${path}.source`, 'needs kind: "exchange_data".');
  }
  if (declared.secret && declared.host) {
    throw malformed(`${path}.host`, "would let a secret show in results. Keep one of the marks.");
  }
  if (declared.default === undefined) return;
  if (declared.secret) throw malformed(`${path}.default`, "would publish a secret. Remove it.");
  if (declared.optional === false) {
    throw malformed(`${path}.optional`, "cannot be false beside a default. Remove one of them.");
  }
}

function schema(value: unknown, path: string): void {
  if (isStandardSchema(value)) {
    if (typeof value["~standard"]?.jsonSchema?.input === "function") return;
    throw malformed(path, "is a Standard Schema that gives no JSON Schema. Pass a JSON Schema.");
  }
  if (typeof value !== "boolean" && !isRecord(value)) {
    throw malformed(path, "must be a JSON Schema, or a Standard Schema that gives one.");
  }
  declaredJson(value, path);
}

function exampleArgs(args: unknown, path: string, names: readonly string[]): void {
  if (Array.isArray(args)) return;
  if (!isRecord(args)) throw malformed(path, "must be an array, or an object by param name.");
  const unknown = Object.keys(args).find((key) => !names.includes(key));
  if (unknown !== undefined) {
    throw malformed(
      path,
      `names no param with ${quoteName(unknown)}.${didYouMean(unknown, names)}`,
    );
  }
}
