import type { Manifest, ManifestModule } from "@x/descripex";
import { CLASS_KEYWORD, shortNameOf } from "@x/descripex/toolkit";
import { BUMPS, type Bump, type Change, type Note } from "./change.js";
import { diffFunction } from "./diff-function.js";
import { typedOf } from "./diff-types.js";

/** What changed, the gravest first, and the bump that all of it needs. */
export function diffManifests(
  before: Manifest,
  latest: Manifest,
): { readonly changes: readonly Change[]; readonly bump: Bump } {
  const after = knowsClasses(before) ? latest : withoutClasses(latest);
  const found = new Map<string, Change>();
  const noteFor =
    (module: string, fn: string | null = null): Note =>
    (bump, message) => {
      // A key's change shows both in its param's schema and in the fields.
      const change = { bump, module, function: fn, message };
      found.set(JSON.stringify(change), change);
    };

  for (const [name, old, now] of pairUp(before.modules, after.modules, (each) => each.module)) {
    const note = noteFor(name);
    if (now === undefined) note("major", "the module is removed");
    else if (old === undefined) noteAddition(name, before, after, note);
    else {
      diffModule(old, now, note);
      for (const [fn, was, is] of pairUp(old.functions, now.functions, (each) => each.name)) {
        if (is === undefined) noteFor(name, fn)("major", "the function is removed");
        else if (was === undefined) noteFor(name, fn)("minor", "the function is new");
        else {
          const first = { fn: was, typed: typedOf(before, name, was) };
          diffFunction(first, { fn: is, typed: typedOf(after, name, is) }, noteFor(name, fn));
        }
      }
    }
  }
  const changes = [...found.values()].sort((a, b) => BUMPS.indexOf(b.bump) - BUMPS.indexOf(a.bump));
  return { changes, bump: changes[0]?.bump ?? "none" };
}

// An older build wrote a `Date` as a plain string. To hold the mark against it would find a break.
function knowsClasses(manifest: Manifest): boolean {
  return manifest.types !== undefined || JSON.stringify(manifest).includes(`"${CLASS_KEYWORD}"`);
}

function withoutClasses(manifest: Manifest): Manifest {
  if (manifest.types === undefined) return manifest;
  return JSON.parse(
    JSON.stringify(manifest, (key, value) => (key === CLASS_KEYWORD ? undefined : value)),
  );
}

function noteAddition(name: string, before: Manifest, after: Manifest, note: Note): void {
  const short = shortNameOf(name);
  const holders = ({ modules }: Manifest): number =>
    modules.filter(({ module }) => shortNameOf(module) === short).length;
  if (holders(before) === 1 && holders(after) > 1) {
    note("major", `the module is new, and makes the short name "${short}" ambiguous`);
  } else note("minor", "the module is new");
}

function diffModule(before: ManifestModule, after: ManifestModule, note: Note): void {
  if (before.namespace !== after.namespace) {
    const bump = before.namespace === null ? "minor" : "major";
    note(bump, `the namespace changed from ${before.namespace} to ${after.namespace}`);
  }
  if (before.description !== after.description) note("patch", "the description changed");
}

function pairUp<Item>(
  before: readonly Item[],
  after: readonly Item[],
  nameOf: (item: Item) => string,
): [string, Item | undefined, Item | undefined][] {
  const old = new Map(before.map((item) => [nameOf(item), item]));
  const now = new Map(after.map((item) => [nameOf(item), item]));
  return [...new Set([...old.keys(), ...now.keys()])].map((name) => [
    name,
    old.get(name),
    now.get(name),
  ]);
}
