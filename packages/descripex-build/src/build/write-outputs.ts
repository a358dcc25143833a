import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Manifest } from "@x/descripex";
import type { InspectedModule, Inspection } from "../check/inspect-package.js";
import type { Fault } from "../fault.js";
import { outputsOf, type Project } from "../project/read-project.js";
import { holderName, type Site } from "../source/sites.js";
import type ts from "../typescript.cjs";
import { docComment } from "./doc-comment.js";
import { applyEdits, shiftMappings } from "./edit-text.js";
import { markPure } from "./mark-pure.js";
import { docEdits } from "./place-docs.js";
import { staleOutputs } from "./stale-outputs.js";

/** What one source file's outputs get, by variable name. */
interface Additions {
  readonly comments: Map<string, string>;
  readonly pure: Set<string>;
}

/** Writes the manifest, the docs and the marks for bundlers; or nothing, when there are faults. */
export function writeOutputs(
  project: Project,
  { modules, sources }: Inspection,
  manifest: Manifest,
): Fault[] {
  const additions = planAdditions(modules);
  const finishScript = (source: ts.SourceFile, script: string): string =>
    markPure(script, additions.get(source)?.pure ?? new Set());
  const faults = staleOutputs(project, sources, finishScript);
  if (faults.length > 0) return faults;

  for (const [source, { comments }] of additions) {
    const { script, types } = outputsOf(project.config, source);
    if (script) write(script, finishScript(source, read(script)));
    if (types) writeDocs(types, comments);
  }
  mkdirSync(dirname(project.manifestFile), { recursive: true });
  write(project.manifestFile, `${JSON.stringify(manifest, null, 2)}\n`);
  return [];
}

function planAdditions(modules: readonly InspectedModule[]): Map<ts.SourceFile, Additions> {
  const additions = new Map<ts.SourceFile, Additions>();
  // Comments show the declarations alone: the editor has the types, so schemas would be noise.
  for (const { site, entry, members } of modules) {
    const add = ({ holder }: Site, isPure: boolean, name?: string): void => {
      if (holder === undefined) return;
      const file = holder.getSourceFile();
      const own = additions.get(file) ?? { comments: new Map(), pure: new Set() };
      additions.set(file, own);
      own.comments.set(holderName(holder), docComment(holder, entry, name));
      if (isPure) own.pure.add(holderName(holder));
    };
    add(site, true);
    for (const member of members) {
      // `api` marks the function that it is given. Where a module lists that one, the call must stay.
      if (member.site) add(member.site, member.isListedByResult, member.entry.name);
    }
  }
  return additions;
}

function writeDocs(file: string, comments: ReadonlyMap<string, string>): void {
  const source = read(file);
  const edits = docEdits(source, comments);
  write(file, applyEdits(source, edits));
  if (!existsSync(`${file}.map`)) return;
  const map = JSON.parse(read(`${file}.map`));
  const mappings = shiftMappings(map.mappings, source, edits);
  write(`${file}.map`, JSON.stringify({ ...map, mappings }));
}

function read(file: string): string {
  return readFileSync(file, "utf8");
}

// A file that would not change is left alone, so a second run wakes no watcher.
function write(file: string, text: string): void {
  if (!existsSync(file) || read(file) !== text) writeFileSync(file, text);
}
