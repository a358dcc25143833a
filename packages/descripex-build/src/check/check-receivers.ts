import { listedSymbols } from "../source/locate.js";
import { keysOfThis } from "../source/receiver.js";
import type ts from "../typescript.cjs";
import type { InspectedModule, Report } from "./inspection.js";

/** A call gives a function the object that lists it as `this`, so that must have all it needs. */
export function checkReceivers(
  checker: ts.TypeChecker,
  modules: readonly InspectedModule[],
  report: Report,
): void {
  for (const module of modules) {
    const listed = listedSymbols(checker, module.site);
    for (const { site } of module.members) {
      const fn = site?.kind === "api" ? site.call.arguments[2] : undefined;
      const key = fn && keysOfThis(checker, fn).find((each) => !listed.has(each));
      if (site === undefined || fn === undefined || key === undefined) continue;
      const advice = "Bind it to its object, or wrap the call in an arrow function.";
      report(site, ["fn"], `it needs "this.${key}", which a call cannot give it. ${advice}`);
    }
  }
}
