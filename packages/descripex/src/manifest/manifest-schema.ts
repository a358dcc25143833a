import type { JsonObject } from "../json.js";

/** The JSON Schema (2020-12) of a manifest. */
export const manifestSchema: JsonObject = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  title: "Descripex manifest",
  type: "object",
  required: ["version", "modules"],
  additionalProperties: false,
  properties: {
    version: { const: "1.0" },
    generatedAt: { $ref: "#/$defs/text" },
    modules: { type: "array", items: { $ref: "#/$defs/module" } },
  },
  $defs: {
    text: { type: "string", minLength: 1 },
    texts: { type: "array", items: { $ref: "#/$defs/text" } },
    textOrNull: { type: ["string", "null"] },
    count: { type: "integer", minimum: 0 },
    schema: { anyOf: [{ type: "object" }, { type: "boolean" }] },
    module: {
      type: "object",
      required: ["module", "namespace", "description", "functions"],
      additionalProperties: false,
      properties: {
        module: { $ref: "#/$defs/text" },
        namespace: { $ref: "#/$defs/textOrNull" },
        description: { $ref: "#/$defs/textOrNull" },
        functions: { type: "array", items: { $ref: "#/$defs/function" } },
      },
    },
    function: {
      type: "object",
      required: ["name", "arity", "defaults", "signature", "description", "spec", "hints"],
      additionalProperties: false,
      properties: {
        name: { $ref: "#/$defs/text" },
        arity: { $ref: "#/$defs/count" },
        defaults: { $ref: "#/$defs/count" },
        signature: { $ref: "#/$defs/text" },
        description: { $ref: "#/$defs/textOrNull" },
        spec: { $ref: "#/$defs/textOrNull" },
        hints: { $ref: "#/$defs/hints" },
      },
    },
    hints: {
      type: ["object", "null"],
      required: ["description", "params", "paramOrder"],
      additionalProperties: false,
      properties: {
        description: { $ref: "#/$defs/text" },
        params: { $ref: "#/$defs/params" },
        paramOrder: { type: "array", items: { $ref: "#/$defs/text" }, uniqueItems: true },
        returns: { $ref: "#/$defs/returns" },
        errors: { type: "object", additionalProperties: { $ref: "#/$defs/text" } },
        composesWith: { $ref: "#/$defs/texts" },
        examples: { type: "array", items: { $ref: "#/$defs/example" } },
        effect: { enum: ["pure", "read", "write"] },
        twinOf: { $ref: "#/$defs/text" },
      },
    },
    params: { type: "object", additionalProperties: { $ref: "#/$defs/param" } },
    param: {
      type: "object",
      required: ["kind", "description"],
      additionalProperties: false,
      properties: {
        kind: { enum: ["value", "exchange_data"] },
        description: { $ref: "#/$defs/text" },
        source: { $ref: "#/$defs/text" },
        default: true,
        optional: { const: true },
        rest: { const: true },
        secret: { const: true },
        schema: { $ref: "#/$defs/schema" },
        fields: { $ref: "#/$defs/params" },
      },
      if: { required: ["kind"], properties: { kind: { const: "exchange_data" } } },
      // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword, and not a function
      then: { required: ["source"], properties: { source: true } },
    },
    returns: {
      type: "object",
      additionalProperties: false,
      properties: {
        type: { $ref: "#/$defs/text" },
        description: { $ref: "#/$defs/text" },
        example: true,
        schema: { $ref: "#/$defs/schema" },
      },
    },
    example: {
      type: "object",
      required: ["args"],
      additionalProperties: false,
      properties: { args: { anyOf: [{ type: "array" }, { type: "object" }] }, result: true },
    },
  },
};
