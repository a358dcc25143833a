import type { Json, JsonSchema } from "@x/descripex";
import { markClasses } from "@x/descripex/toolkit";
import { isAbsent, membersOf } from "../source/keys.js";
import { shortTypeName } from "../source/spec.js";
import ts from "../typescript.cjs";
import { compositeSchema } from "./composite.js";
import { type Draft, finish, Shared } from "./draft.js";
import { primitiveSchema } from "./primitive.js";
import { unionName, unionOf } from "./union.js";
import { type Fields, NotJson, type Side, type Walk } from "./walk.js";

/** A schema, and what it does not say. */
export interface Derived {
  /** `false` when JSON cannot carry the value at all; `leftOut` then holds the one cause. */
  readonly schema: JsonSchema;
  readonly leftOut: readonly NotJson[];
  /** Paths whose type the compiler could not find. */
  readonly unresolved: readonly string[];
}

// A generic type can grow at each step, as `type Nest<T> = { next: Nest<T[]> }` does.
const MAX_DEPTH = 40;
const MAX_TYPES = 5000;

/** The JSON Schema of a value that has one of these types. `name` starts each reported path. */
export function deriveSchema(
  checker: ts.TypeChecker,
  types: readonly ts.Type[],
  { name, side, fields }: { readonly name: string; readonly side: Side; readonly fields?: Fields },
): Derived {
  const refused = new Map<ts.Type, NotJson>();
  for (;;) {
    const attempt = walkTypes(checker, side, refused);
    const draft = attempt.walk.value(types, name, fields);
    const { leftOut, unresolved, isMistaken, isEndless } = attempt.outcome;
    if (isEndless) {
      const names = types.map((type) => shortTypeName(checker, type)).join(" | ");
      return { schema: false, leftOut: [new NotJson(name, names)], unresolved };
    }
    if (draft instanceof NotJson) return { schema: false, leftOut: [draft], unresolved };
    if (!isMistaken) return { schema: finish(draft, attempt.walk.defs), leftOut, unresolved };
  }
}

interface Outcome {
  readonly leftOut: NotJson[];
  readonly unresolved: string[];
  /** A type was referred to from inside itself, and then proved not to be JSON. */
  isMistaken: boolean;
  isEndless: boolean;
}

function walkTypes(
  checker: ts.TypeChecker,
  side: Side,
  refused: Map<ts.Type, NotJson>,
): { readonly walk: Walk; readonly outcome: Outcome } {
  const outcome: Outcome = { leftOut: [], unresolved: [], isMistaken: false, isEndless: false };
  const seen = new Map<ts.Type, Shared>();
  const unions = new Map<string, Shared>();
  let depth = 0;

  const refuse = (type: ts.Type, path: string): NotJson =>
    new NotJson(path, shortTypeName(checker, type));

  function anyOf(types: readonly ts.Type[], path: string, as: Place): Draft | NotJson {
    const members = [...new Set(types.flatMap((type) => membersOf(checker, type)))];
    const present = members.filter((member) => !isAbsent(member));
    // The order in which types are met decides their names in `$defs`.
    if (present.filter((member) => !primitiveSchema(checker, member)).length > 1) {
      const texts = new Map(present.map((member) => [member, shortTypeName(checker, member)]));
      present.sort((a, b) => (texts.get(a) ?? "").localeCompare(texts.get(b) ?? "", "en"));
    }
    const results = present.map((member) => single(member, path, as.fields));
    const drafts = results.filter((result): result is Draft => !(result instanceof NotJson));
    const refusals = results.filter((result) => result instanceof NotJson);
    // `null` alone would make a `RegExp | null` look like JSON.
    const isEmpty = present.every(
      (member, i) => member.flags & ts.TypeFlags.Null || results[i] instanceof NotJson,
    );
    if (isEmpty && refusals[0]) return refusals[0];
    outcome.leftOut.push(...refusals);
    // In a result, `undefined` crosses the wire as `null` wherever it cannot be left out.
    const hasUndefined = members.some((member) => member.flags & ts.TypeFlags.VoidLike);
    if (side === "output" && !as.isKey && hasUndefined) drafts.push({ type: "null" });
    if (drafts.length > 1) return shareUnion(drafts, path);
    if (drafts.length > 0) return drafts[0] as Draft;
    return side === "output" && !as.isKey ? { not: {} } : refuse(types[0] as ts.Type, path);
  }

  // `Amount` and `Amount | undefined` are two types, so unions are matched by their schemas.
  function shareUnion(members: readonly Draft[], path: string): Shared {
    const body = unionOf(members);
    const text = JSON.stringify(body, (_, part) => (part instanceof Shared ? part.id : part));
    const shared = unions.get(text) ?? new Shared(unionName(body) ?? lastKey(path));
    // A union that is met again adds no second copy of its members.
    for (const member of members) {
      if (shared.uses > 0 && member instanceof Shared) member.uses--;
    }
    unions.set(text, Object.assign(shared, { body, uses: shared.uses + 1 }));
    return shared;
  }

  function single(type: ts.Type, path: string, fields: Fields | undefined): Draft | NotJson {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
      if (isUnresolved(type)) outcome.unresolved.push(path);
      return true;
    }
    const primitive = primitiveSchema(checker, type);
    if (primitive !== undefined) return primitive;
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      return refuse(type, path);
    if (refused.has(type)) return refuse(type, path);
    // Declared fields shape this one place, so its schema is not that of the type elsewhere.
    const known = fields ? undefined : seen.get(type);
    if (known !== undefined) {
      known.uses++;
      return known;
    }
    outcome.isEndless ||= depth > MAX_DEPTH || seen.size > MAX_TYPES;
    if (outcome.isEndless) return true;

    const shared = new Shared(nameOf(type, path));
    shared.uses++;
    if (!fields) seen.set(type, shared);
    const notes = outcome.leftOut.length;
    depth++;
    const body = compositeSchema(walk, type, path, fields);
    depth--;
    if (!(body instanceof NotJson)) return Object.assign(shared, { body });
    outcome.leftOut.length = notes;
    if (!fields) refused.set(type, body);
    outcome.isMistaken ||= shared.uses > 1;
    return body;
  }

  const walk: Walk = {
    checker,
    side,
    defs: new Map<string, Json>(),
    marked: (schema, type) =>
      markClasses(schema, deriveSchema(checker, [type], { name: "", side }).schema),
    refuse,
    leaveOut: (part) => outcome.leftOut.push(part),
    value: (types, path, fields) => anyOf(types, path, { isKey: false, fields }),
    key: (type, path, fields) => anyOf([type], path, { isKey: true, fields }),
  };
  return { walk, outcome };
}

interface Place {
  readonly isKey: boolean;
  readonly fields: Fields | undefined;
}

// The compiler's stand-in for a type that it cannot find differs from `any` only in this name.
function isUnresolved(type: ts.Type): boolean {
  return ["error", "unresolved"].includes((type as { intrinsicName?: string }).intrinsicName ?? "");
}

function nameOf(type: ts.Type, path: string): string {
  const name = (type.aliasSymbol ?? type.symbol)?.name;
  const isTelling = name !== undefined && !/^(__|(Readonly)?Array$)/.test(name);
  return isTelling ? name : lastKey(path);
}

function lastKey(path: string): string {
  return path.match(/\w+/g)?.at(-1) ?? "value";
}
