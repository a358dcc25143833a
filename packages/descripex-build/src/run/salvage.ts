import {
  type ApiError,
  api,
  buildManifest,
  type Declaration,
  defineModule,
  type Hints,
  isApiError,
} from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { TracedFault } from "./protocol.js";

export type Callable = (...args: unknown[]) => unknown;

/** A fault inside one call. */
export type Finding = Omit<TracedFault, "site">;

/** A declared function, with its declaration's values as they were written. */
export interface LiveFunction {
  readonly fn: Callable;
  readonly declaration: Declaration;
  readonly hints: Hints;
  readonly malformed: readonly string[];
  readonly faults: readonly Finding[];
}

const STAND_IN = { description: "malformed" };

/**
 * Calls the package's `api`. That stops at the first malformed field, so after a refusal each part
 * is tried alone, and the function is declared with the parts that are sound.
 */
export function declare(callee: Callable, args: readonly unknown[]): LiveFunction {
  const faults: Finding[] = [];
  const attempt = (action: () => unknown): boolean => {
    try {
      action();
      return true;
    } catch (error) {
      if (!isApiError(error)) throw error;
      faults.push({ path: pathOf(error), message: error.message });
      return false;
    }
  };
  const isSound = (part: unknown): boolean =>
    attempt(() => hintsOf(callee("part", part, () => {}) as Callable));

  const [description, declaration, fn] = args;
  try {
    const declared = callee(...args) as Callable;
    const hints = hintsOf(declared);
    return { fn: declared, declaration: declaration as Declaration, hints, malformed: [], faults };
  } catch (error) {
    if (!isApiError(error)) throw error;
  }

  attempt(() => callee(description, {}, () => {}));
  const isCallable = attempt(() => callee("part", {}, fn));
  if (!isRecord(declaration)) isSound(declaration);
  const { params = {}, ...rest } = isRecord(declaration) ? declaration : {};
  if (!isRecord(params)) isSound({ params });
  const kept: Record<string, unknown> = {};
  const malformed: string[] = [];
  for (const [name, param] of Object.entries(isRecord(params) ? params : {})) {
    if (!isSound({ params: { [name]: STAND_IN } })) continue;
    if (!isSound({ params: { [name]: param } })) malformed.push(name);
    kept[name] = malformed.includes(name) ? STAND_IN : param;
  }
  const parts = Object.entries(rest).filter(([key, part]) =>
    isSound({ params: kept, [key]: part }),
  );
  const sound = { params: kept, ...Object.fromEntries(parts) } as Declaration;
  const declared = api(STAND_IN.description, sound, isCallable ? (fn as Callable) : () => {});
  return { fn: declared, declaration: sound, hints: hintsOf(declared), malformed, faults };
}

/** The field that an `invalid_declaration` error names, step by step. */
export function pathOf(error: ApiError): string[] {
  const path: string[] = String(error.details.field ?? "").match(/[^.[\]]+/g) ?? [];
  const unknownKey = /has the (?:unknown )?key "([^"]*)"/.exec(error.message)?.[1];
  return unknownKey === undefined ? path : [...path, unknownKey];
}

// Named so that an error from here has the same path as one from `api`.
function hintsOf(declaration: Callable): Hints {
  const { modules } = buildManifest([defineModule({ name: "One", functions: { declaration } })]);
  return modules[0]?.functions[0]?.hints as Hints;
}
