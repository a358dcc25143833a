import { ApiError, type JsonObject } from "@x/descripex";
import { quoteName } from "@x/descripex/toolkit";

/** The callback that a key's name stands for, or `undefined` for text that looks like code. */
export function selectorOf(
  path: string,
  keywords: JsonObject = {},
): ((item: unknown) => unknown) | undefined {
  if (path === "" || /=>|[(){}]/.test(path)) return undefined;
  const kinds = keywords["x-selects"] as readonly string[] | undefined;
  const refuse = (problem: string): never => {
    throw new ApiError("invalid_arguments", `The key ${quoteName(path)} ${problem}.`);
  };

  return (item) => {
    const has = (holder: unknown, key: string): boolean =>
      holder != null && Object.hasOwn(Object(holder), key);
    const value = (has(item, path) ? [path] : path.split(".")).reduce<unknown>(
      // To go on with `undefined` would turn a misspelt key into a plausible answer.
      (holder, key) => (has(holder, key) ? Object(holder)[key] : refuse("is missing from an item")),
      item,
    );
    if (kinds && !kinds.includes(typeof value))
      refuse(`must hold a ${kinds.join(" or a ")} in every item`);
    return value;
  };
}
