import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { fees } from "../../test/fees.js";
import {
  api,
  buildManifest,
  defineModule,
  descripexModule,
  manifestSchema,
  tryBuildManifest,
} from "../index.js";

const validate = new Ajv2020({ strict: true, allowUnionTypes: true }).compile(manifestSchema);
const moduleOf = (declaration) =>
  defineModule({ name: "M", functions: { f: api("F.", declaration, () => 1) } });
const hintsOf = (declaration) =>
  buildManifest([moduleOf(declaration)]).modules[0].functions[0].hints;

test("the fee module's manifest is plain JSON, with a bigint as a decimal string", () => {
  const description = "Work out what a pool keeps from a swap.";
  const hints = {
    description,
    params: {
      amount: { kind: "value", description: "Tokens going in, in base units" },
      basisPoints: {
        kind: "value",
        description: "The pool's fee tier",
        default: 30,
        optional: true,
      },
    },
    paramOrder: ["amount", "basisPoints"],
    returns: { type: "bigint", description: "The fee, rounded down", example: "3000" },
  };
  const fn = {
    name: "swapFee",
    arity: 2,
    defaults: 1,
    signature: "swapFee(amount, basisPoints)",
    description,
    spec: null,
    hints,
  };
  expect(buildManifest([fees])).toStrictEqual({
    version: "1.0",
    modules: [
      {
        module: "Dex.Fees",
        namespace: "/fees",
        description: "Fee arithmetic for pools.",
        functions: [fn],
      },
    ],
  });
});

test("generatedAt appears only when passed", () => {
  expect(buildManifest([], { generatedAt: new Date(0) }).generatedAt).toBe(
    "1970-01-01T00:00:00.000Z",
  );
  expect(tryBuildManifest([], { generatedAt: new Date("never") }).error.field).toBe(
    "options.generatedAt",
  );
});

test("the order in which an author writes a declaration's keys changes no byte", () => {
  const one = hintsOf({ effect: "pure", params: { a: { default: 1, description: "A" } } });
  const other = hintsOf({ params: { a: { description: "A", default: 1 } }, effect: "pure" });
  expect(JSON.stringify(one)).toBe(JSON.stringify(other));
});

test("bytes are hex, and the largest uint256 keeps every digit", () => {
  expect(
    hintsOf({ returns: { example: [Uint8Array.of(0, 255), 2n ** 256n - 1n] } }).returns.example,
  ).toEqual([
    "0x00ff",
    "115792089237316195423570985008687907853269984665640564039457584007913129639935",
  ]);
});

test("a Zod schema gives its JSON Schema, or an error that names the param", () => {
  expect(
    hintsOf({ params: { a: { description: "A", schema: z.string().min(2) } } }).params.a.schema,
  ).toMatchObject({ type: "string", minLength: 2 });
  const { error } = tryBuildManifest([
    moduleOf({ params: { a: { description: "A", schema: z.symbol() } } }),
  ]);
  expect(error.field).toBe("f.params.a.schema");
});

test("every declaration that api accepts gives a manifest that ajv accepts", () => {
  const text = fc.string({ minLength: 1 }).filter((each) => each.trim() !== "");
  const value = fc.oneof(fc.jsonValue(), fc.bigInt(), fc.uint8Array());
  const optional = (model, requiredKeys = []) => fc.record(model, { requiredKeys });
  const plain = optional({ description: text, default: value, schema: fc.boolean() }, [
    "description",
  ]);
  const param = fc.oneof(
    plain,
    fc.record({
      description: text,
      kind: fc.constant("exchange_data"),
      source: text,
      secret: fc.boolean(),
      fields: fc.dictionary(text, plain),
    }),
  );
  const declaration = optional({
    params: fc.dictionary(fc.stringMatching(/^[a-z]\w{0,5}$/), param, { maxKeys: 4 }),
    returns: optional({ type: text, description: text, example: value }),
    errors: fc.dictionary(text, text),
    composesWith: fc.array(text),
    examples: fc.array(
      optional({ args: fc.array(value, { maxLength: 3 }), result: value }, ["args"]),
      { maxLength: 2 },
    ),
    effect: fc.constantFrom("pure", "read", "write"),
  });
  fc.assert(
    fc.property(declaration, (each) => {
      validate(buildManifest([moduleOf(each)]));
      expect(validate.errors).toBeNull();
    }),
    { seed: 1 },
  );
});

test.each([
  (manifest) => Object.assign(manifest, { version: "2.0" }),
  (manifest) => Object.assign(manifest.modules[0], { functions: null }),
  (manifest) => Object.assign(manifest.modules[0].functions[0], { arity: -1 }),
  (manifest) =>
    Object.assign(manifest.modules[0].functions[0].hints.params.fn, { kind: "exchange_data" }),
])("the schema refuses damage %#", (damage) => {
  const manifest = buildManifest([descripexModule]);
  expect(validate(manifest)).toBe(true);
  damage(manifest);
  expect(validate(manifest)).toBe(false);
});
