import {
  CONDITIONAL,
  CUT,
  type Named,
  type Ref,
  type Shape,
  shapeAt,
  textOf,
} from "../shape/shape.js";
import {
  type Fit,
  type Flow,
  firstOf,
  listMisfit,
  objectMisfit,
  says,
} from "./shape-fit-inside.js";

// What else each of the platform's types can stand in for.
const WIDER: ReadonlyMap<string, readonly string[]> = new Map([
  ["Set", ["ReadonlySet", "Iterable"]],
  ["ReadonlySet", ["Iterable"]],
  ["Map", ["ReadonlyMap"]],
  ["Promise", ["PromiseLike"]],
  ["Generator", ["IterableIterator", "Iterable"]],
  ["IterableIterator", ["Iterable"]],
  ["AsyncGenerator", ["AsyncIterableIterator", "AsyncIterable"]],
  ["AsyncIterableIterator", ["AsyncIterable"]],
]);

const MAX_BOUNDS = 8;

/**
 * Compares the types of one old signature with those of a new one. The old type parameters stand
 * for whatever a caller chose. The new ones are inferred, as the compiler would, from what flows in.
 */
export function shapeFit(before: readonly Shape[], after: readonly Shape[]): Fit {
  const inferred: [variable: Ref, old: Ref][] = [];
  const verdicts = new Map<string, string | undefined>();
  const assumed: string[] = [];
  const tablesOf = (flow: Flow): readonly [readonly Shape[], readonly Shape[]] =>
    flow === "in" ? [before, after] : [after, before];

  function fit(source: Ref, target: Ref, flow: Flow, path: string): string | undefined {
    const id = JSON.stringify([source, target, flow]);
    if (verdicts.has(id)) return verdicts.get(id)?.replace("\0", () => path);
    const marks = [assumed.push(id) - 1, inferred.length] as const;
    verdicts.set(id, undefined);
    const reason = misfit(source, target, flow, "\0");
    if (reason === undefined) return undefined;
    for (const each of assumed.splice(marks[0])) verdicts.delete(each);
    inferred.length = marks[1];
    verdicts.set(id, reason);
    return reason.replace("\0", () => path);
  }

  function misfit(source: Ref, target: Ref, flow: Flow, path: string): string | undefined {
    const [sources, targets] = tablesOf(flow);
    const [from, to] = [shapeAt(sources, source), shapeAt(targets, target)];
    const inner = (a: Ref, b: Ref): string | undefined => fit(a, b, flow, path);
    const refusal = `${path} ${says(flow, "no longer takes", "may now be")} ${textOf(sources, source)}`;
    if ([CUT, "never"].includes(from as string) || [CUT, "any", "unknown"].includes(to as string))
      return undefined;
    if (from === "any" && flow === "out") return undefined;
    if (isKind(from, "union")) return firstOf(from.of, (member) => inner(member, target));

    if (flow === "in" && isKind(to, "variable")) {
      inferred.push([target, source]);
      return inner(source, to.bound);
    }
    if (flow === "out" && isKind(from, "variable")) {
      const olds = inferred.filter(([variable]) => variable === source).map(([, old]) => old);
      // What nothing flows into is the caller's to choose.
      if (olds.every((old) => isAmong(old, target))) return undefined;
      return inner(from.bound, target) && refusal;
    }
    if (isKind(to, "intersection")) return firstOf(to.of, (part) => inner(source, part));

    const fits = (each: Ref): boolean => inner(each, target) === undefined;
    const bounds = isKind(from, "named") ? from.bounds : undefined;
    const fitsWider = (): boolean =>
      widerOf(from).some(fits) || (bounds?.length ? bounds.every(fits) : false);
    // What a conditional type comes to for one caller is beyond this, so it is held to the widest
    // that the old type could be.
    if (bounds && flow === "out" && isKind(from, "named") && from.name === CONDITIONAL) {
      const widest = widestOf(target);
      return firstOf(bounds, (each) =>
        widest.some((old) => !inner(each, old)) ? undefined : inner(each, target),
      );
    }
    if (isKind(to, "union")) {
      // A type parameter takes only what the other members do not.
      const isLast = (ref: Ref): number => Number(isKind(shapeAt(targets, ref), "variable"));
      const members = to.of.toSorted((a, b) => isLast(a) - isLast(b));
      if (members.some((member) => inner(source, member) === undefined) || fitsWider())
        return undefined;
      const alike = members.filter((member) => kindOf(shapeAt(targets, member)) === kindOf(from));
      return alike.length === 1 && typeof from !== "string"
        ? inner(source, alike[0] as Ref)
        : refusal;
    }
    const reason = directMisfit(from, to, flow, path, refusal);
    return reason === undefined || fitsWider() ? undefined : reason;
  }

  function directMisfit(
    from: Shape,
    to: Shape,
    flow: Flow,
    path: string,
    refusal: string,
  ): string | undefined {
    if (typeof to === "string") return fitsLeaf(from, to) ? undefined : refusal;
    if (to.kind === "object" && !to.keys && !to.calls && to.index === undefined) {
      return ["null", "undefined", "void", "unknown"].includes(from as string)
        ? refusal
        : undefined;
    }
    if (typeof from === "string") return refusal;
    if (from.kind === "object" && to.kind === "object")
      return objectMisfit(fit, from, to, flow, path);
    if (from.kind === "list" && to.kind === "list") return listMisfit(fit, from, to, flow, path);
    if (to.kind !== "named") return refusal;
    if (from.kind === "list" && ["Iterable", "ArrayLike"].includes(to.name)) {
      const items = from.rest === undefined ? from.of : [...from.of, from.rest];
      return firstOf(items, (item) => fit(item, to.of[0] ?? "any", flow, `${path}[]`));
    }
    return from.kind === "named" ? namedMisfit(from, to, flow, path, refusal) : refusal;
  }

  function namedMisfit(
    from: Named,
    to: Named,
    flow: Flow,
    path: string,
    refusal: string,
  ): string | undefined {
    if (from.name !== to.name && !WIDER.get(from.name)?.includes(to.name)) return refusal;
    const count = from.name === to.name || from.name === "Map" ? from.of.length : 1;
    const place = from.name === "Promise" ? path : `${path}<…>`;
    const pairs = [...from.of.slice(0, count).entries()];
    return firstOf(pairs, ([index, each]) => fit(each, to.of[index] ?? "any", flow, place));
  }

  /** The members of an old type, with each type parameter as its constraint. */
  function widestOf(old: Ref, depth = 0): readonly Ref[] {
    const shape = shapeAt(before, old);
    if (typeof shape === "string" || depth > MAX_BOUNDS) return [old];
    const members =
      shape.kind === "union" ? shape.of : shape.kind === "named" ? shape.bounds : undefined;
    const wider = members ?? widerOf(shape);
    return wider.length > 0 ? wider.flatMap((each) => widestOf(each, depth + 1)) : [old];
  }

  /** Whether one old type is within another, as far as that shows without comparing their parts. */
  function isAmong(old: Ref, target: Ref, depth = 0): boolean {
    const [from, to] = [shapeAt(before, old), shapeAt(before, target)];
    if (old === target || (typeof to === "string" && fitsLeaf(from, to))) return true;
    if (depth > MAX_BOUNDS) return false;
    if (isKind(to, "union") && to.of.some((member) => isAmong(old, member, depth + 1))) return true;
    return widerOf(from).some((each) => isAmong(each, target, depth + 1));
  }

  return fit;
}

function widerOf(shape: Shape): readonly Ref[] {
  if (isKind(shape, "intersection")) return shape.of;
  return isKind(shape, "variable") ? [shape.bound] : [];
}

function fitsLeaf(from: Shape, to: string): boolean {
  if (typeof from !== "string") {
    if (to === "Function") return from.kind === "object" && from.calls !== undefined;
    return (
      to === "object" &&
      (from.kind === "object" ||
        from.kind === "list" ||
        (from.kind === "named" && from.bounds === undefined))
    );
  }
  if (from === to) return true;
  if (to === "string") return /^["`]/.test(from);
  if (to === "number") return /^-?\d/.test(from) && !from.endsWith("n");
  if (to === "bigint") return /^-?\d+n$/.test(from);
  if (to === "object") return /^[A-Z]/.test(from);
  // A literal fits a template whose one hole is at its end, as "0x1" fits `0x${string}`.
  const [, prefix] = /^`([^$]*)\$\{string\}`$/.exec(to) ?? [];
  if (prefix !== undefined) return /^["`]/.test(from) && from.startsWith(prefix, 1);
  return to === "void" && from === "undefined";
}

function kindOf(shape: Shape): string {
  if (typeof shape === "string") return shape;
  return shape.kind === "object" && shape.calls ? "function" : shape.kind;
}

function isKind<Kind extends Exclude<Shape, string>["kind"]>(
  shape: Shape,
  kind: Kind,
): shape is Exclude<Shape, string> & { readonly kind: Kind } {
  return typeof shape !== "string" && shape.kind === kind;
}
