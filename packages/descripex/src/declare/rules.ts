import { ApiError } from "../error.js";
import { isRecord } from "../json.js";
import { didYouMean, quoteName } from "../text/names.js";

/** Throws when the value at `path` is malformed. */
export type Rule = (value: unknown, path: string) => void;

/** The error for a malformed field of a declaration or a module. */
export function malformed(path: string, problem: string): ApiError<"invalid_declaration"> {
  return new ApiError("invalid_declaration", `${path} ${problem}`, { details: { field: path } });
}

export function text(value: unknown, path: string): void {
  if (typeof value !== "string" || value.trim() === "") {
    throw malformed(path, "must be a string that is not empty.");
  }
}

export function flag(value: unknown, path: string): void {
  if (typeof value !== "boolean") throw malformed(path, "must be true or false.");
}

export function oneOf(...choices: readonly string[]): Rule {
  return (value, path) => {
    if (choices.includes(value as string)) return;
    const list = choices.map((choice) => `"${choice}"`).join(", ");
    throw malformed(path, `must be one of ${list}.${didYouMean(value, choices)}`);
  };
}

export function listOf(rule: Rule): Rule {
  return (value, path) => {
    if (!Array.isArray(value)) throw malformed(path, "must be an array.");
    for (const [index, item] of value.entries()) rule(item, `${path}[${index}]`);
  };
}

export function recordOf(rule: Rule): Rule {
  return (value, path) => {
    if (!isRecord(value)) throw malformed(path, "must be an object.");
    for (const [key, item] of Object.entries(value)) rule(item, `${path}.${key}`);
  };
}

/** An object with no key but those of `rules`. A key whose value is `undefined` is absent. */
export function shape(
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): Rule {
  return (value, path) => {
    if (!isRecord(value)) throw malformed(path, "must be an object.");
    const known = Object.keys(rules);
    for (const key of Object.keys(value)) {
      if (known.includes(key)) continue;
      const advice = didYouMean(key, known) || ` Use ${known.join(", ")}.`;
      throw malformed(path, `has the unknown key ${quoteName(key)}.${advice}`);
    }
    for (const [key, rule] of Object.entries(rules)) {
      if (value[key] !== undefined || required.includes(key)) rule(value[key], `${path}.${key}`);
    }
  };
}
