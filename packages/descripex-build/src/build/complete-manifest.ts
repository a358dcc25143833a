import type { Manifest } from "@x/descripex";
import { shortNameOf } from "@x/descripex/toolkit";
import type { InspectedModule } from "../check/inspection.js";
import { type Fault, faultAt, faultIn } from "../fault.js";
import { manifestFaults } from "../manifest-faults.js";
import type { Project } from "../project/read-project.js";
import { type Gaps, listParts } from "../schema/overload.js";
import { recordTypes } from "../shape/record-types.js";
import { completeFunction } from "./complete-function.js";

/** The package's manifest, with a note for each thing that its schemas leave out. */
export function completeManifest(
  { checker, manifestFile }: Project,
  inspected: readonly InspectedModule[],
): { readonly manifest: Manifest; readonly faults: Fault[]; readonly notes: string[] } {
  const faults: Fault[] = [];
  const notes: string[] = [];
  const modules = inspected.map((module) => {
    const functions = module.members.map((member) => {
      const { entry, gaps } = completeFunction(checker, member);
      if (member.isTwin) return entry;
      notes.push(...gapNotes(`${shortNameOf(module.entry.module)}.${entry.name}`, gaps));
      for (const path of gaps.unresolved) {
        const message = `${entry.name}: the type of "${path}" cannot be found. Run tsc to see why.`;
        faults.push(faultAt((member.site ?? module.site).call, message));
      }
      return entry;
    });
    return { ...module.entry, functions };
  });
  const typed = inspected.flatMap(({ entry: { module }, members }) =>
    members.flatMap(({ entry: { name }, code }) =>
      code ? { module, name, signatures: code.signatures } : [],
    ),
  );
  const types = recordTypes(checker, typed);
  // Through JSON, so that ajv sees just what is written.
  const manifest: Manifest = JSON.parse(JSON.stringify({ version: "1.0", modules, types }));
  for (const reason of manifestFaults(manifest)) {
    faults.push(faultIn(manifestFile, `The manifest would be invalid: ${reason}.`));
  }
  return { manifest, faults, notes };
}

function gapNotes(name: string, { leftOut, blockers, untyped }: Gaps): string[] {
  const notes = [
    blockers.length > 0 && `${name} is not callable, as JSON cannot carry ${listParts(blockers)}.`,
    blockers.length === 0 &&
      leftOut.length > 0 &&
      `${name}: left out as not JSON: ${listParts(leftOut)}.`,
    untyped.length > 0 &&
      `${name}: no type, and so no schema, for ${untyped.join(", ")}. Add types or declare a schema.`,
  ];
  return notes.filter((note) => note !== false);
}
