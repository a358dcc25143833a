import { ApiError } from "./error.js";
import { isRecord } from "./json.js";
import { didYouMean, quoteName } from "./text/names.js";

/** Where a package's check of its options differs from the usual one. */
export interface OptionRules {
  /** Opens the message, in place of "Unknown option". */
  readonly subject?: string;
  /** Advice for a key whose spelling would not lead to the right one. */
  readonly advise?: (key: string) => string | undefined;
  /** Advice for a key that is near no name, in place of the list of names. */
  readonly otherwise?: string;
  /** Judges keys as destructuring reads them: inherited ones count, and `undefined` is absent. */
  readonly loose?: boolean;
}

/** Throws `invalid_option` for a key that is not `known`: a list of names, or an object by name. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  known: readonly string[] | object,
  { subject = "Unknown option", advise, otherwise, loose }: OptionRules = {},
): Partial<Options> {
  if (options === undefined) return {};
  if (!isRecord(options)) throw new ApiError("invalid_option", "options must be an object.");
  const names: readonly string[] = Array.isArray(known) ? known : Object.keys(known);
  for (const key in options) {
    const isGiven = loose ? options[key] !== undefined : Object.hasOwn(options, key);
    if (!isGiven || names.includes(key)) continue;
    const list = otherwise ?? ` The options are ${names.join(", ")}.`;
    const advice = advise?.(key) || didYouMean(key, names) || list;
    throw new ApiError("invalid_option", `${subject} ${quoteName(key)}.${advice}`);
  }
  return options;
}

/** The error for an option's value. `problem` ends the sentence, as "must be a function." does. */
export function invalidOption(option: string, problem: string): ApiError<"invalid_option"> {
  return new ApiError("invalid_option", `The option "${option}" ${problem}`, {
    details: { option },
  });
}
