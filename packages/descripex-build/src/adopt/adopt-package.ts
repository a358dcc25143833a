// `@x/descripex-build/adopt`: what `descripex adopt` does, for a program.
import { checkOptions } from "@x/descripex/toolkit";
import type { Adoption } from "./adoption.js";
import { defaultCacheFolder, readCache, writeCache } from "./cache.js";
import { locatePackage, type Target } from "./locate-package.js";

/** Where to look, and where to remember. */
export interface AdoptOptions {
  /** The folder from which the package would be imported. The default is the current one. */
  readonly from?: string | undefined;
  /** A folder for the cache, or `false` for none. */
  readonly cache?: string | false | undefined;
}

/** An adopted package, and how to import it. */
export interface AdoptedPackage
  extends Adoption,
    Pick<Target, "name" | "version" | "specifier" | "from"> {
  readonly isCached: boolean;
}

/**
 * Reads a manifest from a package's types and doc comments, and runs none of its code. `wanted` is
 * what one would import, or a package's folder. Throws `invalid_package` or `invalid_file`.
 */
export async function adoptPackage(
  wanted: string,
  options?: AdoptOptions,
): Promise<AdoptedPackage> {
  const { from = ".", cache = defaultCacheFolder() } = checkOptions(options, ["from", "cache"]);
  const target = locatePackage(wanted, from);
  const place = {
    name: target.name,
    version: target.version,
    specifier: target.specifier,
    from: target.from,
  };
  const stored = cache && readCache(cache, target);
  if (stored) return { ...stored, ...place, isCached: true };

  // Loaded only now, since the compiler alone takes longer than a start from the cache.
  const { readPackage } = await import("./read-package.js");
  const { adoption, files } = readPackage(target);
  if (cache) writeCache(cache, target, adoption, files);
  return { ...adoption, ...place, isCached: false };
}
