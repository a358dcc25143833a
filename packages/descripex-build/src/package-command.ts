import { relative } from "node:path";
import { completeManifest } from "./build/complete-manifest.js";
import { writeOutputs } from "./build/write-outputs.js";
import { inspectPackage } from "./check/inspect-package.js";
import { type Fault, sortFaults } from "./fault.js";
import { count, print, printError } from "./print.js";
import { readProject } from "./project/read-project.js";

/** `descripex check` and `descripex build`, which is a check that then writes. Gives the exit code. */
export async function packageCommand(command: "check" | "build", folder: string): Promise<number> {
  const project = readProject(folder);
  const inspection = await inspectPackage(project);
  const { modules } = inspection;
  const { manifest, faults, notes } = completeManifest(project, modules);
  faults.push(...inspection.faults);
  if (faults.length === 0 && command === "build") {
    faults.push(...writeOutputs(project, inspection, manifest));
  }
  if (faults.length > 0) return fail(sortFaults(faults));

  const { declaration, composite, noEmit } = project.config.options;
  if (command === "build" && (noEmit || !(declaration || composite))) {
    notes.push('tsc writes no .d.ts files, so editors get no docs. Set "declaration": true.');
  }
  for (const note of [...inspection.notes, ...notes]) print(`note: ${note}`);
  const functions = manifest.modules.flatMap((module) => module.functions).length;
  const size = `${count(functions, "function")} in ${count(modules.length, "module")}`;
  const written = `Wrote ${relative(".", project.manifestFile)}: ${size}.`;
  print(command === "build" ? written : `Checked ${size}: no faults.`);
  return 0;
}

function fail(faults: readonly Fault[]): number {
  for (const { file, line, column, message } of faults) {
    printError(`${relative(".", file)}:${line}:${column}: ${message}`);
  }
  printError(`Found ${count(faults.length, "fault")}.`);
  return 1;
}
