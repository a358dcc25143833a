import type { FunctionApi } from "../declare/api-of.js";
import { declaredJson, isStandardSchema } from "../declare/check-declaration.js";
import type { ParamDeclaration } from "../declare/declaration.js";
import { malformed } from "../declare/rules.js";
import type { Hints } from "./manifest.js";

/** A declaration as JSON, with its keys in one order however the author wrote them. */
export function hintsOf(declared: FunctionApi): Hints {
  const { name, returns } = declared;
  const hints = {
    description: declared.description,
    params: paramHints(declared.params, `${name}.params`),
    paramOrder: declared.paramOrder,
    returns: returns && {
      type: returns.type,
      description: returns.description,
      example: returns.example,
      schema: jsonSchemaOf(returns.schema, "output", `${name}.returns.schema`),
    },
    errors: declared.errors,
    composesWith: declared.composesWith,
    examples: declared.examples?.map(({ args, result }) => ({ args, result })),
    effect: declared.effect,
    twinOf: declared.twinOf,
  };
  return declaredJson(hints, name) as unknown as Hints;
}

function paramHints(params: Readonly<Record<string, ParamDeclaration>>, path: string): object {
  return Object.fromEntries(
    Object.entries(params).map(([name, param]) => [
      name,
      {
        kind: param.kind ?? "value",
        description: param.description,
        source: param.source,
        default: param.default,
        optional: param.optional || param.default !== undefined || undefined,
        secret: param.secret || undefined,
        host: param.host || undefined,
        schema: jsonSchemaOf(param.schema, "input", `${path}.${name}.schema`),
        fields: param.fields && paramHints(param.fields, `${path}.${name}.fields`),
      },
    ]),
  );
}

function jsonSchemaOf(schema: unknown, side: "input" | "output", path: string): unknown {
  if (!isStandardSchema(schema)) return schema;
  try {
    return schema["~standard"].jsonSchema[side]({ target: "draft-2020-12" });
  } catch (error) {
    const why = error instanceof Error ? error.message : String(error);
    throw malformed(path, `gives no JSON Schema (${why}). Pass a JSON Schema.`);
  }
}
