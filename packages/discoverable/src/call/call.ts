import {
  ApiError,
  apiOf,
  type ErrorJson,
  isApiError,
  type Json,
  type ManifestFunction,
  type ManifestModule,
  type Module,
} from "@x/descripex";
import { isRecord, receiverOf, toJson } from "@x/descripex/toolkit";
import { checkOptions } from "../options.js";
import { contractOf } from "./contract.js";
import { findFunction } from "./find-function.js";
import { addHostValues, type CallOptions } from "./host-values.js";
import { formChooser } from "./read-arguments.js";
import { redact } from "./redact.js";

/** How a call ended, as JSON. A `warning` says that a write took place but its result was lost. */
export type CallResult =
  | { readonly ok: true; readonly value: Json; readonly warning?: string }
  | { readonly ok: false; readonly error: ErrorJson };

/** Calls a function with named JSON arguments. It never rejects. */
export type Caller = (
  module: string | Module,
  fn: string,
  args?: unknown,
  options?: CallOptions,
) => Promise<CallResult>;

/** A call that is ready to run, and the keys to leave out of its result. */
interface BoundCall {
  readonly run: () => unknown;
  readonly omits: readonly string[] | undefined;
}

type Binder = (args: unknown, options: CallOptions) => BoundCall;
type Secrets = Readonly<Record<string, unknown>>;

/** The `call` of a library. `entries` gives the manifest's entry for each of `modules`. */
export function caller(
  modules: readonly Module[],
  entries: () => readonly ManifestModule[],
): Caller {
  const binders = new Map<ManifestFunction, Binder>();

  return async (module, name, args = {}, options = {}) => {
    try {
      checkCallOptions(options);
      const { module: entry, fn } = findFunction(entries(), module, name);
      const bind = binders.get(fn) ?? binder(modules[entries().indexOf(entry)] as Module, fn);
      binders.set(fn, bind);
      const bound = bind(args, options);
      if (options.signal?.aborted) {
        throw new ApiError("aborted", `The call was cancelled before ${fn.name} ran.`);
      }
      return await outcome(fn, bound, options.secrets ?? {});
    } catch (error) {
      const message = `The call could not be prepared, so nothing ran: ${textOf(error)}`;
      const refusal = isApiError(error) ? error : new ApiError("not_callable", message);
      return failure(refusal, options?.secrets ?? {});
    }
  };
}

function checkCallOptions(options: CallOptions): void {
  const { secrets, host } = checkOptions(options, ["secrets", "host", "signal"]);
  if (!isRecord(secrets ?? {})) {
    throw new ApiError("invalid_option", "secrets must be an object, with the secrets by name.");
  }
  if (!isRecord(host ?? {})) {
    throw new ApiError("invalid_option", "host must be an object, with the values by name.");
  }
}

function binder(module: Module, fn: ManifestFunction): Binder {
  const contract = contractOf(module, fn);
  if (contract.obstacle !== null) {
    const message = `${fn.name} cannot be called with JSON: ${contract.obstacle}. Call it from code.`;
    throw new ApiError("not_callable", message);
  }
  const read = formChooser(contract);
  const declared = apiOf(module, fn.name)?.params ?? {};
  const target = module.functions[fn.name] as (...args: unknown[]) => unknown;
  return (args, options) => {
    const { form, values } = read(args);
    addHostValues(values, form, declared, options);
    const { paramOrder, rest } = form;
    const given = paramOrder.slice(0, paramOrder.findLastIndex((name) => values.has(name)) + 1);
    const positional = given.flatMap((name) =>
      name === rest ? (values.get(name) as unknown[]) : [values.get(name)],
    );
    return { run: () => Reflect.apply(target, receiverOf(module), positional), omits: form.omits };
  };
}

function withoutKeys(result: unknown, keys: readonly string[] | undefined): unknown {
  if (keys === undefined || !isRecord(result)) return result;
  return Object.fromEntries(Object.entries(result).filter(([key]) => !keys.includes(key)));
}

async function outcome(
  { name, hints }: ManifestFunction,
  { run, omits }: BoundCall,
  secrets: Secrets,
): Promise<CallResult> {
  let value: unknown;
  try {
    value = await run();
  } catch (error) {
    if (isApiError(error)) return failure(error, secrets);
    const isHarmless = hints?.effect === "pure" || hints?.effect === "read";
    const advice = isHarmless ? "" : " It may have taken effect: check before calling it again.";
    const kind = isRecord(error) && typeof error.name === "string" ? error.name : undefined;
    const message = `${name} threw ${kind === undefined ? "" : `${kind}: `}${sentence(textOf(error).trimEnd())}${advice}`;
    return failure(new ApiError("internal_error", message, { details: { name: kind } }), secrets);
  }
  try {
    const fault = (path: string, found: string): Error => new Error(`value${path} is ${found}`);
    return { ok: true, value: redact(toJson(withoutKeys(value, omits), fault), secrets) };
  } catch (error) {
    const why = cleared(textOf(error), secrets) ?? "it could not be cleared of secrets";
    const message = `${name} ran to its end, but JSON cannot carry its result: ${why}.`;
    // A caller that saw a failure would write again.
    if (hints?.effect === "write") return { ok: true, value: null, warning: message };
    return { ok: false, error: { code: "invalid_result", message, completed: true } };
  }
}

function failure(error: ApiError, secrets: Secrets): CallResult {
  const { code, reason } = error;
  // From plain JavaScript a detail may be anything, and one bad detail must not cost the others.
  const details = Object.entries(error.details).flatMap(([key, detail]) => {
    try {
      return [[key, toJson(detail, () => new TypeError(key))]];
    } catch {
      return [];
    }
  });
  const json = new ApiError(code, "", { reason, details: Object.fromEntries(details) }).toJSON();
  const message = cleared(error.message, secrets) ?? "Its message could not be cleared of secrets.";
  return { ok: false, error: { ...cleared(json, secrets), code, message } };
}

/** `value` without secrets, or `undefined` if looking for them fails, as a getter among them may. */
function cleared<Value extends string | ErrorJson>(
  value: Value,
  secrets: Secrets,
): Value | undefined {
  try {
    return redact(value as Json, secrets) as Value;
  } catch {
    return undefined;
  }
}

function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

function textOf(error: unknown): string {
  // Not `instanceof`: an error may come from another realm, or be a plain object.
  if (isRecord(error) && typeof error.message === "string") return error.message;
  return typeof error === "string" ? error : `a thrown ${typeof error}`;
}
