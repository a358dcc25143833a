import { isDeepStrictEqual } from "node:util";
import type { Hints, ManifestFunction, ParamHint } from "@x/descripex";
import type { Note } from "./change.js";
import { diffParam, diffSchema } from "./diff-param.js";
import { diffSpec, RESULT } from "./diff-spec.js";

// Saying nothing promises nothing, so it ranks with "write".
const REACH = { pure: 0, read: 1, write: 2 } as const;

export function diffFunction(before: ManifestFunction, after: ManifestFunction, note: Note): void {
  if (before.description !== after.description) note("patch", "the description changed");
  const required = (fn: ManifestFunction): number => fn.arity - fn.defaults;
  let explained = new Set<number>();
  if (before.hints && after.hints) {
    explained = diffHints(before.hints, after.hints, note);
  } else {
    if (before.hints) note("major", "the declaration is removed");
    if (after.hints) note("minor", "the function is now declared");
    if (required(after) > required(before)) note("major", "it requires more params");
    else if (after.arity < before.arity) note("major", "it takes fewer params");
    else if (after.arity > before.arity) note("minor", "it takes more params");
  }
  diffSpec(before.spec, after.spec, explained, note);
}

/** Gives the positions, and `RESULT`, whose change of type the hints account for. */
function diffHints(before: Hints, after: Hints, note: Note): Set<number> {
  const explained = new Set<number>();
  for (const [index, name] of before.paramOrder.entries()) {
    const position = after.paramOrder.indexOf(name);
    if (position === -1) note("major", `${name} is removed or renamed`);
    else if (position !== index)
      note("major", `${name} moved from ${index + 1} to ${position + 1}`);
    if (position !== index) explained.add(index);
  }
  for (const [index, name] of after.paramOrder.entries()) {
    const now = after.params[name] as ParamHint;
    if (before.paramOrder.includes(name)) {
      if (diffParam(before.params[name] as ParamHint, now, name, note)) explained.add(index);
      continue;
    }
    const isOptional = now.optional || now.rest || now.default !== undefined;
    note(
      isOptional ? "minor" : "major",
      `${name} is a new ${isOptional ? "optional" : "required"} param`,
    );
    explained.add(index);
  }

  const { schema: oldResult, ...oldWords } = before.returns ?? {};
  const { schema: newResult, ...newWords } = after.returns ?? {};
  if (diffSchema(oldResult, newResult, "output", "the result", note)) explained.add(RESULT);
  if (!isDeepStrictEqual(oldWords, newWords)) note("patch", "the result's wording changed");

  const oldErrors = new Map(Object.entries(before.errors ?? {}));
  const newErrors = new Map(Object.entries(after.errors ?? {}));
  for (const code of new Set([...oldErrors.keys(), ...newErrors.keys()])) {
    // Code that tests for a removed error no longer compiles, or silently stops matching.
    if (!newErrors.has(code)) note("major", `the error ${code} is removed`);
    else if (!oldErrors.has(code)) note("minor", `the error ${code} is new`);
    else if (oldErrors.get(code) !== newErrors.get(code)) {
      note("patch", `the wording of the error ${code} changed`);
    }
  }
  if (before.effect !== after.effect) {
    const isWider = REACH[after.effect ?? "write"] > REACH[before.effect ?? "write"];
    const change = `from ${before.effect ?? "undeclared"} to ${after.effect ?? "undeclared"}`;
    note(isWider ? "major" : "minor", `the effect changed ${change}`);
  }
  if (before.twinOf !== after.twinOf)
    note("major", "it is no longer the twin of the same function");
  for (const key of ["composesWith", "examples"] as const) {
    if (!isDeepStrictEqual(before[key] ?? [], after[key] ?? [])) note("patch", `${key} changed`);
  }
  return explained;
}
