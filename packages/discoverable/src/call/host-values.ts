import { ApiError, type ParamDeclaration } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { CallOptions } from "./call.js";
import type { Contract } from "./contract.js";

/** Adds the host's secrets and signal to `values`, wherever the function declares them. */
export function addHostValues(
  values: Map<string, unknown>,
  contract: Contract,
  declared: Readonly<Record<string, ParamDeclaration>>,
  { secrets = {}, signal }: CallOptions,
): void {
  for (const { name, hint } of contract.params) {
    // The function needs this object, though the caller had nothing to put in it.
    if (!values.has(name) && !hint.optional && !hint.rest) values.set(name, {});
  }
  for (const { kind, path, required } of contract.slots) {
    const [param, ...keys] = path as [string, ...string[]];
    const name = keys.at(-1) ?? param;
    const secret = Object.hasOwn(secrets, name) ? secrets[name] : undefined;
    const value = kind === "secret" ? secret : (signal ?? (required ? neverAborted() : undefined));
    if (value !== undefined) {
      values.set(param, placed(values.get(param), declared[param], keys, value));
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
