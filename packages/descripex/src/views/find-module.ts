import { isModule, type Module, shortNameOf } from "../declare/module.js";
import { ApiError } from "../error.js";
import { didYouMean, quoteName } from "../text/names.js";

/** The place among `names` of the module that answers to `wanted`. A full name wins. */
export function findModule(names: readonly string[], wanted: string | Module): number {
  const name = isModule(wanted) ? wanted.name : wanted;
  const places = (matches: (each: string) => boolean): number[] =>
    names.flatMap((each, index) => (matches(each) ? [index] : []));
  let found = places((each) => each === name);
  if (found.length === 0 && typeof wanted === "string") {
    found = places((each) => shortNameOf(each) === wanted.toLowerCase());
  }
  if (found.length === 1) return found[0] as number;
  if (found.length > 1) {
    const choices = found.map((index) => names[index] as string);
    throw new ApiError(
      "ambiguous_module",
      `Several modules answer to ${quoteName(name)}. Use a full name: ${choices.join(", ")}.`,
      { details: { choices } },
    );
  }
  const list = names.map((each) => `${each} (${shortNameOf(each)})`).join(", ") || "none";
  const advice = didYouMean(name, [...names.map(shortNameOf), ...names]);
  throw new ApiError(
    "unknown_module",
    `No module answers to ${quoteName(name)}.${advice} The modules are: ${list}.`,
    { details: { choices: names } },
  );
}
