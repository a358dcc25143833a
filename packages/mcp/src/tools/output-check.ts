import type { Tool } from "@modelcontextprotocol/server";
import type { JsonSchema } from "@x/descripex";
import type { CallResult } from "@x/discoverable";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { outputSchema } from "./tool-schema.js";

/** What clients are told of a tool's results, and whether they would take one. Neither throws. */
export interface Output {
  schema(): NonNullable<Tool["outputSchema"]>;
  fits(result: CallResult): boolean;
}

// Every schema is compiled before the tools are listed, and most are never used.
const OPTIONS = {
  code: { optimize: false },
  messages: false,
  strict: false,
  validateSchema: false,
  meta: false,
  logger: false,
} as const;

/**
 * Gives the {@link Output} for a value's schema. A function's types can be wrong, and a client throws
 * away a result that does not fit: after a write, its agent would then write again.
 */
export function outputChecker(): (value: JsonSchema) => Output {
  // The client of SDK 1 reads every schema as draft 7. Each ajv keeps what it has compiled.
  const [current, draft7] = [new Ajv2020(OPTIONS), new Ajv(OPTIONS)];

  function usableSchema(value: JsonSchema): ReturnType<Output["schema"]> {
    try {
      const schema = outputSchema(value);
      current.compile(schema);
      return schema;
    } catch {
      // For one schema that it cannot compile, a client may refuse the whole list of tools.
      return outputSchema(true);
    }
  }

  return (value) => {
    let usable: ReturnType<Output["schema"]> | undefined;
    const schema: Output["schema"] = () => {
      usable ??= usableSchema(value);
      return usable;
    };
    return {
      schema,
      fits(result) {
        try {
          return [current, draft7].every((ajv) => ajv.validate(schema(), result));
        } catch {
          return false;
        }
      },
    };
  };
}
