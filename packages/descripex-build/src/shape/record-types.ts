import type { ManifestTypes } from "@x/descripex";
import type ts from "../typescript.cjs";
import { callOf, leafOf, shapeOf } from "./read-shape.js";
import { CUT, type Ref, type Shape } from "./shape.js";

/** A function of a manifest, with its signatures. */
interface TypedFunction {
  readonly module: string;
  readonly name: string;
  readonly signatures: readonly ts.Signature[];
}

// Generic methods can make new types without end, so each function gets only so many, nearest first.
const TYPES_PER_FUNCTION = 300;

/** What the functions' types mean. A type that several of them use is recorded once. */
export function recordTypes(
  checker: ts.TypeChecker,
  functions: readonly TypedFunction[],
): ManifestTypes {
  const shapes: Shape[] = [];
  const places = new Map<ts.Type, number>();
  const modules = new Map<string, Map<string, number>>();

  for (const { module, name, signatures } of functions) {
    const waiting = new Set<ts.Type>();
    const refer = (type: ts.Type): Ref => {
      const leaf = leafOf(checker, type);
      if (leaf !== undefined) return leaf;
      const place = places.get(type) ?? shapes.push(CUT) - 1;
      places.set(type, place);
      if (shapes[place] === CUT && waiting.size < TYPES_PER_FUNCTION) waiting.add(type);
      return place;
    };
    const calls = signatures.map((signature) => callOf(checker, signature, refer));
    const place = shapes.push({ kind: "object", calls }) - 1;
    modules.set(module, (modules.get(module) ?? new Map()).set(name, place));
    for (const type of waiting) shapes[places.get(type) as number] = shapeOf(checker, type, refer);
  }
  const byModule = [...modules].map(([module, names]) => [module, Object.fromEntries(names)]);
  return { functions: Object.fromEntries(byModule), shapes };
}
