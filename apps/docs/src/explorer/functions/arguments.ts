import type { FunctionDetail, ParamHint } from "@x/onchain/descripex";
import { isSafeNumber, parse } from "lossless-json";

/** Why the explorer does not run a function, or `undefined` if it does. */
export function obstacleOf({ effect, params, returns }: FunctionDetail): string | undefined {
  const hints = Object.values(params);
  if (hints.some(holdsSecret)) return "it takes a secret, and this page never asks for one";
  if (effect !== "pure") return "it is not declared pure";
  if (returns?.schema === false) return "JSON cannot carry its result";
  const needsCode = hints.some(({ schema, optional }) => schema === false && !optional);
  return needsCode ? "JSON cannot carry its arguments" : undefined;
}

function holdsSecret({ secret, fields = {} }: ParamHint): boolean {
  return secret === true || Object.values(fields).some(holdsSecret);
}

/** The text for each param's box, from the function's first example. */
export function exampleTexts({ params, examples }: FunctionDetail): Record<string, string> {
  const args = examples[0]?.args ?? {};
  return Object.fromEntries(
    Object.keys(params).map((name, index) => {
      const value = Array.isArray(args) ? args[index] : (args as Record<string, unknown>)[name];
      return [name, JSON.stringify(value, null, 2) ?? ""];
    }),
  );
}

/** What a box holds: JSON, or plain text that needs no quotes. Throws at broken JSON. */
export function readArgument(text: string): unknown {
  try {
    // `JSON.parse` would round a large amount. As text it stays exact, and `call` takes it so.
    return parse(text, null, (digits) => (isSafeNumber(digits) ? Number(digits) : digits));
  } catch (error) {
    if (/^\s*["[{]/.test(text)) throw error;
    return text.trim();
  }
}
