import { ApiError } from "@x/descripex";
import { didYouMean, isRecord, quoteName } from "@x/descripex/toolkit";

/** Throws `invalid_option` unless `options` is an object with no keys but `names`. */
export function checkOptions<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
): Options {
  if (!isRecord(options)) throw new ApiError("invalid_option", "options must be an object.");
  const unknown = Object.keys(options).find((key) => !names.some((name) => name === key));
  if (unknown === undefined) return options;
  const advice = didYouMean(unknown, names) || ` The options are: ${names.join(", ")}.`;
  throw new ApiError("invalid_option", `Unknown option ${quoteName(unknown)}.${advice}`);
}
