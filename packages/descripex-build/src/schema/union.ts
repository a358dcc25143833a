import type { Json, JsonObject } from "@x/descripex";
import { type Draft, Shared } from "./draft.js";

/**
 * The shortest schema for any of these. The compiler orders a union by when it first met each
 * member, which an unrelated edit can change, so the order here is a fixed one.
 */
export function unionOf(members: readonly Draft[]): Draft {
  if (members.includes(true)) return true;
  const shared = [...new Set(members.filter((member) => member instanceof Shared))];
  const plain = members.filter((member) => !(member instanceof Shared)) as JsonObject[];
  const isLiteral = (member: JsonObject): boolean => Object.keys(member).join() === "const";
  const isNull = (member: JsonObject): boolean => member.type === "null";

  let literals = sorted(plain.filter(isLiteral).map((member) => member.const as Json));
  const others = plain.filter((member) => !isLiteral(member) && !isNull(member));
  if (literals.includes(true) && literals.includes(false)) {
    literals = literals.filter((value) => typeof value !== "boolean");
    others.push({ type: "boolean" });
  }
  const choices: Draft[] = [...sorted(others), ...shared];
  const isNullable = plain.some(isNull);
  if (literals.length > 0) {
    const values = isNullable ? [...literals, null] : literals;
    choices.unshift(values.length === 1 ? { const: values[0] as Json } : { enum: values });
  } else if (isNullable) {
    const only = choices.length === 1 ? others[0] : undefined;
    if (typeof only?.type === "string" && only.format === undefined) {
      return { ...only, type: [only.type, "null"] };
    }
    choices.push({ type: "null" });
  }
  return choices.length === 1 ? (choices[0] as Draft) : { anyOf: choices };
}

/** A name for a union in `$defs`, such as `string-or-bytes`. */
export function unionName(union: Draft): string | undefined {
  const { anyOf } = union as { readonly anyOf?: readonly (JsonObject | Shared)[] };
  const kinds = anyOf?.map((member) => {
    const schema = (member instanceof Shared ? member.body : member) as JsonObject;
    return String(schema.format ?? schema.type ?? "literal");
  });
  return kinds && [...new Set(kinds)].join("-or-");
}

function sorted<Value extends Json>(values: readonly Value[]): Value[] {
  const byText = new Map(values.map((value) => [JSON.stringify(value), value]));
  return [...byText]
    .sort(([a, x], [b, y]) => {
      if (typeof x === "number" && typeof y === "number") return x - y;
      return a < b ? -1 : 1;
    })
    .map(([, value]) => value);
}
