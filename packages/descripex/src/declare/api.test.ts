import { expect, test } from "vitest";
import { fees, swapFee } from "../../test/fees.js";
import { api, apiOf, defineModule, tryApi, tryApiOf, tryDefineModule } from "../index.js";

test("api gives back the very function, with no visible property", () => {
  const fn = () => 1;
  expect(api("One.", {}, fn)).toBe(fn);
  expect(Object.keys(fn)).toEqual([]);
  expect(swapFee(1_000_000n)).toBe(3000n);
});

test("a function that is declared twice, or frozen, keeps each declaration", () => {
  const add = (a, b) => a + b;
  const functions = {
    first: api("First.", {}, add),
    second: api("Second.", {}, add),
    frozen: api(
      "Frozen.",
      {},
      Object.freeze(() => 1),
    ),
  };
  expect(apiOf(defineModule({ name: "M", functions })).map((each) => each.description)).toEqual([
    "First.",
    "Second.",
    "Frozen.",
  ]);
  expect([functions.second(2, 3), functions.second.length, functions.frozen()]).toEqual([5, 2, 1]);
});

const param = (more) => ({ params: { a: { description: "A", ...more } } });
const circular = {};
circular.self = circular;

test.each([
  [null, "declaration"],
  [{ parms: {} }, "declaration"],
  [{ params: [] }, "declaration.params"],
  [{ params: { 0: { description: "A" } } }, "declaration.params"],
  [{ params: { a: "A" } }, "declaration.params.a"],
  [{ params: { a: {} } }, "declaration.params.a.description"],
  [param({ kind: "values" }), "declaration.params.a.kind"],
  [param({ kind: "exchange_data" }), "declaration.params.a.source"],
  [param({ source: "prices" }), "declaration.params.a.source"],
  [param({ secret: "yes" }), "declaration.params.a.secret"],
  [param({ secret: true, default: "hunter2" }), "declaration.params.a.default"],
  [param({ optional: false, default: 1 }), "declaration.params.a.optional"],
  [param({ default: Number.NaN }), "declaration.params.a.default"],
  [param({ default: { run() {} } }), "declaration.params.a.default.run"],
  [param({ default: circular }), "declaration.params.a.default.self"],
  [param({ schema: "string" }), "declaration.params.a.schema"],
  [param({ schema: { "~standard": { version: 1 } } }), "declaration.params.a.schema"],
  [param({ fields: { b: { description: "" } } }), "declaration.params.a.fields.b.description"],
  [{ returns: "bigint" }, "declaration.returns"],
  [{ returns: { example: new WeakMap() } }, "declaration.returns.example"],
  [{ errors: ["bad"] }, "declaration.errors"],
  [{ errors: { bad: 1 } }, "declaration.errors.bad"],
  [{ composesWith: [() => 1] }, "declaration.composesWith[0]"],
  [{ examples: [{ result: 1 }] }, "declaration.examples[0].args"],
  [{ ...param(), examples: [{ args: { b: 1 } }] }, "declaration.examples[0].args"],
  [{ effect: "none" }, "declaration.effect"],
])("malformed declaration %# throws at definition, naming the field", (declaration, field) => {
  expect(() => api("Text.", declaration, () => 1)).toThrow(`${field} `);
  expect(tryApi("Text.", declaration, () => 1).error).toMatchObject({
    code: "invalid_declaration",
    field,
  });
});

test("the description and the function are checked too", () => {
  expect(tryApi(" ", {}, () => 1).error.field).toBe("description");
  expect(tryApi("Text.", {}, undefined).error.field).toBe("fn");
});

test("a misspelt key gets the right one suggested", () => {
  expect(() => api("Text.", param({ defualt: 1 }), () => 1)).toThrow('Did you mean "default"?');
});

test.each([
  [{ functions: {} }, "module.name"],
  [{ name: "Dex..Fees", functions: {} }, "module.name"],
  [{ name: "M" }, "module.functions"],
  [{ name: "M", functions: [swapFee] }, "module.functions"],
  [{ name: "M", functions: import("node:path") }, "module.functions"],
  [{ name: "M", functions: {}, namespace: 1 }, "module.namespace"],
])("malformed module %# is refused, naming the field", (definition, field) => {
  expect(tryDefineModule(definition).error).toMatchObject({ code: "invalid_declaration", field });
});

test("apiOf gives declarations as written, and null for any other name", () => {
  expect(apiOf(fees, "swapFee")).toMatchObject({
    name: "swapFee",
    paramOrder: ["amount", "basisPoints"],
    returns: { example: 3000n },
  });
  expect(apiOf(fees)).toHaveLength(1);
  for (const name of ["other", "constructor", "__proto__"]) expect(apiOf(fees, name)).toBeNull();
  expect(tryApiOf({ swapFee }).error.code).toBe("invalid_module");
});
