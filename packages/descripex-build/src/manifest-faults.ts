import { type JsonSchema, manifestSchema } from "@x/descripex";
import { Ajv2020, type ErrorObject } from "ajv/dist/2020.js";
import { SHAPES_SCHEMA } from "./shape/shape.js";

const ajv = new Ajv2020({ allErrors: true, validateSchema: false });

/** Why ajv rejects a value as a manifest, a line for each reason. */
export function manifestFaults(value: unknown): string[] {
  return ajv.validate(manifestSchema, value) ? [] : (ajv.errors ?? []).map(explain);
}

/** Why a schema is not JSON Schema 2020-12, or `undefined`. */
export function schemaFault(schema: JsonSchema): string | undefined {
  ajv.validate("https://json-schema.org/draft/2020-12/schema", schema);
  return ajv.errors?.map(explain)[0];
}

/** Whether a manifest's `types.shapes` can be compared. */
export function areShapes(value: unknown): boolean {
  return ajv.validate(SHAPES_SCHEMA, value);
}

function explain({ instancePath, message, params }: ErrorObject): string {
  const detail = params.additionalProperty ?? params.allowedValues ?? params.allowedValue;
  const suffix = detail === undefined ? "" : `: ${JSON.stringify(detail)}`;
  return `${instancePath || "the top level"} ${message}${suffix}`;
}
