import { createRequire } from "node:module";
import { join } from "node:path";
import type { Manifest, ManifestModule } from "@x/descripex";
import { didYouMean, nearestName, shortNameOf } from "@x/descripex/toolkit";
import { manifestFaults } from "../manifest-faults.js";
import type { Project } from "../project/read-project.js";
import type { InspectedModule, Report } from "./inspection.js";

/** Checks each `composesWith` entry. Gives a note for those that lead beyond what is installed. */
export function checkComposition(
  project: Project,
  modules: readonly InspectedModule[],
  report: Report,
): string[] {
  const known = new Map<string, Set<string>>();
  for (const { module, functions } of [
    ...modules.map(({ entry }) => entry),
    ...dependencyModules(project),
  ]) {
    for (const name of [module, shortNameOf(module)]) {
      known.set(name, new Set([...(known.get(name) ?? []), ...functions.map((fn) => fn.name)]));
    }
  }

  const unchecked = new Set<string>();
  function adviceFor(target: string, home: string): string | undefined {
    const dot = target.lastIndexOf(".");
    const [module, name] = [dot === -1 ? home : target.slice(0, dot), target.slice(dot + 1)];
    const functions = known.get(module);
    if (functions?.has(name)) return undefined;
    const owners = [...known].filter(([, names]) => names.has(name)).map(([owner]) => owner);
    const owner = dot === -1 ? owners.at(-1) : nearestName(module, owners);
    if (owner) return ` Did you mean "${owner}.${name}"?`;
    if (functions) return didYouMean(name, functions) || " Remove it.";
    unchecked.add(target);
    return undefined;
  }

  for (const { entry: module, members } of modules) {
    for (const { entry, site } of members) {
      if (site?.kind !== "api") continue;
      for (const [index, target] of (entry.hints?.composesWith ?? []).entries()) {
        const advice = adviceFor(target, module.module);
        if (advice === undefined) continue;
        const path = ["declaration", "composesWith", String(index)];
        report(site, path, `composesWith names "${target}", which does not exist.${advice}`);
      }
    }
  }
  return [...unchecked].map(
    (target) => `composesWith "${target}" is not checked: no dependency has that module.`,
  );
}

function dependencyModules({ folder, packageJson }: Project): ManifestModule[] {
  const require = createRequire(join(folder, "package.json"));
  const { dependencies, peerDependencies, devDependencies } = packageJson;
  const names = Object.keys(Object.assign({}, dependencies, peerDependencies, devDependencies));
  return names.flatMap((name) => {
    try {
      const manifest: unknown = require(`${name}/manifest.json`);
      return manifestFaults(manifest).length === 0 ? (manifest as Manifest).modules : [];
    } catch {
      // Most packages have no manifest.
      return [];
    }
  });
}
