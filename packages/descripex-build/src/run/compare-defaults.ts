import { inspect, isDeepStrictEqual } from "node:util";
import type { Json, ParamDeclaration } from "@x/descripex";
import { toJson } from "@x/descripex/toolkit";
import type { SitePlan } from "./protocol.js";
import type { Finding, LiveFunction } from "./salvage.js";

/** Where the declared defaults and those of the code differ. */
export function defaultFaults(
  { declaration, malformed }: LiveFunction,
  { defaults }: SitePlan,
  readers: readonly ((() => unknown) | undefined)[],
): Finding[] {
  return defaults.flatMap(({ param, keys, isConstant }, index): Finding[] => {
    const [name, root] = Object.entries(declaration.params ?? {})[param] ?? [];
    const declared = keys.reduce<ParamDeclaration | undefined>(
      (up, key) => up?.fields?.[key],
      root,
    );
    const read = readers[index];
    if (name === undefined || malformed.includes(name) || !declared || !read) return [];
    const path = ["declaration", "params", name, ...keys.flatMap((key) => ["fields", key])];
    const label = `"${[name, ...keys].join(".")}"`;

    if (declared.default === undefined) {
      const value =
        isConstant && !declared.optional && !declared.secret ? attempt(read) : undefined;
      if (value === undefined || wireForm(value) === undefined || show(value) === "{}") return [];
      const message = `${label} defaults to ${show(value)} in the code. Add default: ${show(value)}.`;
      return [{ path, message }];
    }
    const value = attempt(read);
    if (isDeepStrictEqual(value, declared.default)) return [];
    const problem = `${label} is declared with the default ${show(declared.default)}, but the code`;
    const message =
      isConstant && value !== undefined
        ? `${problem} has ${show(value)}. Write default: ${show(value)}.`
        : `${problem} works out another. Write optional: true instead.`;
    return [{ path: [...path, "default"], message }];
  });
}

/** A value as source code would write it. */
export function show(value: unknown): string {
  const text = inspect(value, { breakLength: Number.POSITIVE_INFINITY, depth: 6, compact: true });
  return text.length > 400 ? `${text.slice(0, 400)}…` : text;
}

/** A value as a manifest would hold it, or `undefined` if none can. */
export function wireForm(value: unknown): Json | undefined {
  return attempt(() => toJson(value, () => new Error()));
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
