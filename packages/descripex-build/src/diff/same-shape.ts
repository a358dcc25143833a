import { type Call, CUT, type Ref, type Shape, shapeAt } from "../shape/shape.js";

/** Gives the test of whether two calls have the same types, names and the order of unions aside. */
export function sameCalls(
  ours: readonly Shape[],
  theirs: readonly Shape[],
): (a: Call, b: Call) => boolean {
  const verdicts = new Map<string, boolean>();
  const assumed: string[] = [];

  function same(a: Ref | undefined, b: Ref | undefined): boolean {
    if (a === undefined || b === undefined) return a === b;
    const id = JSON.stringify([a, b]);
    const known = verdicts.get(id);
    if (known !== undefined) return known;
    // A recursive pair is taken to be the same, and what followed from that is withdrawn if not.
    const mark = assumed.push(id) - 1;
    verdicts.set(id, true);
    if (sameShape(shapeAt(ours, a), shapeAt(theirs, b))) return true;
    for (const each of assumed.splice(mark)) verdicts.delete(each);
    verdicts.set(id, false);
    return false;
  }

  const inOrder = (a: readonly Ref[], b: readonly Ref[]): boolean =>
    a.length === b.length && a.every((each, index) => same(each, b[index]));
  const inAnyOrder = (a: readonly Ref[], b: readonly Ref[]): boolean =>
    inOrder(a, b) ||
    (a.every((x) => b.some((y) => same(x, y))) && b.every((y) => a.some((x) => same(x, y))));
  const sameCall = (a: Call, b: Call): boolean =>
    sameShape(a.params, b.params) && same(a.result, b.result);

  function sameShape(a: Shape, b: Shape): boolean {
    if (typeof a === "string" || typeof b === "string") return a === b || a === CUT || b === CUT;
    if (a.kind === "list" && b.kind === "list") {
      return (
        a.least === b.least &&
        a.readonly === b.readonly &&
        inOrder(a.of, b.of) &&
        same(a.rest, b.rest)
      );
    }
    if (a.kind === "named" && b.kind === "named")
      return a.name === b.name && inOrder(a.of, b.of) && inAnyOrder(a.bounds ?? [], b.bounds ?? []);
    if (a.kind === "variable" && b.kind === "variable")
      return a.place === b.place && same(a.bound, b.bound);
    if (a.kind === "object" && b.kind === "object") {
      const [keys, others] = [Object.entries(a.keys ?? {}), new Map(Object.entries(b.keys ?? {}))];
      const [calls, otherCalls] = [a.calls ?? [], b.calls ?? []];
      return (
        keys.length === others.size &&
        calls.length === otherCalls.length &&
        keys.every(
          ([key]) => others.has(key) && !a.optional?.includes(key) === !b.optional?.includes(key),
        ) &&
        keys.every(([key, ref]) => same(ref, others.get(key))) &&
        calls.every((call, index) => sameCall(call, otherCalls[index] as Call)) &&
        same(a.index, b.index)
      );
    }
    return a.kind === b.kind && "of" in a && "of" in b && inAnyOrder(a.of, b.of);
  }

  return sameCall;
}
