import {
  apiOf,
  type JsonSchema,
  type ManifestFunction,
  type Module,
  type ParamHint,
} from "@x/descripex";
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
  readonly kind: "secret" | "signal";
  /** The param's name, then each field's. */
  readonly path: readonly string[];
  readonly required: boolean;
}

/** Who supplies what in a call, and whether JSON can make that call at all. */
export interface Contract {
  readonly params: readonly ContractParam[];
  readonly slots: readonly HostSlot[];
  /** Why it is not callable, or `null` when it is. */
  readonly obstacle: string | null;
}

/** The contract of `fn`, an entry in the manifest of `module`. */
export function contractOf(module: Module, fn: ManifestFunction): Contract {
  const { hints } = fn;
  const declared = apiOf(module, fn.name);
  if (hints === null || declared === null) {
    return { params: [], slots: [], obstacle: "it has no declaration to name its params" };
  }
  const params: ContractParam[] = [];
  const slots: HostSlot[] = [];
  let obstacle = hints.returns?.schema === false ? "JSON cannot carry its result" : null;
  for (const [index, name] of hints.paramOrder.entries()) {
    const hint = hints.params[name] as ParamHint;
    const samples = (declared.examples ?? []).map(({ args }) =>
      Array.isArray(args) ? args[index] : (args as Record<string, unknown>)[name],
    );
    const full = fullSchema(hint, declared.params[name], hint.rest ? [] : samples);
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
  return { params, slots, obstacle };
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
