import { ApiError, buildManifest, type ManifestModule, type Module } from "@x/descripex";
import { CLASS_KEYWORD, isRecord } from "@x/descripex/toolkit";
import { pathTo } from "../schema/fault.js";
import { checkManifest, type ManifestJson } from "./validate-manifest.js";

// What `descripex build` reads from types, which the live declarations need not have.
const DERIVED = ["spec", "defaults", "schema", "optional", "rest", "overloads"];
// The author's own values and names, among which the keys above mean nothing special.
const VERBATIM = ["default", "example", "examples", "errors", "schema"];

/**
 * Each module's entry in `manifests`, once it is seen to agree with the live declarations. This
 * runs when a library is imported, so ajv is asked only to explain a failure.
 */
export function matchManifests(
  modules: readonly Module[],
  manifests: readonly ManifestJson[],
): Map<Module, ManifestModule> {
  const matched = new Map<Module, ManifestModule>();
  for (const [index, manifest] of manifests.entries()) {
    const refuse = (problem: string): ApiError => {
      checkManifest(manifest);
      return new ApiError("manifest_mismatch", `manifests[${index}] ${problem}`);
    };
    const entries =
      manifest?.version === "1.0" && Array.isArray(manifest.modules) ? manifest.modules : [];
    const byName = new Map(entries.map((entry) => [entry?.module, entry as ManifestModule]));
    const covered = modules.filter((module) => byName.has(module.name));
    if (covered.length === 0)
      throw refuse("describes none of the library's modules. Leave it out.");
    for (const module of covered) {
      const entry = byName.get(module.name) as ManifestModule;
      const live = buildManifest([module]).modules[0] as ManifestModule;
      const path = difference(keyed(live), keyed(entry), module.name, "structure");
      if (path !== null) {
        throw refuse(`disagrees with the code at ${path}. Run "descripex build" again.`);
      }
      matched.set(module, entry);
    }
  }
  return matched;
}

/** With functions by name, so that a difference names its function. */
function keyed(entry: ManifestModule): object {
  if (!Array.isArray(entry.functions)) return entry;
  return { ...entry, functions: Object.fromEntries(entry.functions.map((fn) => [fn?.name, fn])) };
}

function difference(
  live: unknown,
  built: unknown,
  path: string,
  holds: "structure" | "names" | "data",
): string | null {
  if (live === built) return null;
  // A function that declares no `returns` still gets the schema of its result.
  if (holds === "structure" && path.endsWith(".hints.returns")) live ??= {};
  const areAlike = Array.isArray(live) ? Array.isArray(built) : isRecord(live) && isRecord(built);
  if (!areAlike) return path;
  const [ours, theirs] = [live, built].map((each) => new Map(Object.entries(each as object))) as [
    Map<string, unknown>,
    Map<string, unknown>,
  ];
  for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
    const isDerived = holds === "structure" && DERIVED.includes(key);
    if (isDerived && (key !== "schema" || !ours.has(key))) continue;
    // The build marks a declared schema where the code takes a class.
    if (key === CLASS_KEYWORD && !ours.has(key)) continue;
    const found = difference(
      ours.get(key),
      theirs.get(key),
      pathTo(path, Array.isArray(live) ? Number(key) : key),
      holdsOf(holds, key),
    );
    if (found !== null) return found;
  }
  return null;
}

function holdsOf(parent: "structure" | "names" | "data", key: string): typeof parent {
  if (parent !== "structure") return parent === "names" ? "structure" : "data";
  if (VERBATIM.includes(key)) return "data";
  return ["functions", "params", "fields"].includes(key) ? "names" : "structure";
}
