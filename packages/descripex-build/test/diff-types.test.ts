import { beforeAll, expect, test } from "vitest";
import { adoptPackage } from "../dist/adopt/adopt-package.js";
import { diffManifests } from "../dist/diff/diff-manifests.js";
import { scratchFolder } from "./scratch-package.js";

// Before, after, the bump, and the bump for undoing it. `#` stands for a name of the case's own.
const CASES = [
  ["f(a: string[]): void", "f(a: Array<string>): void", "patch", "patch"],
  ["f<T>(a: T[]): T", "f<Item>(a: Item[]): Item", "patch", "patch"],
  ["f(a: string[]): void", "f(a: readonly string[]): void", "minor", "major"],
  ["f(a: { n: number }): void", "f(a: { readonly n: number }): void", "patch", "patch"],
  ["f(): string[]", "f(): readonly string[]", "major", "minor"],
  [
    "f(a: A#): void; type A# = { on(): void }",
    "f(a: B#): void; type B# = { on(): void }",
    "patch",
    "patch",
  ],
  ["f(a: A#): void; type A# = Date | string", "f(a: A#): void; type A# = string", "major", "minor"],
  [
    "f(a: A#): void; type A# = RegExp | string",
    "f(a: A#): void; type A# = string",
    "major",
    "minor",
  ],
  ["f(): A#; interface A# { at: Date }", "f(): A#; interface A# { at: string }", "major", "major"],
  ["f(): A#; interface A# { at: Date; n: 1 }", "f(): A#; interface A# { n: 1 }", "major", "minor"],
  [
    "f(a: A#): void; interface A# { n: 1; on?: () => void }",
    "f(a: A#): void; interface A# { n: 1 }",
    "major",
    "minor",
  ],
  [
    "f(on: (n: number) => void): void",
    "f(on: (n: number, i: number) => void): void",
    "minor",
    "major",
  ],
  ["f(on: (n: number) => void): void", "f(on: (n: number | null) => void): void", "major", "minor"],
  ["f(on: () => string): void", "f(on: () => string | number): void", "minor", "major"],
  ["f(): { stop(): void }", "f(): { stop(now: boolean): void }", "major", "minor"],
  ["f(a: number): number", "f<T extends number>(a: T): T", "minor", "major"],
  ["f<T>(a: T): T", "f<T extends object>(a: T): T", "major", "minor"],
  ["f<T, U>(a: T, b: U): T", "f<T, U>(a: T, b: U): U", "major", "major"],
  [
    "f<T, K extends keyof T>(a: T, k: K): T[K]",
    "f<K extends keyof O, O>(a: O, k: K): O[K]",
    "patch",
    "patch",
  ],
  ["f(): void", "f(): Promise<void>", "major", "major"],
  ["f(a: Set<string>): void", "f(a: ReadonlySet<string>): void", "minor", "major"],
  ["f(a: Set<string>): void", "f(a: string[]): void", "major", "major"],
  [
    "f(a: A#): void; type A# = { next?: A#; on?(): 1 }",
    "f(a: A#): void; type A# = { next?: A#; on?(): 2 }",
    "major",
    "major",
  ],
  ["f(a: string): 1", "f(a: string): 1; function f(n: number, m: number): 2", "minor", "major"],
  [
    "f(a: string): 1; function f(n: number): 2",
    "f(n: number): 2; function f(a: string): 1",
    "patch",
    "patch",
  ],
  [
    "f(a: 1, b?: 2): void",
    "f(a: 1): void; function f(a: 1, b: 2 | undefined): void",
    "minor",
    "minor",
  ],
  ["f(a: number): void", "f(b: number): void", "major", "major"],
];

async function manifestOf(side) {
  const source = CASES.map((each, index) =>
    `export function ${each[side]};`
      .replaceAll("; function", "; export function")
      .replace(/\bf(?=[(<])/g, `f${index}`)
      .replaceAll("#", index),
  );
  const { folder } = scratchFolder({
    "package.json": { name: "cases", types: "index.d.ts" },
    "index.d.ts": source.join("\n"),
  });
  return (await adoptPackage(folder, { cache: false })).manifest;
}

let before;
let after;
beforeAll(async () => {
  [before, after] = [await manifestOf(0), await manifestOf(1)];
});

const changesOf = (old, now, index) =>
  diffManifests(old, now).changes.filter((change) => change.function === `f${index}`);

test.each(CASES.map((each, index) => [...each, index]))(
  "%s to %s is %s",
  (_, __, bump, undoing, index) => {
    const [forth, back] = [changesOf(before, after, index), changesOf(after, before, index)];
    expect([forth[0]?.bump, back[0]?.bump], JSON.stringify([forth, back])).toEqual([bump, undoing]);
  },
);

test("a message names the place that broke", () => {
  expect(changesOf(before, after, 10)[0].message).toBe("a.on is removed");
  expect(changesOf(before, after, 12)[0].message).toBe("on(argument 1) may now be null");
});

test("a manifest has no changes from itself", () => {
  expect(diffManifests(after, structuredClone(after))).toEqual({ changes: [], bump: "none" });
});

test("without recorded types, another spelling of a spec is still no break", () => {
  const { types: _, ...old } = before;
  expect([0, 1, 2].map((index) => changesOf(old, after, index)[0].bump)).toEqual([
    "patch",
    "patch",
    "minor",
  ]);
});
