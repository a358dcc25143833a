import { isDeepStrictEqual } from "node:util";
import type { Hints, Overload, ParamHint } from "@x/descripex";
import type { Change, Note } from "./change.js";
import { diffParam, diffSchema } from "./diff-param.js";
import { RESULT } from "./diff-spec.js";

type Noted = readonly [Change["bump"], string];

/** Compares one way of calling. Gives the positions, and `RESULT`, whose change of type it accounts for. */
export function diffOverload(before: Overload, after: Overload, note: Note): Set<number> {
  const explained = new Set<number>();
  const renamed = new Set<string>();
  for (const [index, name] of before.paramOrder.entries()) {
    const position = after.paramOrder.indexOf(name);
    const successor = after.paramOrder[index];
    if (position === -1 && successor !== undefined && !before.paramOrder.includes(successor)) {
      note("major", `${name} is renamed to ${successor}, which breaks calls by name`);
      renamed.add(successor);
    } else if (position === -1) note("major", `${name} is removed`);
    else if (position !== index)
      note("major", `${name} moved from ${index + 1} to ${position + 1}`);
    if (position !== index) explained.add(index);
  }
  for (const [index, name] of after.paramOrder.entries()) {
    const now = after.params[name] as ParamHint;
    if (before.paramOrder.includes(name)) {
      if (diffParam(before.params[name] as ParamHint, now, name, note)) explained.add(index);
    } else if (!renamed.has(name)) {
      const isOptional = now.optional || now.rest || now.default !== undefined;
      note(
        isOptional ? "minor" : "major",
        `${name} is a new ${isOptional ? "optional" : "required"} param`,
      );
      explained.add(index);
    }
  }

  const { schema: oldResult, ...oldWords } = before.returns ?? {};
  const { schema: newResult, ...newWords } = after.returns ?? {};
  if (diffSchema(oldResult, newResult, "output", "the result", note)) explained.add(RESULT);
  if (!isDeepStrictEqual(oldWords, newWords)) note("patch", "the result's wording changed");
  if (!before.notCallable && after.notCallable)
    note("major", `JSON can no longer call it: ${after.notCallable}`);
  if (!before.deprecated && after.deprecated)
    note("minor", `it is now deprecated: ${after.deprecated}`);
  return explained;
}

/** Holds each old overload against the new one that serves it best. */
export function diffOverloads(before: Hints, after: Hints, note: Note): void {
  const [olds, news] = [before.overloads ?? [before], after.overloads ?? [after]];
  const used = new Set<Overload>();
  for (const old of olds) {
    let served = [bestOf(old, news)];
    if (served[0]?.breaks) {
      // An optional param may have become an overload of its own.
      const parts = byArgumentCount(old).map((part) => bestOf(part, news));
      if (parts.every(({ breaks }) => breaks === 0))
        served = parts.map(({ now }) => ({ now, breaks: 0, notes: [] }));
    }
    for (const { now, notes } of served) {
      used.add(now);
      const place = olds.length > 1 ? `, in the overload (${old.paramOrder.join(", ")})` : "";
      for (const [bump, message] of notes) note(bump, bump === "major" ? message + place : message);
    }
  }
  for (const now of news.filter((each) => !used.has(each))) {
    const isKnown = olds.some((old) => isDeepStrictEqual(old, now));
    if (!isKnown) note("minor", `the overload (${now.paramOrder.join(", ")}) is new`);
  }
}

interface Match {
  readonly now: Overload;
  readonly notes: readonly Noted[];
  readonly breaks: number;
}

function bestOf(old: Overload, news: readonly Overload[]): Match {
  const same = news.find((now) => isDeepStrictEqual(old, now));
  if (same) return { now: same, notes: [], breaks: 0 };
  const matches = news.map((now): Match => {
    const notes: Noted[] = [];
    diffOverload(old, now, (bump, message) => notes.push([bump, message]));
    return { now, notes, breaks: notes.filter(([bump]) => bump === "major").length };
  });
  return matches.sort((a, b) => a.breaks - b.breaks || a.notes.length - b.notes.length)[0] as Match;
}

/** An overload as several that have no optional param. */
function byArgumentCount(overload: Overload): Overload[] {
  const { params, paramOrder } = overload;
  const least = paramOrder.findLastIndex((name) => !params[name]?.optional) + 1;
  return Array.from({ length: paramOrder.length - least + 1 }, (_, extra) => {
    const names = paramOrder.slice(0, least + extra);
    const required = names.map((name) => [name, { ...params[name], optional: undefined }]);
    return { ...overload, params: Object.fromEntries(required), paramOrder: names };
  });
}
