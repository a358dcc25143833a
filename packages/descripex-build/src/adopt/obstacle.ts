import type { Hints, Overload } from "@x/descripex";
import { type Gaps, listParts } from "../schema/overload.js";

/** Why JSON cannot call a function, or `undefined` if it can call one of its overloads. */
export function obstacleOf(hints: Hints, gaps: readonly Gaps[]): string | undefined {
  const overloads = hints.overloads ?? [hints];
  if (overloads.some(isCallable)) return undefined;
  const blockers = gaps[0]?.blockers ?? [];
  if (blockers.length > 0) return `JSON cannot carry ${listParts(blockers)}`;
  return overloads[0]?.notCallable ?? "its declaration has a schema of false";
}

function isCallable({ params, returns, notCallable }: Overload): boolean {
  const blocked = Object.entries(params).some(
    // The host supplies a secret, a value of its own or a signal.
    ([name, { schema, optional, secret, host }]) =>
      schema === false && !optional && !secret && !host && name !== "signal",
  );
  return !blocked && returns?.schema !== false && notCallable === undefined;
}
