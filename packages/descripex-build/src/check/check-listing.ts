import { relative } from "node:path";
import type { Project } from "../project/read-project.js";
import type { Run } from "../run/run-package.js";
import { keyOf } from "../source/follow.js";
import { listedEntries } from "../source/locate.js";
import { keysOfThis } from "../source/receiver.js";
import type { Site } from "../source/sites.js";
import ts from "../typescript.cjs";
import type { Report } from "./inspection.js";

const UNLISTED = 'no module lists this function. Add it to "functions" in defineModule.';
const TEST_FILE = /\.(test|spec|bench)(-d)?\.|(^|[\\/])(tests?|__tests__|examples?)[\\/]/;

/** Every declared function is in a module, and every entry of a module is a function. */
export function checkListing(
  { checker, folder }: Project,
  sites: readonly Site[],
  { trace, reached }: Run,
  report: Report,
): void {
  const origins = trace.modules.flatMap((module) => module.origins).filter((each) => each !== null);
  const listed = new Set(origins.map((origin) => origin.declaration));
  const listedSites = new Set(origins.map((origin) => origin.site));
  for (const [index, { site }] of trace.functions.entries()) {
    if (!listed.has(index)) report(sites[site] as Site, [], UNLISTED);
  }
  for (const twin of trace.twins) {
    const site = sites[twin.site] as Site;
    const flags = site.holder ? ts.getCombinedModifierFlags(site.holder) : 0;
    if (flags & ts.ModifierFlags.Export && !listedSites.has(twin.site)) report(site, [], UNLISTED);
  }
  for (const site of sites) {
    const file = site.call.getSourceFile();
    if (site.kind !== "api" || !site.isTopLevel || reached.has(file)) continue;
    if (TEST_FILE.test(relative(folder, file.fileName))) continue;
    report(site, [], `${UNLISTED} No entry of the package imports this file.`);
  }

  // A value that a method reads from `this` belongs beside it.
  const methods = sites.flatMap(({ kind, call }) => (kind === "api" && call.arguments[2]) || []);
  const state = new Set(methods.flatMap((fn) => keysOfThis(checker, fn)));
  const taken = new Set<string>();
  for (const { site: id, entry } of trace.modules) {
    const site = sites[id] as Site;
    const names = new Set(entry.functions.map((fn) => fn.name));
    for (const key of listedEntries(checker, site).map(({ name }) => keyOf(name) as string)) {
      if (names.has(key) || state.has(key)) continue;
      const message = `there is no function "${key}". Define it, or remove it from "functions".`;
      report(site, ["module", "functions", key], message);
    }
    for (const [key, value] of Object.entries({ name: entry.module, namespace: entry.namespace })) {
      if (value !== null && taken.has(`${key} ${value}`)) {
        report(site, ["module", key], `another module has the ${key} "${value}". Change one.`);
      }
      taken.add(`${key} ${value}`);
    }
  }
}
