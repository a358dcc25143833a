import { BIGINT_SCHEMA as BIGINT } from "@x/descripex/toolkit";
import { expect, test } from "vitest";
import { arrives } from "../../test/probe.js";

const object = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const DECIMAL = 'a whole number in a decimal string (such as "1000")';
const SHAPE = {
  anyOf: [
    object({ kind: { const: "square" }, side: BIGINT }, ["kind", "side"]),
    object({ kind: { const: "circle" }, radius: BIGINT }, ["kind", "radius"]),
  ],
};

test.each([
  [BIGINT, 5, `value must be ${DECIMAL}.`],
  [{ type: "integer", minimum: 1 }, 0, "value must be >= 1."],
  [{ type: "integer" }, 0.5, "value must be an integer."],
  [{ type: "array", items: { type: "boolean" } }, [true, 1], "value[1] must be a boolean."],
  [
    { anyOf: [BIGINT, { enum: ["latest", "safe"] }] },
    "lastest",
    `value must be ${DECIMAL}, "latest" or "safe". Did you mean "latest"?`,
  ],
  [object({ gasLimit: BIGINT }), { gas: "1" }, 'value.gas is unknown. Did you mean "gasLimit"?'],
  [object({ a: BIGINT }), { constructor: 1 }, "value.constructor is unknown. The names are: a."],
  [object({ toString: BIGINT }, ["toString"]), {}, `value.toString is missing. Give ${DECIMAL}.`],
  [SHAPE, { kind: "circle", radius: true }, `value.radius must be ${DECIMAL}.`],
  [SHAPE, [], "value must be an object."],
  [
    { $defs: { S: SHAPE }, $ref: "#/$defs/S" },
    { kind: "circle" },
    `value.radius is missing. Give ${DECIMAL}.`,
  ],
])("case %#: the message names the path and what was expected", async (schema, value, message) => {
  expect(await arrives(schema, value)).toMatchObject({ code: "invalid_arguments", message });
});

test("a key that is pasted in the wrong place is not repeated", async () => {
  const key = "ab12".repeat(16);
  for (const value of [key, { [key]: 1 }, { a: key }]) {
    const error = await arrives(object({ a: BIGINT }), value);
    expect(error.code).toBe("invalid_arguments");
    expect(JSON.stringify(error)).not.toContain(key);
  }
});

test("a long list of faults gives a short error", async () => {
  const error = await arrives({ type: "array", items: BIGINT }, Array(50_000).fill(true));
  expect(error.faults).toHaveLength(10);
});
