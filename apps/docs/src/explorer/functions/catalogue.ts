import { type ManifestFunction, onchain } from "@x/onchain";
import { hrefOf } from "../route.js";

let entries: { module: string; fn: ManifestFunction }[] | undefined;

// Made on first use, since validating the manifest would delay the first view.
function all(): NonNullable<typeof entries> {
  entries ??= onchain
    .manifest()
    .modules.flatMap(({ module, functions }) => functions.map((fn) => ({ module, fn })));
  return entries;
}

/** The link to a module, or to one of its functions. */
export function functionHref(module?: string, fn?: string): string {
  return hrefOf({ view: "functions", module, fn });
}

/** For a `try` twin, the name of the function that throws. */
export function twinOf(module: string, name: string): string | undefined {
  return all().find((each) => each.module === module && each.fn.name === name)?.fn.hints?.twinOf;
}

/** The link for a name in `composesWith`, which may be another module's function. */
export function companionHref(module: string, name: string): string | undefined {
  const found = all().filter((each) => each.fn.name === name.split(".").at(-1));
  const best = found.find((each) => each.module === module) ?? found[0];
  return best && functionHref(best.module, best.fn.name);
}
