import { checkOptions as check } from "@x/descripex/toolkit";

/** The shared check of options, in this package's wording. */
export function checkOptions<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
): Partial<Options> {
  return check(options, names, { otherwise: ` The options are: ${names.join(", ")}.` });
}
