import { ApiError } from "@x/descripex";
import { checkOptions as checkNames } from "@x/descripex/toolkit";

const TYPES = {
  onSkip: "function",
  onProgress: "function",
  strict: "boolean",
  ether: "boolean",
  crossCheck: "boolean",
  cursor: "string",
  onOutage: "function",
};

/** Refuses options that `fields` does not declare, and callbacks or flags of the wrong type. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  fields: object,
): Partial<Options> {
  const checked: Record<string, unknown> = checkNames(options, fields);
  for (const [option, type] of Object.entries(TYPES)) {
    const value = checked[option];
    if (value !== undefined && typeof value !== type) throw invalidOption(option, `a ${type}`);
  }
  return checked as Partial<Options>;
}

/** The error for an option that is not what it must be. */
export function invalidOption(option: string, expected: string): ApiError<"invalid_option"> {
  return new ApiError("invalid_option", `The option "${option}" must be ${expected}.`, {
    details: { option },
  });
}
