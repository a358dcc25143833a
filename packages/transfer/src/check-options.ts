import { ApiError } from "@x/descripex";
import { didYouMean, isRecord, quoteName } from "@x/descripex/toolkit";

const TYPES = { onSkip: "function", onProgress: "function", strict: "boolean" };

/** Refuses options that `fields` does not declare, and callbacks or flags of the wrong type. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  fields: object,
): Partial<Options> {
  if (options === undefined) return {};
  if (!isRecord(options)) throw new ApiError("invalid_option", "options must be an object.");
  for (const key of Object.keys(options)) {
    if (Object.hasOwn(fields, key)) continue;
    const known = Object.keys(fields);
    const advice = didYouMean(key, known) || ` The options are ${known.join(", ")}.`;
    throw new ApiError("invalid_option", `Unknown option ${quoteName(key)}.${advice}`);
  }
  for (const [option, type] of Object.entries(TYPES)) {
    const value = options[option];
    if (value !== undefined && typeof value !== type) throw invalidOption(option, `a ${type}`);
  }
  return options;
}

/** The error for an option that is not what it must be. */
export function invalidOption(option: string, expected: string): ApiError<"invalid_option"> {
  return new ApiError("invalid_option", `The option "${option}" must be ${expected}.`, {
    details: { option },
  });
}
