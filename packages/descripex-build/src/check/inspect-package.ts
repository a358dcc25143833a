import { relative } from "node:path";
import type { ManifestFunction } from "@x/descripex";
import { type Fault, faultAt, faultIn } from "../fault.js";
import type { Project } from "../project/read-project.js";
import type { Origin } from "../run/protocol.js";
import { runPackage } from "../run/run-package.js";
import { declarationOf, follow } from "../source/follow.js";
import { listedSymbols, locate } from "../source/locate.js";
import { readFunction } from "../source/signature.js";
import { findSites, holderName, type Site } from "../source/sites.js";
import ts from "../typescript.cjs";
import { checkComposition } from "./check-composition.js";
import { checkListing } from "./check-listing.js";
import { checkParams } from "./check-params.js";
import { checkReceivers } from "./check-receivers.js";
import type { InspectedModule, Inspection, Member } from "./inspection.js";

/** Sets each declaration beside its function, and finds where they disagree. */
export async function inspectPackage(project: Project): Promise<Inspection> {
  const { checker, program } = project;
  const broken = project.sources.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (broken.length > 0)
    return { modules: [], sources: [], faults: broken.map(syntaxFault), notes: [] };

  const sites = findSites(project);
  const run = await runPackage(project, sites);
  const { trace } = run;
  const sources = [...run.reached];
  const siteAt = (id: number): Site => sites[id] as Site;
  const faults = [...run.faults];
  const report = (site: Site, path: readonly string[], message: string): void => {
    const subject = site.holder ? `${holderName(site.holder)}: ` : "";
    faults.push(faultAt(locate(checker, site, path), subject + message));
  };
  for (const { site, path, message } of trace.faults) report(siteAt(site), path, message);

  // A call inside a function may declare many functions, so only their module tells their types.
  const codes = trace.functions.map(({ site }) => {
    const fn = siteAt(site).isTopLevel ? siteAt(site).call.arguments[2] : undefined;
    return fn && readFunction(checker, checker.getTypeAtLocation(fn));
  });

  function member(entry: ManifestFunction, origin: Origin | null, symbol?: ts.Symbol): Member {
    const site = origin ? siteAt(origin.site) : undefined;
    const declared = origin ? trace.functions[origin.declaration] : undefined;
    const known = origin ? codes[origin.declaration] : undefined;
    const code = known ?? (symbol && readFunction(checker, checker.getTypeOfSymbol(symbol)));
    if (origin && !origin.isTwin) codes[origin.declaration] = code;
    const listed = declarationOf(checker, symbol);
    return {
      entry,
      site,
      declared: declared?.hints,
      isTwin: known !== undefined && origin?.isTwin === true,
      code,
      isListedByResult: listed !== undefined && follow(checker, listed) === site?.call,
    };
  }

  const modules = trace.modules.map(({ site, entry, origins }): InspectedModule => {
    const symbols = listedSymbols(checker, siteAt(site));
    const members = entry.functions.map((fn, index) =>
      member(fn, origins[index] ?? null, symbols.get(fn.name)),
    );
    return { site: siteAt(site), entry, members };
  });

  for (const [index, declared] of trace.functions.entries()) {
    for (const { path, message } of checkParams(checker, declared, codes[index])) {
      report(siteAt(declared.site), path, message);
    }
  }
  if (trace.crash) return { modules, sources, faults, notes: [] };
  checkListing(project, sites, run, report);
  checkReceivers(checker, modules, report);
  const notes = [
    ...checkComposition(project, modules, report),
    ...assertionNotes(checker, modules),
  ];
  if (modules.length === 0) {
    const entry = (project.entries[0] as ts.SourceFile).fileName;
    const advice = `Call defineModule in ${relative(project.folder, entry)}, or in a file that it imports.`;
    faults.push(faultIn(entry, `The package defines no module. ${advice}`));
  }
  return { modules, sources, faults, notes };
}

// The compiler narrows through an assertion only where its name has a type that is written out.
function assertionNotes(checker: ts.TypeChecker, modules: readonly InspectedModule[]): string[] {
  const { AssertsIdentifier } = ts.TypePredicateKind;
  return modules
    .flatMap(({ members }) => members)
    .flatMap(({ entry, site, code }) => {
      const holder = site?.kind === "api" ? site.holder : undefined;
      const asserts = code?.signatures.some(
        (each) => checker.getTypePredicateOfSignature(each)?.kind === AssertsIdentifier,
      );
      if (!asserts || !holder || !ts.isVariableDeclaration(holder) || holder.type) return [];
      return `${entry.name} asserts, which this package's own code cannot use through a const. Export the function itself, and call api on it in a statement below.`;
    });
}

function syntaxFault({ file, start, messageText }: ts.DiagnosticWithLocation): Fault {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  return { file: file.fileName, line: line + 1, column: character + 1, message };
}
