import { isDeepStrictEqual } from "node:util";
import type { Example } from "@x/descripex";
import { show, wireForm } from "./compare-defaults.js";
import type { Finding, LiveFunction } from "./salvage.js";

const PATIENCE_SECONDS = 10;

/** Runs the examples of a pure function. Any other could touch the world, and is never called. */
export async function exampleFaults(
  { fn, declaration, hints }: LiveFunction,
  hasRest: boolean,
): Promise<Finding[]> {
  const faults: Finding[] = [];
  if (declaration.effect !== "pure") return faults;
  for (const [index, { args, result }] of (declaration.examples ?? []).entries()) {
    const path = ["declaration", "examples", String(index)];
    try {
      const given = await settle(fn(...inOrder(args, hints.paramOrder, hasRest)));
      // The hints were made before any example ran, so a function cannot have changed them.
      const promised = hints.examples?.[index]?.result;
      if (result === undefined || isDeepStrictEqual(wireForm(given), promised)) continue;
      const message = `example ${index + 1} gives ${show(given)}, not ${show(result)}. Mend its result or the function.`;
      faults.push({ path: [...path, "result"], message });
    } catch (error) {
      const message = `example ${index + 1} fails with ${String(error)}. Mend its args or the function.`;
      faults.push({ path, message });
    }
  }
  return faults;
}

function inOrder(args: Example["args"], names: readonly string[], hasRest: boolean): unknown[] {
  if (Array.isArray(args)) return args;
  const named = new Map(Object.entries(args));
  const values = names.map((name) => named.get(name));
  const rest = hasRest ? ((values.pop() ?? []) as unknown[]) : [];
  while (rest.length === 0 && values.length > 0 && values.at(-1) === undefined) values.pop();
  return [...values, ...rest];
}

async function settle(value: unknown): Promise<unknown> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((_, reject) => {
    timer = setTimeout(reject, PATIENCE_SECONDS * 1000, `no result in ${PATIENCE_SECONDS} s`);
  });
  return Promise.race([value, late]).finally(() => clearTimeout(timer));
}
