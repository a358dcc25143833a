import { ApiError, type ManifestFunction, type ManifestModule, type Module } from "@x/descripex";
import { didYouMean, findModule, quoteName } from "@x/descripex/toolkit";

/** The function that a call reaches. A `try` twin leads to its original, since a call never throws. */
export function findFunction(
  modules: readonly ManifestModule[],
  module: string | Module,
  name: string,
): { readonly module: ManifestModule; readonly fn: ManifestFunction } {
  const names = modules.map((each) => each.module);
  const entry = modules[findModule(names, module)] as ManifestModule;
  const named = (wanted: string | undefined): ManifestFunction | undefined =>
    entry.functions.find((each) => each.name === wanted);
  const fn = named(name);
  if (fn !== undefined) return { module: entry, fn: named(fn.hints?.twinOf) ?? fn };
  const choices = entry.functions.filter((each) => !each.hints?.twinOf).map((each) => each.name);
  const advice = didYouMean(name, choices) || " Describe the module to list its functions.";
  throw new ApiError(
    "unknown_function",
    `${entry.module} has no function ${quoteName(name)}.${advice}`,
  );
}
