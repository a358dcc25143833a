import {
  apiOf,
  type FunctionApi,
  type JsonSchema,
  type ManifestFunction,
  type Module,
  type Overload,
  type ParamHint,
} from "@x/descripex";
import { rebase } from "@x/descripex/toolkit";
import { UNTYPED } from "../schema/schema-node.js";
import { callerSchema, fullSchema, schemasOfKey } from "./caller-schema.js";

/** A param that a caller may give. */
export interface ContractParam {
  readonly name: string;
  /** With only the fields that a caller may give. */
  readonly hint: ParamHint;
  /** Without the fields that the host fills in. It stands alone, with its own `$defs`. */
  readonly schema: JsonSchema;
  readonly required: boolean;
}

/** A param or field that the host fills in. */
interface HostSlot {
  readonly kind: "secret" | "host" | "signal";
  /** The param's name, then each field's. */
  readonly path: readonly string[];
  readonly required: boolean;
}

/** One way to call a function: its only signature, or one of its overloads. */
export interface CallForm {
  readonly params: readonly ContractParam[];
  readonly slots: readonly HostSlot[];
  /** Every position, those that a caller cannot fill included. */
  readonly paramOrder: readonly string[];
  /** The param that gathers the remaining arguments. */
  readonly rest: string | undefined;
  /** The methods to leave out of its result. */
  readonly omits: readonly string[] | undefined;
}

/** Who supplies what in a call, and whether JSON can make that call at all. */
export interface Contract {
  /** With overloads, each name that one of them has. It is required only if all require it. */
  readonly params: readonly ContractParam[];
  readonly slots: readonly HostSlot[];
  /** The overloads that JSON can call. */
  readonly forms: readonly CallForm[];
  /** Why it is not callable, or `null` when it is. */
  readonly obstacle: string | null;
}

/** The contract of `fn`, an entry in the manifest of `module`. */
export function contractOf(module: Module, { name, hints }: ManifestFunction): Contract {
  if (hints === null) {
    const obstacle = "it has no declaration to name its params";
    return { params: [], slots: [], forms: [], obstacle };
  }
  const declared = apiOf(module, name);
  const all = (hints.overloads ?? [hints]).map((overload) => formOf(overload, declared));
  const callable = all.filter((each) => each.obstacle === null);
  const forms = (callable.length > 0 ? callable : all).map((each) => each.form);
  const slots = new Map(
    forms.flatMap((form) => form.slots).map((slot) => [slot.path.join(), slot]),
  );
  return {
    params: mergeParams(forms),
    slots: [...slots.values()],
    forms,
    obstacle: hints.notCallable ?? (callable[0] ?? all[0])?.obstacle ?? null,
  };
}

function formOf(
  { params: hints, paramOrder, returns, notCallable }: Overload,
  declared: FunctionApi | null,
): { readonly form: CallForm; readonly obstacle: string | null } {
  const params: ContractParam[] = [];
  const slots: HostSlot[] = [];
  let obstacle = returns?.schema === false ? "JSON cannot carry its result" : null;
  for (const [index, name] of paramOrder.entries()) {
    const hint = hints[name] as ParamHint;
    const samples = (declared?.examples ?? []).map(({ args }) =>
      Array.isArray(args) ? args[index] : (args as Record<string, unknown>)[name],
    );
    const full = fullSchema(hint, declared?.params[name], hint.rest ? [] : samples);
    const own = findSlots(hint, [name], full, [full]);
    slots.push(...own.values());
    if (own.has(hint)) continue;
    const schema = callerSchema(full, hint.fields, (field) => own.has(field));
    const isOptional = hint.optional === true || hint.rest === true;
    const needsCaller = Object.values(hint.fields ?? {}).some((f) => !f.optional && !own.has(f));
    const required = !isOptional && (own.size === 0 || needsCaller);
    if (schema !== false)
      params.push({ name, hint: callerHint(hint, schema, [schema]), schema, required });
    else if (!isOptional) obstacle = `JSON cannot carry its param "${name}"`;
  }
  const rest = paramOrder.find((name) => hints[name]?.rest);
  return {
    form: { params, slots, paramOrder, rest, omits: returns?.omits },
    obstacle: notCallable ?? obstacle,
  };
}

function mergeParams(forms: readonly CallForm[]): ContractParam[] {
  const all = forms.flatMap((form) => form.params);
  if (forms.length === 1) return all;
  return [...new Set(all.map((param) => param.name))].map((name) => {
    const alike = all.filter((param) => param.name === name);
    const first = alike[0] as ContractParam;
    const schemas = [
      ...new Map(alike.map(({ schema }) => [JSON.stringify(schema), schema])).values(),
    ];
    const anyOf = schemas.map((schema, index) => rebase(schema, `#/anyOf/${index}`));
    const required = alike.length === forms.length && alike.every((param) => param.required);
    return { ...first, schema: schemas.length === 1 ? first.schema : { anyOf }, required };
  });
}

function findSlots(
  hint: ParamHint,
  path: readonly string[],
  root: JsonSchema,
  schemas: readonly JsonSchema[],
  isNeeded = true,
): Map<ParamHint, HostSlot> {
  const required = isNeeded && !hint.optional;
  if (hint.secret) return new Map([[hint, { kind: "secret", path, required }]]);
  if (hint.host) return new Map([[hint, { kind: "host", path, required }]]);
  // A "signal" that has a JSON type, such as "SIGTERM", is the caller's.
  if (path.at(-1) === "signal" && schemas.every((each) => each === false || each === UNTYPED)) {
    return new Map([[hint, { kind: "signal", path, required }]]);
  }
  return new Map(
    Object.entries(hint.fields ?? {}).flatMap(([name, field]) => {
      const inner = schemas.flatMap((each) => schemasOfKey(root, each, name));
      return [...findSlots(field, [...path, name], root, inner, required)];
    }),
  );
}

function callerHint(hint: ParamHint, root: JsonSchema, schemas: readonly JsonSchema[]): ParamHint {
  if (hint.fields === undefined) return hint;
  const fields = Object.entries(hint.fields).flatMap(([name, field]) => {
    const inner = schemas.flatMap((each) => schemasOfKey(root, each, name));
    return inner.some((each) => each !== false) ? [[name, callerHint(field, root, inner)]] : [];
  });
  return { ...hint, fields: Object.fromEntries(fields) };
}
