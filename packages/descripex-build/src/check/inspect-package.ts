import { relative } from "node:path";
import type { Hints, ManifestFunction, ManifestModule } from "@x/descripex";
import { type Fault, faultAt, faultIn } from "../fault.js";
import type { Project } from "../project/read-project.js";
import type { Origin } from "../run/protocol.js";
import { runPackage } from "../run/run-package.js";
import { declarationOf, follow } from "../source/follow.js";
import { listedSymbols, locate } from "../source/locate.js";
import { type CodeFunction, readFunction } from "../source/signature.js";
import { findSites, holderName, type Site } from "../source/sites.js";
import ts from "../typescript.cjs";
import { checkComposition } from "./check-composition.js";
import { checkListing } from "./check-listing.js";
import { checkParams } from "./check-params.js";

/** A function in a module: what was declared, beside what the compiler sees. */
export interface Member {
  readonly entry: ManifestFunction;
  /** The call that made it, unless it has no declaration or comes from another package. */
  readonly site: Site | undefined;
  /** What `api` was told: for a twin, of the original. */
  readonly declared: Hints | undefined;
  /** A twin of one of this package's functions. Its `code` is that of the original. */
  readonly isTwin: boolean;
  readonly code: CodeFunction | undefined;
  /** The module lists what `site` returns, rather than the function that was passed in. */
  readonly isListedByResult: boolean;
}

export interface InspectedModule {
  readonly site: Site;
  readonly entry: ManifestModule;
  readonly members: readonly Member[];
}

export interface Inspection {
  readonly modules: readonly InspectedModule[];
  /** The files that were run. */
  readonly sources: readonly ts.SourceFile[];
  readonly faults: readonly Fault[];
  readonly notes: readonly string[];
}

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
  const notes = checkComposition(project, modules, report);
  if (modules.length === 0) {
    const entry = (project.entries[0] as ts.SourceFile).fileName;
    const advice = `Call defineModule in ${relative(project.folder, entry)}, or in a file that it imports.`;
    faults.push(faultIn(entry, `The package defines no module. ${advice}`));
  }
  return { modules, sources, faults, notes };
}

/** Records a fault at a path into a call's arguments. */
export type Report = (site: Site, path: readonly string[], message: string) => void;

function syntaxFault({ file, start, messageText }: ts.DiagnosticWithLocation): Fault {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  return { file: file.fileName, line: line + 1, column: character + 1, message };
}
