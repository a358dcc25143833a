import type { JsonObject } from "@x/descripex";
import { CLASS_KEYWORD } from "@x/descripex/toolkit";
import { isAbsent, membersOf } from "../source/keys.js";
import ts from "../typescript.cjs";

const { Any, Unknown, NumberLike, StringLike, BooleanLike, ESSymbolLike } = ts.TypeFlags;
const KINDS = { boolean: BooleanLike, number: NumberLike, string: StringLike };

/**
 * By convention, the callback of `groupBy`, `sumBy` and their kin picks a value from each item. A
 * caller with only JSON names that value's key instead. Gives the schema of such a name.
 */
export function selectorSchema(
  checker: ts.TypeChecker,
  fn: string,
  type: ts.Type,
): JsonObject | undefined {
  const [callback, ...others] = membersOf(checker, type).filter((member) => !isAbsent(member));
  const [signature, ...overloads] = callback?.getCallSignatures() ?? [];
  const [item] = signature?.parameters ?? [];
  if (!/[a-z]By$/.test(fn) || !signature || !item || others.length + overloads.length > 0)
    return undefined;
  const isAnything = (each: ts.Type): boolean => (each.flags & (Any | Unknown)) !== 0;
  // A comparison takes two items, and picks nothing.
  const [first, second] = signature.parameters.map((each) => checker.getTypeOfSymbol(each));
  if (first === second || !membersOf(checker, first as ts.Type).some(isAnything)) return undefined;

  const results = membersOf(checker, signature.getReturnType());
  const isPlain = results.every(
    ({ flags }) => flags & (NumberLike | StringLike | BooleanLike | ESSymbolLike),
  );
  if (!isPlain && !results.some(isAnything)) return undefined;
  const kinds = Object.entries(KINDS).filter(([, mask]) =>
    results.some(({ flags }) => flags & mask),
  );
  return {
    type: "string",
    description:
      'In place of a callback, the key to read from each item, such as "age" or "user.age"',
    [CLASS_KEYWORD]: "Selector",
    ...(isPlain && { "x-selects": kinds.map(([kind]) => kind) }),
  };
}
