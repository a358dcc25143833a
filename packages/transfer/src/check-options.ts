import { checkOptions as checkNames, invalidOption } from "@x/descripex/toolkit";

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
    if (value !== undefined && typeof value !== type)
      throw invalidOption(option, `must be a ${type}.`);
  }
  return checked as Partial<Options>;
}
