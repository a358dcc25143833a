import { isRecord } from "@x/descripex/toolkit";

type PackageJson = Readonly<Record<string, unknown>>;

/** Every file that package.json offers as an entry, those of the main entry first. */
export function entryTargets(packageJson: PackageJson): string[] {
  const { exports, main, module, types } = packageJson;
  if (exports !== undefined) return [...exportTargets(packageJson, "."), ...leaves(exports)];
  const mains = typeof main === "string" ? [main, `${main}.js`, `${main}/index.js`] : [];
  return leaves([mains, module, types]);
}

/** The files behind one subpath of `exports`, under any condition. */
export function exportTargets({ exports }: PackageJson, subpath: string): string[] {
  return isRecord(exports) ? leaves(exports[subpath]) : [];
}

function leaves(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(leaves) : [];
}
