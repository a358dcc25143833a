import { ApiError, type ParamDeclaration } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { CallForm } from "./contract.js";

/** What the host of a call supplies, as opposed to its caller. */
export interface CallOptions {
  /** By name. Each goes only to a param or field of that name that is declared `secret`. */
  readonly secrets?: Readonly<Record<string, unknown>> | undefined;
  /** By name. Each goes only to a param or field that is declared `host`, and is not hidden. */
  readonly host?: Readonly<Record<string, unknown>> | undefined;
  /** Goes to a param or field named `signal`. */
  readonly signal?: AbortSignal | undefined;
}

/** Adds the host's secrets, values and signal to `values`, wherever the function declares them. */
export function addHostValues(
  values: Map<string, unknown>,
  form: CallForm,
  declared: Readonly<Record<string, ParamDeclaration>>,
  { secrets, host, signal }: CallOptions,
): void {
  for (const { name, hint } of form.params) {
    // The function needs this object, though the caller had nothing to put in it.
    if (!values.has(name) && !hint.optional && !hint.rest) values.set(name, {});
  }
  for (const { kind, path, required } of form.slots) {
    const [param, ...keys] = path as [string, ...string[]];
    const name = keys.at(-1) ?? param;
    const supplied = (kind === "secret" ? secrets : host) ?? {};
    const named = Object.hasOwn(supplied, name) ? supplied[name] : undefined;
    const value = kind === "signal" ? (signal ?? (required ? neverAborted() : undefined)) : named;
    if (value !== undefined) {
      values.set(param, placed(values.get(param), declared[param], keys, value));
    } else if (required && kind === "host") {
      const message = `This call needs "${name}" from its host, which has not supplied it.`;
      throw new ApiError("missing_host_value", message, { details: { name } });
    } else if (required) {
      const message = `This call needs the secret "${name}", which the host has not supplied.`;
      throw new ApiError("missing_secret", message, { details: { secret: name } });
    }
  }
}

function placed(
  holder: unknown,
  declared: ParamDeclaration | undefined,
  [key, ...rest]: readonly string[],
  value: unknown,
): unknown {
  if (key === undefined) return value;
  // An object passed for one that was left out would switch the function's own default off.
  const object = holder === undefined ? (declared?.default ?? {}) : holder;
  if (!isRecord(object)) return holder;
  return { ...object, [key]: placed(object[key], declared?.fields?.[key], rest, value) };
}

function neverAborted(): AbortSignal {
  return new AbortController().signal;
}
