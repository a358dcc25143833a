import type { Tool } from "@modelcontextprotocol/server";
import type { CallResult } from "@x/discoverable";
import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";

/**
 * Whether a result fits a tool's `outputSchema`. A function's types can be wrong, and a client throws
 * away a result that does not fit: after a write, its agent would then write again.
 */
export function outputCheck(schema: Tool["outputSchema"] & {}): (result: CallResult) => boolean {
  let validate: ValidateFunction | undefined;
  return (result) => {
    validate ??= new Ajv2020({ strict: false, validateSchema: false }).compile(schema);
    return validate(result);
  };
}
