// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are TypeScript types
import { Ajv2020 } from "ajv/dist/2020.js";
import ts from "typescript";
import { expect, test } from "vitest";
// From dist, since vitest cannot load the source of typescript.cjs.
import { deriveSchema } from "../../dist/schema/derive-schema.js";
import { scratchFolder } from "../../test/scratch-package.js";

const PRELUDE = `
  import type { Imported } from "./imported.js";
  interface Tree { value: number; children?: Tree[] }
  type Json = null | string | Json[] | { [key: string]: Json };
  interface Ping { pong: Pong | null }
  interface Pong { ping: Ping }
  interface Loop { inner?: { loop: Loop }; pattern: RegExp }
  type Nest<T> = { value: T; next?: Nest<T[]> };
  enum Colour { Red = "red", Blue = "blue" }
  class Wallet { id = 1 }
  class Money { toJSON(): { cents: bigint } { return { cents: 1n }; } }
  interface Provider { request(): void }
  interface Noted {
    /** In base units, see {@link Tree}.
     *
     * More that an agent need not read. */
    amount: bigint;
  }
  interface Wide { first: bigint; second: bigint; third: Uint8Array }`;

// A type, values of it on the wire, and values that are not.
const CASES = [
  ["{ a: string; b?: number }", [{ a: "" }, { a: "", b: 1, more: 1 }], [{}, { a: "", b: "1" }, []]],
  ["{ a: string | undefined }", [{}, { a: "" }], [{ a: null }]],
  ['"a" | "b" | 1 | true | null', ["a", 1, true, null], ["c", 2, false]],
  ["boolean | null", [true, false, null], [0]],
  ["Colour", ["red", "blue"], ["Red"]],
  ["bigint", ["0", "-12", `${2n ** 256n - 1n}`], [1, "1.5", "0x1", ""]],
  ["1n | -2n", ["1", "-2"], ["2", 1]],
  ["Uint8Array | null", ["0x", "0xaB01", null], ["0x1", "ab", [1]]],
  ["`0x${string}` | null", ["0x", "0x1aF", null], ["0xzz", "1a"]],
  ["`${number} gwei` | `v${bigint}.${string}`", ["1.5 gwei", "v1.x"], ["x gwei", "v1x"]],
  ['string & { readonly brand: "Id" }', [""], [{ brand: "Id" }]],
  ['readonly [number, "gwei"]', [[1, "gwei"]], [[1], [1, "wei"], [1, "gwei", 2]]],
  ["[string, number?, ...boolean[]]", [[""], ["", 1], ["", 1, true]], [[], ["", 1, 2]]],
  ["[]", [[]], [[1]]],
  ["readonly (string | bigint[])[]", [[], ["a", ["1"]]], [[1], [["a"]]]],
  ["Iterable<number>", [[1]], [["1"], {}]],
  ["Record<string, bigint>", [{}, { a: "1" }], [{ a: 1 }]],
  ["Record<number, string>", [{ 1: "" }], [{ 1: 1 }]],
  ["{ id: 1; due?: RegExp }", [{ id: 1 }, { id: 1, dues: "" }], [{ id: 1, due: "2020-01-01" }]],
  ['Record<"a" | "b", 1>', [{ a: 1, b: 1 }], [{ a: 1 }]],
  ["Partial<Pick<Tree, 'value'>> & { b: 1 }", [{ b: 1 }], [{ value: "", b: 1 }, {}]],
  ["{ a: 1; b?: never } | { b: 2; a?: never }", [{ a: 1 }, { b: 2 }], [{ a: 1, b: 2 }]],
  ["{ $ref: string; __proto__?: 1 }", [{ $ref: "" }], [{ $ref: 1 }]],
  ["Date", ["2031-03-02T00:00:00Z"], [1]],
  ["ReadonlySet<bigint>", [[], ["1"]], [[1], {}]],
  ["Map<string, number> | null", [[["a", 1]], null], [{ a: 1 }, [["a"]], [["a", 1, 2]]]],
  ["{ valueOf(): number }", [1], ["1", {}]],
  ["Imported", [{ id: 1 }], [{ id: "" }]],
  ["Tree", [{ value: 1, children: [{ value: 2 }] }], [{ value: 1, children: [{}] }]],
  ["Json", [null, { a: [["b"]] }], [{ a: [[1]] }]],
  ["Ping", [{ pong: { ping: { pong: null } } }], [{ pong: { ping: {} } }]],
  ["{ loop?: Loop; again?: Loop['inner']; n: 1 }", [{ n: 1 }], [{ n: 2 }]],
  ["unknown", [1, null, { a: [] }], []],
];
const REFUSED = [
  ["() => void", "x", "() => void"],
  ["RegExp | null", "x", "RegExp"],
  ["Map<string, () => void>", "x", "Map<string, () => void>"],
  ["symbol", "x", "symbol"],
  ["Wallet", "x", "Wallet"],
  ["Error", "x", "Error"],
  ["Function", "x", "Function"],
  ["{ a: { node: Provider }[] }", "x.a[].node", "Provider"],
  ["{ later: Promise<1> }", "x.later", "Promise<1>"],
  ["Loop", "x.pattern", "RegExp"],
  ["[...string[], number]", "x", "[...string[], number]"],
  ["Nest<1>", "x", "Nest<1>"],
];
const OTHERS = [
  "{ url?: string | Provider; signal?: () => void }",
  "Record<'a' | 'b' | 'c' | 'd' | 'e', Uint8Array | string | null>",
  "Noted",
  "Money",
  "void",
  "(number | undefined)[]",
  "{ a: Wide; b: Wide; c: Imported; d: Imported }",
  '"b" | "a" | 10 | 9',
];

const texts = [...[...CASES, ...REFUSED].map(([text]) => text), ...OTHERS];
const { folder } = scratchFolder({
  "imported.ts": "export interface Imported { id: number }",
  "types.ts": `${PRELUDE}\n${texts.map((text, i) => `declare const v${i}: ${text};`).join("\n")}`,
});
const program = ts.createProgram([`${folder}/types.ts`], {
  strict: true,
  lib: ["lib.es2022.d.ts"],
});
const checker = program.getTypeChecker();
const variables = program
  .getSourceFile(`${folder}/types.ts`)
  .statements.filter(ts.isVariableStatement);

function derive(text, side = "input") {
  const [variable] = variables[texts.indexOf(text)].declarationList.declarations;
  return deriveSchema(checker, [checker.getTypeAtLocation(variable)], { name: "x", side });
}

test.each(CASES)("%s takes its values and no others", (text, good, bad) => {
  const { schema } = derive(text);
  const validate = new Ajv2020({
    strictTuples: false,
    validateFormats: false,
    keywords: ["x-class"],
  }).compile(schema);
  expect(good.filter((value) => !validate(value))).toEqual([]);
  expect(bad.filter((value) => validate(value))).toEqual([]);
});

test.each(REFUSED)("%s is refused by name", (text, path, type) => {
  expect(derive(text)).toMatchObject({ schema: false, leftOut: [{ path, type }] });
});

test("optional keys and union members that are not JSON are left out, by name", () => {
  const { schema, leftOut } = derive(OTHERS[0]);
  expect(schema).toEqual({
    type: "object",
    properties: { url: { type: "string" } },
    patternProperties: { "^signal$": false },
  });
  expect(leftOut).toEqual([
    { path: "x.url", type: "Provider" },
    { path: "x.signal", type: "() => void" },
  ]);
});

test("a key carries the first paragraph of its comment", () => {
  expect(derive("Noted").schema.properties.amount.description).toBe("In base units, see Tree.");
});

test("a result is described as it crosses the wire", () => {
  expect(derive("Date", "output").schema).toMatchObject({ type: "string", format: "date-time" });
  expect(derive("Wallet", "output").schema.required).toEqual(["id"]);
  expect(derive("Money", "output").schema.properties.cents.format).toBe("bigint");
  expect(derive("void", "output").schema).toEqual({ type: "null" });
  expect(derive("(number | undefined)[]", "output").schema.items).toEqual({
    type: ["number", "null"],
  });
  expect(derive("Iterable<number>", "output").schema).toBe(false);
});

test("only what is long and repeated goes into $defs, and literals have a fixed order", () => {
  const { schema } = derive("{ a: Wide; b: Wide; c: Imported; d: Imported }");
  expect(Object.keys(schema.$defs)).toEqual(["Wide"]);
  expect(schema.properties.b).toEqual({ $ref: "#/$defs/Wide" });
  expect(Object.keys(derive(OTHERS[1]).schema.$defs)).toEqual(["string-or-bytes-or-null"]);
  expect(derive('"b" | "a" | 10 | 9').schema).toEqual({ enum: ["a", "b", 9, 10] });
});
