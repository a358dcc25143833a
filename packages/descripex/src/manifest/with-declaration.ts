import { isRecord, type JsonObject, type JsonSchema } from "../json.js";
import { rebase, refTo } from "../schema-refs.js";
import type { Hints, ManifestFunction, Overload, ParamHint } from "./manifest.js";
import { markClasses } from "./mark-classes.js";

/** An entry that was read from types, with a declaration's word wherever the declaration has one. */
export function withDeclaration(entry: ManifestFunction, declared: Hints): ManifestFunction {
  const typed = entry.hints ?? declared;
  const { paramOrder } = declared;
  const params = paramOrder.map((name, index): [string, ParamHint] => {
    // Among overloads a position has no single meaning.
    const source = typed.overloads ? name : typed.paramOrder[index];
    return [name, paramOver(declared.params[name] as ParamHint, paramOf(typed, source))];
  });
  const overloads = typed.overloads?.map((overload) => overloadOver(declared, overload));
  const returns = (typed.returns ?? declared.returns) && { ...typed.returns, ...declared.returns };
  return {
    ...entry,
    arity: paramOrder.length,
    defaults: params.filter(([, param]) => param.optional).length,
    signature: `${entry.name}(${paramOrder.join(", ")})`,
    description: declared.description,
    hints: {
      ...typed,
      ...declared,
      params: Object.fromEntries(params),
      ...(returns && { returns }),
      ...(overloads && { overloads }),
    },
  };
}

/**
 * The declared param, with its name, that stands for one of an overload's. A name decides, then the
 * position. What the host supplies at a position stays the host's, whatever an overload calls it.
 */
export function declaredParamOf(
  declared: Hints,
  name: string | undefined,
  index: number,
): readonly [name: string, hint: ParamHint | undefined] {
  const positional = declared.paramOrder[index];
  const named = [name, name?.replace(/^_/, "")].find((each) => paramOf(declared, each));
  if (named !== undefined) return [named, paramOf(declared, named)];
  const hint = paramOf(declared, positional);
  if (name === undefined || hint?.secret || hint?.host) {
    return [positional ?? `arg${index + 1}`, hint];
  }
  // The schema and default are those of another overload's param.
  const { schema: _, default: __, ...rest } = hint ?? {};
  return [name, hint && (rest as ParamHint)];
}

function overloadOver(declared: Hints, overload: Overload): Overload {
  const params = overload.paramOrder.map((own, index): [string, ParamHint] => {
    const typed = overload.params[own] as ParamHint;
    const [name, hint] = declaredParamOf(declared, own, index);
    if (hint === undefined) return [name, typed];
    const { optional: _, default: __, ...required } = hint;
    return [name, paramOver(typed.optional ? hint : required, typed)];
  });
  const schema = declared.returns?.schema;
  return {
    ...overload,
    params: Object.fromEntries(params),
    paramOrder: params.map(([name]) => name),
    ...(schema !== undefined && { returns: { ...overload.returns, schema } }),
  };
}

function paramOver(declared: ParamHint, typed: ParamHint | undefined): ParamHint {
  if (typed?.schema === undefined) return { ...typed, ...declared };
  const schema =
    declared.schema === undefined
      ? withFieldSchemas(typed.schema, declared.fields, typed.schema, "#")
      : markClasses(declared.schema, typed.schema);
  const fields = declared.fields && markOptional(declared.fields, schema);
  return { ...typed, ...declared, schema, ...(fields && { fields }) };
}

function withFieldSchemas(
  schema: JsonSchema,
  fields: ParamHint["fields"],
  root: JsonSchema,
  at: string,
): JsonSchema {
  if (fields === undefined || typeof schema === "boolean") return schema;
  if (Array.isArray(schema.anyOf)) {
    const each = (member: JsonSchema, index: number): JsonSchema =>
      withFieldSchemas(member, fields, root, `${at}/anyOf/${index}`);
    return { ...schema, anyOf: schema.anyOf.map(each) };
  }
  if (!isRecord(schema.properties)) return schema;
  const keys = Object.entries(schema.properties as Record<string, JsonSchema>);
  const properties = keys.map(([key, derived]) => {
    const field = paramOf({ params: fields }, key);
    const place = refTo(`${at}/properties`, key);
    if (field?.schema === undefined)
      return [key, withFieldSchemas(derived, field?.fields, root, place)];
    const $defs = (root as JsonObject).$defs ?? {};
    const own = markClasses(field.schema, { anyOf: [derived], $defs });
    return [key, rebase(own, place)];
  });
  return { ...schema, properties: Object.fromEntries(properties) };
}

// A declaration may leave it to the type to say that a key is optional.
function markOptional(fields: Hints["params"], schema: JsonSchema): Hints["params"] {
  if (typeof schema === "boolean" || schema.type !== "object") return fields;
  const required = (schema.required ?? []) as readonly string[];
  const marked = Object.entries(fields).map(([name, field]) => [
    name,
    required.includes(name) ? field : { ...field, optional: true },
  ]);
  return Object.fromEntries(marked);
}

function paramOf(
  { params }: Pick<Hints, "params">,
  name: string | undefined,
): ParamHint | undefined {
  return name !== undefined && Object.hasOwn(params, name) ? params[name] : undefined;
}
