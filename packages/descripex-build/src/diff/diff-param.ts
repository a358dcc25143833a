import { isDeepStrictEqual } from "node:util";
import type { JsonSchema, ParamHint } from "@x/descripex";
import type { Side } from "../schema/walk.js";
import type { Note } from "./change.js";
import { misfit } from "./misfit.js";

/** Compares a param, or a key of an options object. Tells whether the values it takes changed. */
export function diffParam(before: ParamHint, after: ParamHint, name: string, note: Note): boolean {
  if (isOptional(before) !== isOptional(after)) {
    if (isOptional(after)) note("minor", `${name} is now optional`);
    else note("major", `${name} is now required`);
  }
  if (before.rest !== after.rest) {
    note(
      "major",
      `${name} ${after.rest ? "now gathers" : "no longer gathers"} the other arguments`,
    );
  }
  if (before.secret !== after.secret) {
    note("major", `${name} ${after.secret ? "is now" : "is no longer"} a secret`);
  }
  if (before.host !== after.host) {
    note("major", `${name} ${after.host ? "now" : "no longer"} comes from the host`);
  }
  if (!isDeepStrictEqual(before.default, after.default)) {
    const [old, now] = [before, after].map((hint) => JSON.stringify(hint.default) ?? "none");
    const bump = before.default === undefined ? "minor" : "major";
    note(bump, `the default of ${name} changed from ${old} to ${now}`);
  }
  if (before.kind !== after.kind) {
    note(after.kind === "value" ? "minor" : "major", `${name} is now of the kind ${after.kind}`);
  }
  if (before.description !== after.description || before.source !== after.source) {
    note("patch", `the wording of ${name} changed`);
  }

  let isRetyped = diffSchema(before.schema, after.schema, "input", name, note);
  const oldFields = new Map(Object.entries(before.fields ?? {}));
  const newFields = new Map(Object.entries(after.fields ?? {}));
  for (const key of new Set([...oldFields.keys(), ...newFields.keys()])) {
    const [old, now, field] = [oldFields.get(key), newFields.get(key), `${name}.${key}`];
    if (old && now) {
      isRetyped = diffParam(old, now, field, note) || isRetyped;
      continue;
    }
    isRetyped = true;
    if (now === undefined) note("major", `${field} is removed`);
    else if (now.secret && before.fields === undefined) note("major", `${field} is now a secret`);
    else if (isOptional(now)) note("minor", `${field} is a new optional key`);
    // With no fields before, the key may only be newly described. The schemas then tell.
    else if (before.fields === undefined && before.schema)
      note("patch", `${field} is now described`);
    else note("major", `${field} is now required`);
  }
  return isRetyped;
}

/** Tells whether the allowed values changed. No schema means that any value is. */
export function diffSchema(
  before: JsonSchema | undefined,
  after: JsonSchema | undefined,
  side: Side,
  name: string,
  note: Note,
): boolean {
  if (isDeepStrictEqual(before, after)) return false;
  if (after === false) {
    note("major", `${name} can no longer be carried by JSON`);
    return true;
  }
  if (before === false) {
    note("minor", `${name} can now be carried by JSON`);
    return false;
  }
  const [old, now] = [before ?? true, after ?? true];
  const broken = misfit(old, now, side, name);
  if (broken !== undefined) note("major", broken);
  else if (misfit(now, old, side, name) !== undefined) {
    note("minor", `${name} ${side === "input" ? "takes more values" : "promises more"}`);
  } else {
    note("patch", `the schema of ${name} is written differently, for the same values`);
    return false;
  }
  return true;
}

function isOptional(hint: ParamHint): boolean {
  return hint.optional === true || hint.default !== undefined;
}
