import { isDeepStrictEqual } from "node:util";
import type { Hints, ManifestFunction } from "@x/descripex";
import type { Note } from "./change.js";
import { diffOverload, diffOverloads } from "./diff-overloads.js";
import { diffSpec } from "./diff-spec.js";
import { type Typed, typeBreaks } from "./diff-types.js";

// Saying nothing promises nothing, so it ranks with "write".
const REACH = { pure: 0, read: 1, write: 2 } as const;

/** A function in one of two manifests. */
export interface Version {
  readonly fn: ManifestFunction;
  readonly typed: Typed | undefined;
}

/** Compares what a caller with JSON sees, and then what a caller in code sees. */
export function diffFunction(old: Version, now: Version, report: Note): void {
  const [before, after] = [old.fn, now.fn];
  const noted = { major: [] as string[], minor: [] as string[], patch: [] as string[] };
  const note: Note = (bump, message) => {
    noted[bump].push(message);
    report(bump, message);
  };
  // The schema of a generic result shows only its constraint, which is not what any caller gets.
  const isGeneric = old.typed && now.typed && /^[^(]*</.test(after.spec ?? "");
  const noteSchema: Note = (bump, message) => {
    if (!(isGeneric && /^the result\S* may now /.test(message))) note(bump, message);
  };
  if (before.description !== after.description) note("patch", "the description changed");
  const required = (fn: ManifestFunction): number => fn.arity - fn.defaults;
  let explained = new Set<number>();
  if (before.hints && after.hints) {
    // A manifest without types is from a time when overloads were merged by position.
    const hasOverloads =
      old.typed && now.typed && (before.hints.overloads || after.hints.overloads);
    if (hasOverloads) diffOverloads(before.hints, after.hints, noteSchema);
    else explained = diffOverload(before.hints, after.hints, noteSchema);
    diffPromises(before.hints, after.hints, note);
  } else {
    if (before.hints) note("major", "the declaration is removed");
    if (after.hints) note("minor", "the function is now declared");
    if (required(after) > required(before)) note("major", "it requires more params");
    else if (after.arity < before.arity) note("major", "it takes fewer params");
    else if (after.arity > before.arity) note("minor", "it takes more params");
  }
  if (!old.typed || !now.typed) {
    diffSpec(before.spec, after.spec, explained, note);
    return;
  }

  const breaks = typeBreaks(old.typed, now.typed);
  const told = new Set(noted.major.map(subjectOf));
  const isCounted = told.size > 0;
  for (const reason of breaks) {
    const isTold = told.has(subjectOf(reason)) || (isCounted && reason.startsWith("param "));
    if (!isTold) note("major", reason);
  }
  if (noted.major.length + noted.minor.length > 0) return;
  if (typeBreaks(now.typed, old.typed).length > 0) note("minor", "its types now allow more");
  else if (before.spec !== after.spec) note("patch", "its types are written differently");
}

/** The place that a message is about, such as `options.size`. */
function subjectOf(message: string): string {
  return /^(the result|[^\s(<])+/.exec(message)?.[0] ?? "";
}

function diffPromises(before: Hints, after: Hints, note: Note): void {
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
  for (const key of ["composesWith", "examples", "details", "throws", "codeExamples"] as const) {
    if (!isDeepStrictEqual(before[key] ?? [], after[key] ?? [])) note("patch", `${key} changed`);
  }
}
