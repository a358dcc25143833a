import type { Hints, Json, JsonSchema, ManifestFunction, Overload, ParamHint } from "@x/descripex";
import { declaredParamOf } from "@x/descripex/toolkit";
import type { Member } from "../check/inspection.js";
import { embed, withDefs } from "../schema/draft.js";
import { Gaps, overloadParams, settledType } from "../schema/overload.js";
import { readKeys } from "../source/keys.js";
import type { CodeParam } from "../source/params.js";
import { specOf } from "../source/spec.js";
import ts from "../typescript.cjs";

/** A function's manifest entry with what its types add: `spec`, `schema`, `optional`, `rest`, `overloads`. */
export function completeFunction(
  checker: ts.TypeChecker,
  { entry, code, declared, isTwin }: Member,
): { readonly entry: ManifestFunction; readonly gaps: Gaps } {
  const gaps = new Gaps(checker);
  const { name, hints } = entry;
  if (code === undefined) {
    if (hints !== null) gaps.untyped.push("the function");
    return { entry, gaps };
  }
  const spec = specOf(checker, code, { name, paramNames: hints?.paramOrder ?? [], isTwin });
  if (hints === null) return { entry: { ...entry, spec }, gaps };

  const params = hints.paramOrder.map((key, index): [string, ParamHint] => {
    const [hint, param] = [hints.params[key] as ParamHint, code.params[index]];
    if (param === undefined) return [key, hint];
    const { fields, ...marked } = markOptional(checker, hint, param);
    const own: ParamHint = { ...marked, ...(param.isRest && { rest: true, optional: true }) };
    return [key, { ...own, schema: gaps.paramSchema(key, own, param.types, fields), fields }];
  });

  // What is worked out from a value without a type says nothing either.
  const isGuess =
    gaps.untyped.length > 0 &&
    code.signatures.every(({ declaration: at }) => !at?.type && !(at && ts.getJSDocReturnType(at)));
  const schemaOf = (into: Gaps, signatures: readonly ts.Signature[]): JsonSchema | undefined => {
    const types = isGuess ? [] : signatures.map((each) => settledType(checker, each));
    const value =
      (isTwin ? declared : hints)?.returns?.schema ??
      into.derive(types, { name: "result", side: "output" }, true);
    return isTwin && value !== undefined ? resultSchema(value) : value;
  };
  const schema = schemaOf(gaps, code.signatures);
  // A call to a twin goes to its original, which has the overloads.
  const overloads =
    code.signatures.length === 1 || isTwin
      ? undefined
      : code.signatures.map((signature): Overload => {
          // The gaps of each are among those of the whole.
          const own = new Gaps(checker);
          const returns = { schema: schemaOf(own, [signature]) };
          return { ...declaredParams(own, signature, hints), returns };
        });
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
      overloads,
    },
  };
  return { entry: completed, gaps };
}

function declaredParams(gaps: Gaps, signature: ts.Signature, hints: Hints): Overload {
  return overloadParams(gaps, signature, (param, index) => {
    const [name, declared] = declaredParamOf(hints, param.names[0], index);
    const hint = markOptional(
      gaps.checker,
      declared ?? { kind: "value", description: name },
      param,
    );
    if (hint.fields === undefined) return { name, hint };
    // A key of another overload's options is not this one's to ask for.
    const { keys, isOpen } = readKeys(gaps.checker, param.types);
    const fields = Object.entries(hint.fields).filter(([key]) => isOpen || keys.has(key));
    return { name, hint: { ...hint, fields: Object.fromEntries(fields) } };
  });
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
