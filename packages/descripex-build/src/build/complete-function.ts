import type { Json, JsonSchema, ManifestFunction, ParamHint } from "@x/descripex";
import type { Member } from "../check/inspect-package.js";
import { deriveSchema } from "../schema/derive-schema.js";
import { embed, withDefs } from "../schema/draft.js";
import type { NotJson, Side } from "../schema/walk.js";
import { readKeys } from "../source/keys.js";
import type { CodeParam } from "../source/params.js";
import { specOf } from "../source/spec.js";
import ts from "../typescript.cjs";

/** What the schemas of one function do not say. */
export interface Gaps {
  /** Optional parts that JSON cannot carry. */
  readonly leftOut: NotJson[];
  /** Required ones, which keep it from being called with JSON. */
  readonly blockers: NotJson[];
  readonly untyped: string[];
  readonly unresolved: string[];
}

/** A function's manifest entry with what its types add: `spec`, `schema`, `optional` and `rest`. */
export function completeFunction(
  checker: ts.TypeChecker,
  { entry, code, declared, isTwin }: Member,
): { readonly entry: ManifestFunction; readonly gaps: Gaps } {
  const gaps: Gaps = { leftOut: [], blockers: [], untyped: [], unresolved: [] };
  const { name, hints } = entry;
  if (code === undefined) {
    if (hints !== null) gaps.untyped.push("the function");
    return { entry, gaps };
  }
  const spec = specOf(checker, code, { name, paramNames: hints?.paramOrder ?? [], isTwin });
  if (hints === null) return { entry: { ...entry, spec }, gaps };

  function derive(
    types: readonly ts.Type[],
    as: { name: string; side: Side; fields?: ParamHint["fields"] },
    isRequired: boolean,
  ): JsonSchema | undefined {
    if (types.length === 0) {
      gaps.untyped.push(as.name);
      return undefined;
    }
    const { schema, leftOut, unresolved } = deriveSchema(checker, types, as);
    (schema === false && isRequired ? gaps.blockers : gaps.leftOut).push(...leftOut);
    gaps.unresolved.push(...unresolved);
    return schema;
  }

  const params = hints.paramOrder.map((key, index): [string, ParamHint] => {
    const [hint, param] = [hints.params[key] as ParamHint, code.params[index]];
    if (param === undefined) return [key, hint];
    const { fields, ...marked } = markOptional(checker, hint, param);
    const isRequired = !marked.optional && !param.isRest && !hint.secret;
    const schema =
      hint.schema ?? derive(param.types, { name: key, side: "input", fields }, isRequired);
    return [
      key,
      { ...marked, ...(param.isRest && { rest: true, optional: true }), schema, fields },
    ];
  });

  const results = code.signatures.map((signature) => {
    const type = signature.getReturnType();
    return checker.getAwaitedType(type) ?? type;
  });
  // What is worked out from a value without a type says nothing either.
  const isGuess =
    gaps.untyped.length > 0 &&
    code.signatures.every(({ declaration: at }) => !at?.type && !(at && ts.getJSDocReturnType(at)));
  const value =
    (isTwin ? declared : hints)?.returns?.schema ??
    derive(isGuess ? [] : results, { name: "result", side: "output" }, true);
  const schema = isTwin && value !== undefined ? resultSchema(value) : value;
  const { description, params: _, paramOrder, returns, ...others } = hints;
  const completed: ManifestFunction = {
    ...entry,
    defaults: params.filter(([, param]) => param.optional).length,
    spec,
    hints: {
      description,
      params: Object.fromEntries(params),
      paramOrder,
      returns: schema === undefined ? returns : { ...returns, schema },
      ...others,
    },
  };
  return { entry: completed, gaps };
}

/** The schema of `{ ok, value } | { ok, error }`. */
function resultSchema(value: JsonSchema): JsonSchema {
  if (value === false) return false;
  const defs = new Map<string, Json>();
  const outcome = (ok: boolean, key: string, schema: Json): Json => ({
    type: "object",
    properties: { ok: { const: ok }, [key]: schema },
    required: ["ok", key],
  });
  const text = { type: "string" };
  const error = {
    type: "object",
    properties: { code: text, reason: text, message: text },
    required: ["code", "message"],
  };
  const anyOf = [
    outcome(true, "value", embed(value, "value", defs)),
    outcome(false, "error", error),
  ];
  return withDefs({ anyOf }, defs);
}

function markOptional(
  checker: ts.TypeChecker,
  hint: ParamHint,
  { types, isOptional }: Pick<CodeParam, "types" | "isOptional">,
): ParamHint {
  const marked: ParamHint = isOptional ? { ...hint, optional: true } : hint;
  if (hint.fields === undefined) return marked;
  const { keys } = readKeys(checker, types);
  const fields = Object.entries(hint.fields).map(([name, field]) => {
    const key = keys.get(name);
    return [name, key ? markOptional(checker, field, key) : field];
  });
  return { ...marked, fields: Object.fromEntries(fields) };
}
