import { readFileSync } from "node:fs";
import { join } from "node:path";
import { adoptPackage } from "@x/descripex-build/adopt";
import { discoverable } from "@x/discoverable";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { PROJECT, scratch } from "./scratch.js";

const source = scratch({
  ...PROJECT,
  "src/index.ts": `
    import { api, defineModule } from "@x/descripex";
    const d = { description: "A value" };
    const instant = { ...d, schema: { type: "string", format: "date-time" } };

    export function clamp(value: number, maximum: number): number;
    export function clamp(value: number, minimum: number, maximum: number): number;
    export function clamp(value: number, a: number, b?: number): number {
      return b === undefined ? Math.min(value, a) : Math.min(Math.max(value, a), b);
    }
    api("Clamp.", { params: { value: d, minimum: d, maximum: d } }, clamp);

    /**
     * Throws unless a value is text.
     *
     * Use it at the edge.
     * @param value - Anything
     * @example
     * assertText("a");
     */
    export function assertText(value: unknown): asserts value is string {
      if (typeof value !== "string") throw new TypeError("not text");
    }
    api("Throws unless a value is text.", { params: { value: d }, errors: { bad: "Not text" } }, assertText);
    export const shout = (value: unknown): string => { assertText(value); return value.toUpperCase(); };

    export const year = api("Year.", { params: { at: instant } }, (at: Date) => at.getUTCFullYear());
    export const text = api("Text.", { params: { at: instant } }, (at: string) => at.length);
    export const due = api("Due.", { params: { options: { ...d, fields: { at: instant } } } },
      (options: { at: Date }) => new Set([options.at.getUTCMonth()]));

    const till = { rate: 3, fee(amount: number): number { return amount * this.rate; } };
    api("Fee.", { params: { amount: d } }, till.fee);
    export const modules = [
      defineModule({ name: "Real", functions: { clamp, assertText, year, text, due } }),
      defineModule({ name: "Till", functions: till }),
    ];`,
});

let library;
beforeAll(async () => {
  expect(source.tsc().stdout).toBe("");
  expect(source.descripex("build").stderr).toBe("");
  const { modules } = await source.import("dist/index.js");
  library = discoverable(modules, { manifests: [source.require("dist/manifest.json")] });
});

test.each([
  ["real", "clamp", { value: 9, maximum: 5 }, 5],
  ["real", "clamp", { value: 1, minimum: 5, maximum: 8 }, 5],
  ["real", "year", { at: "2031-03-02T00:00:00Z" }, 2031],
  ["real", "text", { at: "2031-03-02T00:00:00Z" }, 20],
  ["real", "due", { options: { at: "2031-03-02T00:00:00Z" } }, [2]],
  ["till", "fee", { amount: 2 }, 6],
])("%s.%s takes %j", async (module, name, args, value) => {
  expect(await library.call(module, name, args)).toEqual({ ok: true, value });
});

test("a minimum is not taken for a maximum", async () => {
  const { error } = await library.call("real", "clamp", { value: 1, minimum: 5 });
  expect(error.code).toBe("invalid_arguments");
});

test("a hover keeps the author's comment whole, and adds only what it lacks", () => {
  const text = readFileSync(join(source.folder, "dist/index.d.ts"), "utf8");
  const file = ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.Latest, true);
  const [doc, ...others] = file.statements.find(({ name }) => name?.text === "assertText").jsDoc;
  expect(others).toEqual([]);
  expect(doc.comment).toMatch(
    /^Throws unless a value is text\.\n\nUse it at the edge\.\n\n## Errors\n/,
  );
  expect(doc.tags.map((tag) => [tag.tagName.text, tag.comment])).toEqual([
    ["param", "- Anything"],
    ["example", 'assertText("a");'],
    ["function", undefined],
  ]);
});

test("adopting the built package finds its declarations", async () => {
  const { manifest } = await adoptPackage(source.folder, { cache: false });
  const hints = Object.fromEntries(manifest.modules[0].functions.map((fn) => [fn.name, fn.hints]));
  expect(hints.assertText.errors).toEqual({ bad: "Not text" });
  expect(hints.year).toMatchObject({
    description: "Year.",
    params: { at: { schema: { "x-class": "Date" } } },
  });
});

test("what would crash in a call does not build", () => {
  const { stderr } = scratch({
    ...PROJECT,
    "src/index.ts": `import { api, defineModule } from "@x/descripex";
      class Counter { count = 0; next() { return ++this.count; } }
      const counter = new Counter();
      const next = api("Next.", {}, counter.next);
      const bound = api("Bound.", {}, counter.next.bind(counter));
      const day = api("Day.", { params: { at: { description: "When", schema: { type: "number" } } } }, (at: Date) => at.getDay());
      export const real = defineModule({ name: "Real", functions: { next, bound, day } });`,
  }).descripex("check");
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringContaining('next: it needs "this.count"'),
    expect.stringContaining('day: "at" is a Date in the code'),
    "Found 2 faults.",
  ]);
});
