import type { Manifest, ManifestFunction } from "@x/descripex";
import { type Call, type List, type Shape, shapeAt } from "../shape/shape.js";
import { sameCalls } from "./same-shape.js";
import { shapeFit } from "./shape-fit.js";
import { itemAt } from "./shape-fit-inside.js";

/** A function's signatures, as its manifest records them. */
export interface Typed {
  readonly shapes: readonly Shape[];
  readonly calls: readonly Call[];
  /** For each of `calls`, the names of its params. */
  readonly names: readonly (readonly string[])[];
}

/** `undefined` in a manifest that records no types. */
export function typedOf(
  { types }: Manifest,
  module: string,
  fn: ManifestFunction,
): Typed | undefined {
  const shapes = (types?.shapes ?? []) as readonly Shape[];
  const place = types?.functions[module]?.[fn.name];
  const shape = typeof place === "number" ? shapeAt(shapes, place) : undefined;
  if (typeof shape !== "object" || shape.kind !== "object" || shape.calls === undefined)
    return undefined;
  const overloads = fn.hints?.overloads ?? [fn.hints];
  return { shapes, calls: shape.calls, names: overloads.map((each) => each?.paramOrder ?? []) };
}

/** What would break in code that was written against `before`: a reason for each place. */
export function typeBreaks(before: Typed, after: Typed): string[] {
  const isSame = sameCalls(before.shapes, after.shapes);
  return before.calls.flatMap((old, index) => {
    if (after.calls.some((now) => isSame(old, now))) return [];
    const names = before.names[index] ?? [];
    // An optional param may have become an overload of its own, so each count of arguments is tried.
    const { of, least, rest } = old.params;
    const most = of.length + (rest === undefined ? 0 : 1);
    const counts = Array.from({ length: most - least + 1 }, (_, extra) => least + extra);
    return counts.flatMap((count) => {
      const taking = after.calls.filter(({ params }) => takes(params, count));
      const attempts = (taking.length > 0 ? taking : after.calls).map((now) =>
        breaksOf([before, old], [after, now], count, names),
      );
      return attempts.toSorted((a, b) => a.length - b.length)[0] ?? [];
    });
  });
}

function takes({ of, least, rest }: List, count: number): boolean {
  return count >= least && (count <= of.length || rest !== undefined);
}

function breaksOf(
  [before, old]: readonly [Typed, Call],
  [after, now]: readonly [Typed, Call],
  count: number,
  names: readonly string[],
): string[] {
  const fit = shapeFit(before.shapes, after.shapes);
  const reasons = Array.from({ length: Math.max(count, now.params.least) }, (_, index) => {
    const name = names[index] ?? `param ${index + 1}`;
    const [source, target] = [itemAt(old.params, index), itemAt(now.params, index)];
    if (index >= count || source === undefined) return `${name} is now required`;
    return target === undefined ? `${name} is removed` : fit(source, target, "in", name);
  });
  const result =
    old.result === "void" && isSync(after, now)
      ? undefined
      : fit(now.result, old.result, "out", "the result");
  return [...reasons, result].filter((reason) => reason !== undefined);
}

// Nobody reads a result of `void`, but work that now ends later is a change.
function isSync({ shapes }: Typed, { result }: Call): boolean {
  const shape = shapeAt(shapes, result);
  return typeof shape === "string" || shape.kind !== "named" || shape.name !== "Promise";
}
