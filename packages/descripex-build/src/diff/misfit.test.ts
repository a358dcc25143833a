import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { misfit } from "./misfit.js";

const [string, number] = [{ type: "string" }, { type: "number" }];
const bigint = { type: "string", format: "bigint", pattern: "^-?[0-9]+$" };
const anyOf = (...choices) => ({ anyOf: choices });
const array = (items) => ({ type: "array", items });
const tuple = (...prefixItems) => ({
  type: "array",
  prefixItems,
  minItems: prefixItems.length,
  items: false,
});
const object = (properties, required = [], more = {}) => ({
  type: "object",
  properties,
  required,
  ...more,
});
const tree = (name, value) => ({
  $ref: `#/$defs/${name}`,
  $defs: { [name]: object({ next: array({ $ref: `#/$defs/${name}` }), value }, ["value"]) },
});
const variant = (kind, value) => object({ kind: { const: kind }, value }, ["kind", "value"]);

test.each([
  ["a union", string, anyOf(string, number)],
  ["null", string, { type: ["string", "null"] }],
  ["an enum", { enum: ["a"] }, { enum: ["b", "a"] }],
  ["literals", { enum: ["0x1", "0x2"] }, { type: "string", pattern: "^0x" }],
  ["booleans", { const: true }, { type: "boolean" }],
  ["integers", { type: "integer" }, number],
  ["bounds", { ...number, exclusiveMinimum: 0 }, { ...number, minimum: 0 }],
  ["lengths", { ...string, maxLength: 2 }, { ...string, maxLength: 3 }],
  ["a pattern", { ...string, pattern: "^a" }, string],
  ["anything", bigint, true],
  ["items", array(string), array(anyOf(string, number))],
  ["a tuple", tuple(number, number), array(number)],
  ["a required key", object({ a: string }, ["a"]), object({ a: string })],
  ["a record", { type: "object", additionalProperties: string }, { type: "object" }],
  ["recursion", tree("Tree", string), tree("Node", anyOf(string, number))],
  [
    "a variant",
    anyOf(variant("a", string), variant("b", number)),
    anyOf(variant("b", true), variant("a", string)),
  ],
  ["a keyword that is not weighed", { ...string, not: { const: "" } }, string],
])(
  "widening %s is safe for an input only, and narrowing it for an output only",
  (_, narrow, wide) => {
    expect(misfit(narrow, wide, "input", "x")).toBeUndefined();
    expect(misfit(wide, narrow, "output", "x")).toBeUndefined();
    expect(misfit(wide, narrow, "input", "x")).toMatch(/^x/);
    expect(misfit(narrow, wide, "output", "x")).toMatch(/^x/);
  },
);

test.each(["input", "output"])(
  "for an %s, a new optional key is safe and a lost one is not",
  (side) => {
    const [one, two] = [object({ a: string }), object({ a: string, b: number })];
    expect(misfit(array(one), array(two), side, "x")).toBeUndefined();
    expect(misfit(array(two), array(one), side, "x")).toBe("x[].b is removed");
  },
);

test("a new optional key that is not JSON narrows only an input that took any key", () => {
  const shut = { patternProperties: { "^onHop$": false } };
  const [named, open] = [
    object({ a: string }),
    object({ a: string }, [], { additionalProperties: true }),
  ];
  expect(misfit(named, { ...named, ...shut }, "input", "x")).toBeUndefined();
  expect(misfit(open, { ...open, ...shut }, "input", "x")).toMatch("x");
});

test("a new key narrows an input that took any key", () => {
  const open = { additionalProperties: true };
  expect(
    misfit(
      object({ a: string }, [], open),
      object({ a: string, b: number }, [], open),
      "input",
      "x",
    ),
  ).toMatch("x.b");
  expect(misfit({ type: "object" }, object({ b: number }), "input", "x")).toMatch("x.b");
});

test.each([
  ["a bigint and a string", bigint, string],
  ["two patterns", { ...string, pattern: "^a+$" }, { ...string, pattern: "^a*$" }],
  ["two conditions", { if: string, else: number }, { if: number, else: number }],
  ["two outside references", { $ref: "a.json" }, { $ref: "b.json" }],
  [
    "one oneOf over different $defs",
    { oneOf: [{ $ref: "#/$defs/A" }], $defs: { A: string } },
    { oneOf: [{ $ref: "#/$defs/A" }], $defs: { A: number } },
  ],
  ["a reference to itself", { $ref: "#" }, string],
])("%s cannot stand in for each other", (_, a, b) => {
  for (const side of ["input", "output"]) {
    expect([misfit(a, b, side, "x"), misfit(b, a, side, "x")]).not.toContain(undefined);
  }
});

test("a message names the place inside a recursive type", () => {
  expect(misfit(tree("A", anyOf(string, number)), tree("A", string), "input", "x")).toBe(
    "x.next[].value no longer takes a number",
  );
});

test("a message names the place inside the matching member of a union", () => {
  const union = (value) => anyOf(variant("a", string), variant("b", value));
  expect(misfit(union(number), union(anyOf(number, bigint)), "output", "x")).toBe(
    "x.value may now be a bigint",
  );
});

test("what is called safe is safe: ajv finds no value that tells otherwise", () => {
  const { schema } = fc.letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        ...[
          true,
          string,
          number,
          { type: "integer" },
          { type: "boolean" },
          { enum: ["a", 1, null] },
        ],
        ...[{ const: "a" }, { ...number, minimum: 1 }, { ...string, minLength: 1 }, { minimum: 1 }],
      ),
      fc.oneof(tie("schema"), fc.constant({ $ref: "#" })).map(array),
      fc
        .array(tie("schema"), { minLength: 1, maxLength: 2 })
        .chain((parts) =>
          fc.constantFrom(anyOf(...parts), tuple(...parts), { oneOf: parts }, { not: parts[0] }),
        ),
      fc
        .tuple(
          fc.dictionary(fc.constantFrom("a", "b"), tie("schema")),
          fc.subarray(["a"]),
          fc.oneof(fc.boolean(), tie("schema")),
          fc.option(tie("schema")),
        )
        .map(([keys, required, additionalProperties, patterned]) =>
          object(keys, required, {
            additionalProperties,
            ...(patterned && { patternProperties: { "^[ac]": patterned } }),
          }),
        ),
    ),
  }));
  const leaves = [null, true, 0, 1, 1.5, "", "a", "b", [], {}];
  const values = leaves.flatMap((x) => [
    x,
    [x],
    [[x]],
    { a: x },
    { b: x },
    { c: x },
    { d: x },
    ...leaves.flatMap((y) => [[x, y], { a: x, b: y }]),
  ]);
  const ajv = new Ajv2020({ strict: false });
  const pool = fc.sample(schema, { seed: 1, numRuns: 250 }).map((each) => {
    const validate = ajv.compile(each);
    return { each, taken: new Set(values.filter((value) => validate(value))) };
  });
  let safe = 0;
  for (const inner of pool) {
    for (const outer of pool) {
      const verdicts = [
        misfit(inner.each, outer.each, "input", "x"),
        misfit(outer.each, inner.each, "output", "x"),
      ];
      if (!verdicts.includes(undefined)) continue;
      safe++;
      const lost = [...inner.taken].filter((value) => !outer.taken.has(value));
      if (lost.length > 0) expect.fail(JSON.stringify([inner.each, outer.each, lost[0]]));
    }
  }
  expect(safe).toBeGreaterThan(3000);
});
