import { checkOptions, didYouMean, isRecord } from "@x/descripex/toolkit";
import { invalid, kindOf } from "./invalid.js";

/** An object from a caller, whose values are not yet checked. */
export type Unchecked = Readonly<Record<string, unknown>>;

// What other libraries call our keys, where the spelling alone would not lead to them.
const OUR_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["gas", "gasLimit"],
  ["gasPrice", "maxFeePerGas"],
  ["gas_price", "maxFeePerGas"],
  ["tip", "maxPriorityFeePerGas"],
  ["input", "data"],
  ["calldata", "data"],
  ["amount", "value"],
  ["account", "privateKey"],
  ["signer", "privateKey"],
]);

/** An options object with no key but `known`. A misspelt key would fall back to a default. */
export function readOptions(options: unknown, known: readonly string[]): Unchecked {
  return options === undefined ? {} : readObject(options, "options", known);
}

/** An object with no key but `known`. A key whose value is `undefined` is absent. */
export function readObject(value: unknown, name: string, known: readonly string[]): Unchecked {
  if (!isRecord(value) || value instanceof Promise || value instanceof Uint8Array) {
    throw invalid(name, `must be an object, not ${kindOf(value)}.`);
  }
  if (value instanceof Map) throw invalid(name, "must be a plain object, not a Map.");
  return checkOptions(value, known, {
    subject: `unknown ${name === "options" ? "option" : `field of ${name}`}`,
    advise: (key) => advise(key, known),
    loose: true,
  });
}

function advise(key: string, known: readonly string[]): string {
  const ours = OUR_NAMES.get(key) ?? key;
  if (known.includes(ours)) return ` Did you mean "${ours}"?`;
  if (known.includes("value")) {
    if (ours === "data") return ' Pass it as "calldata", the second argument.';
    if (ours === "to") return " Pass it as the first argument.";
  }
  return didYouMean(key, known) || ` Use ${known.join(", ")}.`;
}
