import type { Call, List, ObjectShape, Ref } from "../shape/shape.js";

/** Which way a value goes: `in` from a caller's old code to the new function, or `out` of it. */
export type Flow = "in" | "out";

/** Why a value of the type `source` may not be one of `target`, or `undefined` when it is. */
export type Fit = (source: Ref, target: Ref, flow: Flow, path: string) => string | undefined;

export function says(flow: Flow, ifIn: string, ifOut: string): string {
  return flow === "in" ? ifIn : ifOut;
}

/** The first reason that any item gives. */
export function firstOf<Item>(
  items: Iterable<Item>,
  reasonOf: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const reason = reasonOf(item);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

export function listMisfit(
  fit: Fit,
  from: List,
  to: List,
  flow: Flow,
  path: string,
): string | undefined {
  if (from.readonly && !to.readonly)
    return `${path} ${says(flow, "no longer takes", "is now")} a readonly array`;
  if (from.least < to.least)
    return `${path} ${says(flow, "needs more items", "may now have fewer items")}`;
  const fixed = Math.max(from.of.length, to.of.length);
  return firstOf(Array(fixed + 1).keys(), (index) => {
    const [source, target] = [itemAt(from, index), itemAt(to, index)];
    if (source === undefined) return undefined;
    if (target === undefined)
      return `${path} ${says(flow, "takes fewer items", "may now have more items")}`;
    return fit(source, target, flow, `${path}[${index < fixed ? index : ""}]`);
  });
}

/** Unlike the compiler, this counts a lost optional key as a break: what was passed there is ignored. */
export function objectMisfit(
  fit: Fit,
  from: ObjectShape,
  to: ObjectShape,
  flow: Flow,
  path: string,
): string | undefined {
  const [sources, targets] = [
    new Map(Object.entries(from.keys ?? {})),
    new Map(Object.entries(to.keys ?? {})),
  ];
  const [olds, news, now] = flow === "in" ? [sources, targets, to] : [targets, sources, from];
  for (const [key, type] of olds) {
    const isKept = news.has(key) || now.index !== undefined || type === "undefined";
    if (!isKept) return `${path}.${key} is removed`;
  }
  for (const [key, target] of targets) {
    const isSure = sources.has(key) && !from.optional?.includes(key);
    if (!isSure && !to.optional?.includes(key)) {
      return `${path}.${key} ${says(flow, "is now required", "may now be missing")}`;
    }
    const source = sources.get(key);
    const reason = source === undefined ? undefined : fit(source, target, flow, `${path}.${key}`);
    if (reason) return reason;
  }
  const others = [...sources].filter(([key]) => !targets.has(key)).map(([, type]) => type);
  const { index } = to;
  if (from.index !== undefined) others.push(from.index);
  return (
    (index === undefined
      ? undefined
      : firstOf(others, (each) => fit(each, index, flow, `${path}.*`))) ??
    firstOf(to.calls ?? [], (target) => {
      const reasons = (from.calls ?? []).map((source) =>
        callMisfit(fit, source, target, flow, path),
      );
      if (reasons.includes(undefined)) return undefined;
      return reasons[0] ?? `${path} ${says(flow, "must now be", "is no longer")} a function`;
    })
  );
}

// A function's arguments go the other way from the function itself.
function callMisfit(fit: Fit, from: Call, to: Call, flow: Flow, path: string): string | undefined {
  const back: Flow = flow === "in" ? "out" : "in";
  const fixed = Math.max(from.params.of.length, to.params.of.length);
  const reason = firstOf(Array(fixed + 1).keys(), (index) => {
    const [given, taken] = [itemAt(to.params, index), itemAt(from.params, index)];
    const place = `${path}(argument ${index + 1})`;
    if (taken === undefined) return undefined;
    if (given !== undefined) return fit(given, taken, back, place);
    return index < from.params.least
      ? `${place} ${says(flow, "is no longer given", "is now required")}`
      : undefined;
  });
  return (
    reason ?? (to.result === "void" ? undefined : fit(from.result, to.result, flow, `${path}(…)`))
  );
}

export function itemAt({ of, rest }: List, index: number): Ref | undefined {
  return of[index] ?? rest;
}
