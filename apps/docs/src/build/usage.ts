import type { ManifestFunction, ParamHint } from "@x/onchain";

/** The least that a call needs, as code. Functions that touch a node declare no example to show. */
export function usageOf({ name, spec, hints }: ManifestFunction, specifier: string): string {
  const params = hints?.paramOrder.map((key) => [key, hints.params[key]] as [string, ParamHint]);
  const args = needed(params ?? []).map(([key, { fields = {} }]) => {
    const keys = needed(Object.entries(fields)).map(([field]) => field);
    return keys.length === 0 ? key : `{\n  ${[`...${key}`, ...keys].join(",\n  ")},\n}`;
  });
  const call = `${/\)(:| =>) Promise</.test(spec ?? "") ? "await " : ""}${name}(${args.join(", ")})`;
  const lines = hints?.twinOf
    ? [`const result = ${call};`, "console.log(result.ok ? result.value : result.error.code);"]
    : [`const result = ${call};`];
  return [`import { ${name} } from "${specifier}";`, "", ...lines].join("\n");
}

function needed(hints: readonly [string, ParamHint][]): [string, ParamHint][] {
  return hints.filter(([, { optional }]) => !optional);
}
