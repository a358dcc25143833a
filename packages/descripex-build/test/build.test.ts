import { readdirSync, utimesSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { COMPILER_OPTIONS, scratchPackage } from "./scratch-package.js";

const BIGINT = { type: "string", format: "bigint", pattern: "^-?[0-9]+$" };
const FILES = {
  "tsconfig.json": {
    compilerOptions: { ...COMPILER_OPTIONS, declarationMap: true },
    include: ["src"],
  },
  "src/fees.ts": `
import { api, toResult } from "@acme/descripex";
const d = { description: "A value" };
export const swapFee = api("Fee of a swap.", {
  params: { amount: d, basisPoints: { ...d, default: 30 } },
  errors: { negative: "Below zero" },
}, (amount: bigint, basisPoints = 30): bigint => (amount * BigInt(basisPoints)) / 10_000n);
export const trySwapFee = toResult(swapFee);
export const sum = api("Adds up.", { params: { amounts: { ...d } } }, async (...amounts: number[]) => amounts.length + 987654);
export function shared() { return 1; }
export const unusedResult = api("Marks a function that is listed itself.", {}, shared);`,
  "src/index.ts": `
import { api, defineModule, toResult } from "@acme/descripex";
import { z } from "zod";
import { shared, sum, swapFee, trySwapFee } from "./fees.js";
export * from "./fees.js";
const d = { description: "A value" };
interface Tree { children: Tree[] }
interface Options { limit?: number; name: string; onStep?: (n: number) => void }
const tree = { type: "array", items: { $ref: "#" } };
const search = api("Search.", {
  params: {
    query: { ...d, schema: z.string().min(2) },
    options: { ...d, fields: { limit: { ...d, schema: { type: "integer" } }, name: d, onStep: d } },
  },
  returns: { schema: tree },
}, (query: string, options?: Options): unknown => [query, options]);
const watch = api("Watch.", { params: { onTree: d } }, (onTree: (tree: Tree) => void) => new Map([[1, onTree]]));
function pickOne(id: number): Tree;
function pickOne<Key extends string>(id: Key, deep: boolean): Key;
function pickOne(id: unknown, deep?: boolean) { return deep ? id : { children: [] }; }
const pick = api("Pick.", { params: { id: d, deep: d } }, pickOne);
export const pools = defineModule({ name: "Dex.Pools", functions: {
  swapFee, trySwapFee, sum, shared, search, trySearch: toResult(search), watch,
  pick, tryPick: toResult(pick), plain: (text: string) => text.length,
} });`,
};

let scratch;
let output;
let functions;
const outputs = (of) =>
  readdirSync(join(of.folder, "dist")).map((name) => [name, of.read(`dist/${name}`)]);
const accepts = (schema, value) =>
  new Ajv2020({ strict: false, validateFormats: false }).validate(schema, value);

beforeAll(() => {
  scratch = scratchPackage(FILES);
  expect(scratch.tsc().stdout).toBe("");
  output = scratch.descripex("build");
  expect(output.stderr).toBe("");
  const [module] = JSON.parse(scratch.read("dist/manifest.json")).modules;
  functions = Object.fromEntries(module.functions.map((fn) => [fn.name, fn]));
});

test("each function gets its spec, declared or not", () => {
  expect(Object.values(functions).map((fn) => fn.spec)).toEqual([
    "swapFee(amount: bigint, basisPoints?: number): bigint",
    "trySwapFee(amount: bigint, basisPoints?: number): Result<bigint>",
    "sum(...amounts: number[]): Promise<number>",
    "shared(): number",
    "search(query: string, options?: Options): unknown",
    "trySearch(query: string, options?: Options): Result<unknown>",
    "watch(onTree: (tree: Tree) => void): Map<number, (tree: Tree) => void>",
    "pick(id: number): Tree; pick<Key extends string>(id: Key, deep: boolean): Key",
    "tryPick(id: number): Result<Tree>; tryPick<Key extends string>(id: Key, deep: boolean): Result<Key>",
    "plain(text: string): number",
  ]);
});

test("params and results get schemas, and optional and rest params their marks", () => {
  expect(functions.swapFee.hints.params.amount.schema).toEqual(BIGINT);
  expect(functions.swapFee.hints.returns).toEqual({ schema: BIGINT });
  expect(functions.sum.hints.params.amounts).toMatchObject({
    rest: true,
    schema: { type: "array", items: { type: "number" } },
  });
  expect(functions.sum.hints.returns.schema).toEqual({ type: "number" });
  expect(functions.pick.defaults).toBe(1);
  expect(functions.pick.hints.params).toMatchObject({
    id: { schema: { anyOf: [{ type: "number" }, { type: "string" }] } },
    deep: { optional: true, schema: { type: "boolean" } },
  });
});

test("a declared schema wins, for a param, a field or a result", () => {
  const { params, returns } = functions.search.hints;
  expect(params.query.schema).toMatchObject({ type: "string", minLength: 2 });
  expect(params.options.schema).toEqual({
    type: "object",
    properties: { limit: { type: "integer" }, name: { type: "string" } },
    required: ["name"],
    additionalProperties: false,
  });
  expect(Object.values(params.options.fields).map((field) => field.optional)).toEqual([
    true,
    undefined,
    true,
  ]);
  expect(returns.schema).toEqual({ type: "array", items: { $ref: "#" } });
});

test("a twin's result is either outcome, and references inside it still lead home", () => {
  const search = functions.trySearch.hints.returns.schema;
  expect(accepts(search, { ok: true, value: [[], [[]]] })).toBe(true);
  expect(accepts(search, { ok: true, value: [{ ok: true, value: [] }] })).toBe(false);
  expect(accepts(search, { ok: false, error: { code: "a", message: "b" } })).toBe(true);
  expect(accepts(search, { ok: false, value: [] })).toBe(false);
  const pick = functions.tryPick.hints.returns.schema;
  expect(accepts(pick, { ok: true, value: { children: [{ children: [] }] } })).toBe(true);
  expect(accepts(pick, { ok: true, value: { children: [1] } })).toBe(false);
});

test("what JSON cannot carry is named in the output, and is false in the manifest", () => {
  expect(output.stdout.trimEnd().split("\n")).toEqual([
    "note: pools.search: left out as not JSON: options.onStep ((n: number) => void).",
    "note: pools.watch is not callable, as JSON cannot carry onTree ((tree: Tree) => void), result (Map<number, (tree: Tree) => void>).",
    "Wrote dist/manifest.json: 10 functions in 1 module.",
  ]);
  expect(functions.watch.hints.params.onTree.schema).toBe(false);
  expect(functions.watch.hints.returns.schema).toBe(false);
});

test("a bundler drops unused functions, though the author marked none", () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: scratch.folder },
      bundle: true,
      write: false,
      format: "esm",
    }).outputFiles[0].text;
  const small = bundle('import { swapFee } from "./dist/fees.js"; console.log(swapFee(1000000n));');
  expect(small).toContain("Fee of a swap.");
  expect(small).not.toMatch(/987654|Adds up/);
  expect(scratch.node("--input-type=module", "-e", small).stdout).toBe("3000n\n");

  scratch.write(
    "bundle.js",
    bundle(`import { apiOf } from "@acme/descripex"; import { pools } from "./dist/index.js";
      console.log(apiOf(pools, "shared").description, await pools.functions.sum());`),
  );
  expect(scratch.node("bundle.js").stdout).toBe("Marks a function that is listed itself. 987654\n");
});

test("a declaration map still leads to the source", () => {
  const map = new SourceMap(JSON.parse(scratch.read("dist/fees.d.ts.map")));
  const lineOf = (file, text) =>
    scratch
      .read(file)
      .split("\n")
      .findIndex((l) => l.includes(text));
  for (const name of ["const swapFee", "const sum", "function shared"]) {
    const entry = map.findEntry(lineOf("dist/fees.d.ts", name), 22);
    expect(entry.originalLine).toBe(lineOf("src/fees.ts", name));
  }
});

test("the same source gives the same bytes: again, in another folder, and with newer times", () => {
  const first = outputs(scratch);
  const future = new Date(Date.now() + 60_000);
  utimesSync(join(scratch.folder, "src/fees.ts"), future, future);
  expect(scratch.descripex("build").stderr).toBe("");
  expect(outputs(scratch)).toEqual(first);

  const other = scratchPackage(FILES);
  expect(other.descripex("build").stderr).toContain("dist/fees.js is missing. Run tsc");
  other.tsc();
  scratch.descripex("build", other.folder);
  expect(outputs(other)).toEqual(first);

  other.write(
    "src/fees.ts",
    FILES["src/fees.ts"].replace("amounts: number[]", "amounts: string[]"),
  );
  const stale = other.descripex("build");
  expect(stale.stderr).toContain("src/fees.ts:1:1: dist/fees.d.ts is out of date. Run tsc");
  expect(stale.status).toBe(1);
  expect(outputs(other)).toEqual(first);
});

test("JavaScript gets schemas from JSDoc, none where it has no types, and keeps its source", () => {
  const source = `
import { api, defineModule } from "@acme/descripex";
const d = { description: "A value" };
export const typed = api("Typed.", { params: { amount: d, tier: { ...d, default: 30 } } },
  /** @param {bigint} amount */ (amount, tier = 30) => amount * BigInt(tier));
export const untyped = api("Untyped.", { params: { amount: d } }, (amount) => amount * 2n);
export const fees = defineModule({ name: "Fees", functions: { typed, untyped } });`;
  const js = scratchPackage({
    "package.json": { name: "fees", type: "module", exports: "./src/index.js" },
    "tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, allowJs: true, emitDeclarationOnly: true },
      include: ["src"],
    },
    "src/index.js": source,
  });
  js.tsc();
  expect(js.descripex("build").stdout).toContain(
    "fees.untyped: no type, and so no schema, for amount",
  );
  const [typed, untyped] = JSON.parse(js.read("dist/manifest.json")).modules[0].functions;
  expect(typed.spec).toBe("typed(amount: bigint, tier?: number): bigint");
  expect(typed.hints.params.amount.schema).toEqual(BIGINT);
  expect(untyped.spec).toMatch("untyped(amount: any)");
  expect(untyped.hints.params.amount).not.toHaveProperty("schema");
  expect(js.read("dist/index.d.ts")).toContain(" * Typed.\n");
  expect(js.read("src/index.js")).toBe(source);
});

test("a generic result is any JSON, and a default of null is no type", () => {
  const scratch = scratchPackage({
    "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, allowJs: true }, include: ["src"] },
    "src/label.js": "export const label = (text = null) => String(text);",
    "src/index.ts": `
      import { api, defineModule } from "@acme/descripex";
      import { label } from "./label.js";
      const d = { description: "A value" };
      export const pools = defineModule({ name: "Pools", functions: {
        same: api("D", { params: { value: d } }, <T>(value: T): T => value),
        pick: api("D", { params: { from: d, key: d } },
          async <T, K extends keyof T>(from: T, key: K) => from[key]),
        label: api("D", { params: { text: { ...d, default: null } } }, label),
      } });`,
  });
  scratch.tsc();
  expect(scratch.descripex("build").status).toBe(0);
  const [same, pick, label] = JSON.parse(scratch.read("dist/manifest.json")).modules[0].functions;
  expect([same.hints.returns.schema, pick.hints.returns.schema]).toEqual([true, true]);
  expect(label.hints.params.text.schema).toBeUndefined();
});

test("a wrapped function has the params of the one inside", () => {
  const scratch = scratchPackage({
    "src/index.ts": `
      import { api, defineModule } from "@acme/descripex";
      const d = { description: "A value" };
      const logged = <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => fn(...args);
      const scale = (amount: bigint, by: number = 2, ...tags: string[]) => amount * BigInt(by);
      export const pools = defineModule({ name: "Pools", functions: {
        scale: api("D", {
          params: { amount: d, by: { ...d, default: 2 }, tags: d },
          examples: [{ args: { amount: 2n, by: 3 }, result: 6n }],
          effect: "pure",
        }, logged(scale)),
        pair: api("D", { params: { a: d, b: d } }, (...args: [a: string, b?: number]) => args[0]),
      } });`,
  });
  scratch.tsc();
  expect(scratch.descripex("build").stderr).toBe("");
  const { functions } = JSON.parse(scratch.read("dist/manifest.json")).modules[0];
  expect(functions.map((fn) => fn.spec)).toEqual([
    "scale(amount: bigint, by?: number, ...tags: string[]): bigint",
    "pair(a: string, b?: number): string",
  ]);
  expect(functions[0].hints.params.amount.schema.format).toBe("bigint");
});
