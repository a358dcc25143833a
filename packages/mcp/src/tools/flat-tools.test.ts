import { api, defineModule } from "@x/descripex";
import { BIGINT_SCHEMA } from "@x/descripex/toolkit";
import { adopt, discoverable } from "@x/discoverable";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { connect } from "../../test/connect.js";
import { openShop } from "../../test/shop.js";

async function toolFor(schema) {
  const run = api("Run.", { params: { value: { description: "It", schema } } }, () => "ran");
  const library = discoverable([defineModule({ name: "Shop", functions: { run } })]);
  const { tools, call } = await connect(library, { flat: true });
  return { schema: tools[0].inputSchema, call };
}

test("each callable function is a tool, with its effect as hints and without its secrets", async () => {
  const effectOf = (fn) => (fn.name === "wait" ? "write" : undefined);
  const { tools } = await connect(openShop().library, { flat: true, effectOf });
  expect(
    tools.map(({ name, annotations: hints }) => [name, hints.readOnlyHint, hints.destructiveHint]),
  ).toEqual([
    ["shop__pay", false, true],
    ["shop__echo", true, false],
    ["shop__wait", false, true],
    ["more", true, false],
  ]);
  expect(tools[0].inputSchema.required).toEqual(["cents"]);
  expect(tools[0].inputSchema.properties.options.properties).toEqual({
    note: { type: "string", description: "A note" },
  });
});

test("names are legal and distinct, and each reaches its own function", async () => {
  const long = "x".repeat(70);
  const moduleOf = (name) => {
    const entries = ["get$", "get€", `${long}a`, `${long}b`].map((key) => [
      key,
      api(`${name} ${key}`, {}, () => `${name} ${key}`),
    ]);
    return defineModule({ name, functions: Object.fromEntries(entries) });
  };
  const { tools, use } = await connect(discoverable(["A.Fees", "B.Fees"].map(moduleOf)), {
    flat: true,
  });
  expect(tools).toHaveLength(9);
  for (const { name, description } of tools.slice(0, -1)) {
    expect(name).toMatch(/^[A-Za-z0-9_-]{1,64}$/);
    expect((await use(name)).value).toBe(description);
  }
});

test("a recursive schema is written out for a strict client, and still checked in full", async () => {
  const pair = {
    type: "array",
    prefixItems: [BIGINT_SCHEMA, { $ref: "#/$defs/Tree" }],
    items: false,
  };
  const { schema, call } = await toolFor({
    $ref: "#/$defs/Tree",
    $defs: { Tree: { anyOf: [{ type: "null" }, pair] } },
  });
  expect(Object.keys(schema)).toEqual(["type", "properties", "required", "additionalProperties"]);
  expect(JSON.stringify(schema)).not.toMatch(/\$ref|\$defs/);
  const draft7 = new Ajv().addKeyword("prefixItems").compile(schema);
  expect(draft7({ value: ["1", ["2", null]] })).toBe(true);
  expect(draft7({ value: 5 })).toBe(false);
  expect((await call("run", { value: ["1", ["two", null]] })).error.message).toContain(
    "value[1][0]",
  );
});

test("a client is not given a pattern that it cannot compile, and the call still checks it", async () => {
  const { schema, call } = await toolFor({
    type: "object",
    properties: { day: { type: "string", pattern: "^\\d\\-\\d$" }, name: { pattern: "^a" } },
    patternProperties: { "^x\\-": { type: "number" } },
    additionalProperties: false,
  });
  const accepts = new Ajv({ strict: false }).compile(schema);
  expect(accepts({ value: { day: "1-2", "x-size": 1 } })).toBe(true);
  expect(accepts({ value: { name: "b" } })).toBe(false);
  expect((await call("run", { value: { day: "12", "x-size": "big" } })).error.faults).toHaveLength(
    2,
  );
});

test("types that share types do not blow up", async () => {
  const level = (i) => {
    const next = { $ref: `#/$defs/T${i + 1}` };
    return [
      `T${i}`,
      i === 40 ? BIGINT_SCHEMA : { type: "object", properties: { a: next, b: next } },
    ];
  };
  const $defs = Object.fromEntries(Array.from({ length: 41 }, (_, i) => level(i)));
  const { schema } = await toolFor({ $ref: "#/$defs/T0", $defs });
  expect(JSON.stringify(schema).length).toBeLessThan(30_000);
});

test("the output schema describes the value, and a client takes a page or a mistyped value too", async () => {
  const params = { value: { description: "Anything", schema: true } };
  const schema = { type: "array", items: { type: "integer" }, minItems: 2 };
  const returns = { type: "number[]", description: "Counts", schema };
  const run = api("Run.", { params, returns, effect: "write" }, (value) => value);
  const library = discoverable([defineModule({ name: "Shop", functions: { run } })]);
  const { tools, reply } = await connect(library, { flat: true, pageSize: 100 });
  expect(tools[0].outputSchema.properties.value).toEqual(schema);

  const structured = async (value) => (await reply("shop__run", { value })).structuredContent;
  expect(await structured([1, 2])).toEqual({ ok: true, value: [1, 2] });
  expect((await structured(Array(99).fill(7))).page).toMatchObject({ number: 1, count: 3 });
  expect((await structured("seven")).page.text).toBe('{"ok":true,"value":"seven"}');
});

test("an adopted function shows each overload by its own names, and is never read-only", async () => {
  const number = { kind: "value", description: "A number", schema: { type: "number" } };
  const formOf = (...names) => ({
    params: Object.fromEntries(names.map((name) => [name, number])),
    paramOrder: names,
  });
  const overloads = [formOf("value", "maximum"), formOf("value", "minimum", "maximum")];
  const clamp = {
    ...{ name: "clamp", arity: 3, defaults: 0, signature: "clamp(value, minimum, maximum)" },
    ...{
      description: "Clamp.",
      spec: null,
      hints: { description: "Clamp.", ...overloads[1], overloads },
    },
  };
  const modules = [{ module: "sums", namespace: null, description: null, functions: [clamp] }];
  const library = adopt({ clamp: Math.min }, { version: "1.0", modules });
  const signatures = [
    "clamp({ value: number, maximum: number })",
    "clamp({ value: number, minimum: number, maximum: number })",
  ];

  const [tool] = (await connect(library, { flat: true })).tools;
  expect(tool.description).toContain(signatures.join(" or "));
  expect(tool.annotations.readOnlyHint).toBe(false);
  const { use } = await connect(library);
  const { value } = await use("describe", { module: "sums", function: "clamp" });
  expect(value.overloads).toEqual(signatures);
});
