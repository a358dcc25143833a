import type { JsonObject } from "@x/descripex";
import { BIGINT_SCHEMA } from "@x/descripex/toolkit";
import { isPrimitive } from "../source/keys.js";
import ts from "../typescript.cjs";

const { TypeFlags } = ts;

/** The schema of a primitive, a literal or a template literal type. */
export function primitiveSchema(checker: ts.TypeChecker, type: ts.Type): JsonObject | undefined {
  if (type.isIntersection()) {
    // The other parts of `string & { brand: "Id" }` exist only in types.
    const primitive = type.types.find(isPrimitive);
    return primitive && primitiveSchema(checker, primitive);
  }
  if (type.isStringLiteral() || type.isNumberLiteral()) return { const: type.value };
  if (type.flags & TypeFlags.BooleanLiteral)
    return { const: checker.typeToString(type) === "true" };
  if (type.flags & TypeFlags.BigIntLiteral) {
    const { negative, base10Value } = (type as ts.BigIntLiteralType).value;
    return { ...BIGINT_SCHEMA, const: `${negative ? "-" : ""}${base10Value}` };
  }
  if (type.flags & TypeFlags.TemplateLiteral) {
    return { type: "string", pattern: patternOf(type as ts.TemplateLiteralType) };
  }
  if (type.flags & TypeFlags.StringLike) return { type: "string" };
  if (type.flags & TypeFlags.NumberLike) return { type: "number" };
  if (type.flags & TypeFlags.BigInt) return BIGINT_SCHEMA;
  if (type.flags & TypeFlags.Null) return { type: "null" };
  return type.flags & TypeFlags.NonPrimitive ? { type: "object" } : undefined;
}

/** What a number looks like inside a string. */
export const NUMBER_PATTERN = "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";

function patternOf({ texts, types }: ts.TemplateLiteralType): string {
  const holes = types.map(({ flags }) => {
    if (flags & TypeFlags.Number) return NUMBER_PATTERN;
    return flags & TypeFlags.BigInt ? "-?\\d+" : "[\\s\\S]*";
  });
  // `0x${string}` is how TypeScript programs say hex.
  if (texts.join("|") === "0x|" && (types[0] as ts.Type).flags & TypeFlags.String) {
    return "^0x[0-9a-fA-F]*$";
  }
  const parts = texts.map((text, i) => escapePattern(text) + (holes[i] ?? ""));
  return `^${parts.join("")}$`;
}

/** A pattern that matches this text alone. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
