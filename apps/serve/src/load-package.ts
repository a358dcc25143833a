import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { AdoptedPackage } from "@x/descripex-build/adopt";
import { resolve } from "import-meta-resolve";

/** Imports a package as a program in the folder `from` would. This runs the package's code. */
export async function loadPackage({ name, specifier, from }: AdoptedPackage): Promise<object> {
  try {
    return await import(urlOf(specifier, join(from, "importer.js")));
  } catch (error) {
    throw new Error(
      `${name} could not be imported: ${error instanceof Error ? error.message : error}`,
    );
  }
}

function urlOf(specifier: string, importer: string): string {
  try {
    return resolve(specifier, pathToFileURL(importer).href);
  } catch {
    // Only `require` finds a folder's `main`, a path without its extension, or its own condition.
    return pathToFileURL(createRequire(importer).resolve(specifier)).href;
  }
}
