import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Manifest } from "@x/descripex";
import type { Inspection } from "../check/inspection.js";
import type { Fault } from "../fault.js";
import { manifestText } from "../manifest-text.js";
import { outputsOf, type Project } from "../project/read-project.js";
import type ts from "../typescript.cjs";
import { applyEdits, shiftMappings } from "./edit-text.js";
import { markPure } from "./mark-pure.js";
import { docEdits } from "./place-docs.js";
import { planAdditions } from "./plan-additions.js";
import { staleOutputs } from "./stale-outputs.js";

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

  for (const source of sources) {
    const comments = additions.get(source)?.comments;
    if (comments === undefined) continue;
    const { script, types } = outputsOf(project.config, source);
    if (script) write(script, finishScript(source, read(script)));
    if (types) writeDocs(types, comments);
  }
  mkdirSync(dirname(project.manifestFile), { recursive: true });
  write(project.manifestFile, manifestText(manifest));
  return [];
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
