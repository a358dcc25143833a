import { BIGINT_SCHEMA as BIGINT, BYTES_SCHEMA as BYTES } from "@x/descripex/toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrives, probe } from "../../test/probe.js";

const MAX = "115792089237316195423570985008687907853269984665640564039457584007913129639935";
const STRING = { type: "string" };
const HEX = { type: "string", pattern: "^0x" };
const BLOCK = { anyOf: [STRING, { type: "number" }, { const: "latest" }, BIGINT] };
const list = (items) => ({ type: "array", items });
const tagged = (tag, id) => ({ type: "object", properties: { tag: { const: tag }, id } });

test.each([
  [BIGINT, MAX, 2n ** 256n - 1n],
  [BIGINT, "-5", -5n],
  [BYTES, "0x00Ff", Uint8Array.of(0, 255)],
  [BYTES, "0x", new Uint8Array()],
  [STRING, "12", "12"],
  [BLOCK, "12", 12n],
  [BLOCK, 12, 12],
  [BLOCK, "latest", "latest"],
  [BLOCK, "0x12", "0x12"],
  [BLOCK, "007", "007"],
  [{ anyOf: [BIGINT, { enum: ["1", "2"] }] }, "1", "1"],
  [{ anyOf: [BYTES, HEX] }, "0xAbCd", "0xAbCd"],
  [{ anyOf: [{ anyOf: [BYTES, { type: "null" }] }, HEX] }, "0xAbCd", "0xAbCd"],
  [{ anyOf: [list(BYTES), list(HEX)] }, ["0xAbCd"], ["0xAbCd"]],
  [list({ anyOf: [BYTES, BIGINT] }), ["0x01", "1"], [Uint8Array.of(1), 1n]],
  [{ type: "array", prefixItems: [STRING, BIGINT], items: false }, ["1", "1"], ["1", 1n]],
  [{ type: "object", additionalProperties: BIGINT }, { "a/b ~": "1" }, { "a/b ~": 1n }],
  [{ properties: { "a/b ~%": { anyOf: [BIGINT] } } }, { "a/b ~%": "1" }, { "a/b ~%": 1n }],
  [{ patternProperties: { "^n": BIGINT } }, { n: "1", s: "1" }, { n: 1n, s: "1" }],
  [
    { oneOf: [tagged("n", BIGINT), tagged("s", STRING)] },
    { tag: "s", id: "1" },
    { tag: "s", id: "1" },
  ],
  [
    { allOf: [{ properties: { a: BIGINT } }, { properties: { b: BIGINT } }] },
    { a: "1", b: "2" },
    { a: 1n, b: 2n },
  ],
  [{ anyOf: [BIGINT, list({ $ref: "#" })] }, [["1"], "2"], [[1n], 2n]],
  [
    { $id: "https://example.com/list", $defs: { N: BIGINT }, anyOf: [list({ $ref: "#/$defs/N" })] },
    ["1"],
    [1n],
  ],
  [true, ["1", "0x01"], ["1", "0x01"]],
])("case %#: a value arrives with its meaning", async (schema, wire, expected) => {
  expect(await arrives(schema, wire)).toStrictEqual(expected);
});

test.each(["", " 1", "0x10", "1e3", "1.0", "1\n"])(
  "%j is never taken for a bigint",
  async (text) => {
    for (const schema of [BIGINT, { type: "string", format: "bigint" }]) {
      expect(await arrives(schema, text)).toMatchObject({ code: "invalid_arguments" });
    }
  },
);

test("bigints and bytes survive the way in and out, at any depth", async () => {
  const tree = { anyOf: [BIGINT, BYTES, list({ $ref: "#" })] };
  const { call, received } = probe({ tree: { schema: tree } }, {}, (value) => value);
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(fc.bigInt(), fc.uint8Array(), fc.array(tie("node"), { maxLength: 3 })),
  }));
  const wireOf = (value) => {
    if (Array.isArray(value)) return value.map(wireOf);
    return typeof value === "bigint" ? `${value}` : `0x${Buffer.from(value).toString("hex")}`;
  };
  const property = fc.asyncProperty(node, async (value) => {
    expect(await call({ tree: wireOf(value) })).toEqual({ ok: true, value: wireOf(value) });
    expect(received.at(-1)).toStrictEqual([value]);
  });
  await fc.assert(property, { seed: 1 });
});

test("without a schema, a default or an example shows the type", async () => {
  const { call, received } = probe(
    {
      amount: {},
      label: {},
      options: { fields: { cap: { default: 1n }, note: { optional: true } } },
    },
    { examples: [{ args: [1n, "text", {}] }] },
  );
  await call({ amount: MAX, label: "12", options: { cap: "3", note: "words" } });
  expect(received).toEqual([[2n ** 256n - 1n, "12", { cap: 3n, note: "words" }]]);
  const { error } = await call({ amount: "1", label: "", options: { note: ["0x12"] } });
  expect(error.message).toMatch(/^options\.note\[0\] has no schema.*text or bytes/);
});

const ETHER = { type: "object", properties: { wei: BIGINT } };
const TOKEN = {
  type: "object",
  properties: { token: STRING, amount: BIGINT },
  required: ["token"],
};

test.each([[[ETHER, TOKEN]], [[TOKEN, ETHER]]])(
  "an object is read as the member of a union that names its keys",
  async (anyOf) => {
    expect(await arrives({ anyOf }, { wei: "5" })).toEqual({ wei: 5n });
    expect(await arrives({ anyOf }, { token: "1", amount: "5" })).toEqual({
      token: "1",
      amount: 5n,
    });
    expect(await arrives({ anyOf }, { token: "1", amount: 5 })).toMatchObject({
      code: "invalid_arguments",
      faults: [{ path: "value.amount" }],
    });
  },
);

test("a tag picks its member, though another member names more of the keys", async () => {
  const anyOf = [{ type: "object", properties: { tag: { const: "a" } } }, tagged("b", BIGINT)];
  expect(await arrives({ anyOf }, { tag: "a", id: 5 })).toEqual({ tag: "a", id: 5 });
});

test("a tag that fits no member is answered with all of them", async () => {
  const error = await arrives({ anyOf: [tagged("a", STRING), tagged("b", BIGINT)] }, { tag: "c" });
  expect(error.message).toMatch('value.tag must be "a" or "b".');
});

test("without a schema, an example shows the bigints inside arrays and objects", async () => {
  const examples = [{ args: { legs: [{ amount: 1n, memo: "rent" }] } }];
  const { call, received } = probe({ legs: {} }, { examples });
  await call({ legs: [{ amount: "5", memo: "6", note: "late" }] });
  expect(received).toEqual([[[{ amount: 5n, memo: "6", note: "late" }]]]);
  expect((await call({ legs: [{ fee: "7" }] })).error.code).toBe("invalid_arguments");
});
