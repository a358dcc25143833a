import type { JsonSchema, Overload, ParamHint } from "@x/descripex";
import { markClasses } from "@x/descripex/toolkit";
import { membersOf } from "../source/keys.js";
import { type CodeParam, readParams } from "../source/params.js";
import type ts from "../typescript.cjs";
import { deriveSchema } from "./derive-schema.js";
import type { Fields, NotJson, Side } from "./walk.js";

/** What the schemas of one function do not say. */
export class Gaps {
  /** Optional parts that JSON cannot carry. */
  readonly leftOut: NotJson[] = [];
  /** Required ones, which keep it from being called with JSON. */
  readonly blockers: NotJson[] = [];
  readonly untyped: string[] = [];
  readonly unresolved: string[] = [];

  constructor(readonly checker: ts.TypeChecker) {}

  /** The schema of a param or a result, with whatever it leaves out recorded here. */
  derive(
    types: readonly ts.Type[],
    as: { readonly name: string; readonly side: Side; readonly fields?: Fields },
    isRequired: boolean,
  ): JsonSchema | undefined {
    if (types.length === 0) {
      this.untyped.push(as.name);
      return undefined;
    }
    const { schema, leftOut, unresolved } = deriveSchema(this.checker, types, as);
    (schema === false && isRequired ? this.blockers : this.leftOut).push(...leftOut);
    this.unresolved.push(...unresolved);
    return schema;
  }

  /** A param's schema: the declared one if there is one, and else that of its type. */
  paramSchema(
    name: string,
    hint: ParamHint,
    types: readonly ts.Type[],
    fields = hint.fields,
  ): JsonSchema | undefined {
    const as = { name, side: "input", fields } as const;
    if (hint.schema === undefined) {
      return this.derive(types, as, !hint.optional && !hint.secret && !hint.host);
    }
    if (types.length === 0) return hint.schema;
    return markClasses(hint.schema, deriveSchema(this.checker, types, as).schema);
  }
}

/** What is known of a param before its type is read. */
export interface NamedParam {
  readonly name: string;
  readonly hint: ParamHint;
  /** The keys that shape its schema, where they are not the hint's own. */
  readonly fields?: Fields | undefined;
}

/** The params of one signature, by that signature's own names. */
export function overloadParams(
  gaps: Gaps,
  signature: ts.Signature,
  nameOf: (param: CodeParam, index: number) => NamedParam,
): Pick<Overload, "params" | "paramOrder"> {
  const params = new Map<string, ParamHint>();
  for (const [index, param] of readParams(gaps.checker, signature).entries()) {
    const { name: wanted, hint, fields = hint.fields } = nameOf(param, index);
    const name = params.has(wanted) || wanted === "__proto__" ? `${wanted}${index + 1}` : wanted;
    const { optional: _, default: __, ...required } = hint;
    const isOptional = param.isOptional || param.takesUndefined || param.isRest;
    const marked: ParamHint = isOptional ? { ...hint, optional: true } : required;
    const schema = gaps.paramSchema(name, marked, param.types, fields);
    params.set(name, { ...marked, ...(param.isRest && { rest: true }), schema });
  }
  return { params: Object.fromEntries(params), paramOrder: [...params.keys()] };
}

/** What a call gives in the end: for a promise, what it resolves to. */
export function settledType(checker: ts.TypeChecker, signature: ts.Signature): ts.Type {
  const type = signature.getReturnType();
  const mayWait = membersOf(checker, type).some((member) => member.getProperty("then"));
  return (mayWait && checker.getAwaitedType(type)) || type;
}

/** `options.onHop ((left: bigint) => void)`, for each part. */
export function listParts(parts: readonly NotJson[]): string {
  const short = (type: string): string => (type.length > 60 ? `${type.slice(0, 59)}…` : type);
  return [...new Set(parts.map(({ path, type }) => `${path} (${short(type)})`))].join(", ");
}
