import type { ManifestFunction, ParamHint } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";

/** How much a word counts in each part of what a manifest says about a function. */
export const WEIGHTS = {
  name: 2,
  description: 1.5,
  module: 0.7,
  details: 0.4,
  returns: 0.5,
  params: 0.4,
  examples: 0.2,
  rest: 0.15,
};

/** All that a manifest says about a function, by part. */
export function proseOf(
  module: string,
  fn: ManifestFunction,
): Record<keyof typeof WEIGHTS, string> {
  const { hints } = fn;
  const forms = hints === null ? [] : [hints, ...(hints.overloads ?? [])];
  const schemas = forms.flatMap(({ params, returns }) => [
    ...Object.values(params).map(({ schema }) => schema),
    returns?.schema,
  ]);
  return {
    name: fn.name,
    // Where nothing describes a function, its name has to.
    description: fn.description ?? fn.name,
    module,
    details: joined([hints?.details, ...(hints?.overloads ?? []).map((each) => each.description)]),
    returns: joined(forms.map(({ returns }) => returns?.description)),
    params: joined(forms.flatMap(({ params }) => linesOf(params))),
    examples: joined(hints?.codeExamples ?? []),
    rest: joined([
      ...Object.values(hints?.errors ?? {}),
      ...(hints?.throws ?? []),
      ...schemas.flatMap(descriptionsIn),
    ]),
  };
}

/** Overloads repeat one another, which must not make a word count for more. */
function joined(texts: readonly (string | null | undefined)[]): string {
  return [...new Set(texts)].join("\n");
}

function linesOf(params: Readonly<Record<string, ParamHint>> = {}): string[] {
  return Object.entries(params).flatMap(([name, param]) => [
    `${name} ${param.description}`,
    ...linesOf(param.fields),
  ]);
}

function descriptionsIn(schema: unknown): string[] {
  if (Array.isArray(schema)) return schema.flatMap(descriptionsIn);
  if (!isRecord(schema)) return [];
  return Object.entries(schema).flatMap(([key, value]) =>
    key === "description" && typeof value === "string" ? [value] : descriptionsIn(value),
  );
}
