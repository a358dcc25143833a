import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "@x/onchain";

/** A package that users can install. */
export interface PublicPackage {
  /** From the top folder, such as `packages/evm`. */
  readonly folder: string;
  readonly name: string;
  readonly description: string;
  /** What may be imported from it, with the built file of its types. */
  readonly entries: readonly { readonly specifier: string; readonly types: string }[];
  readonly modules: Manifest["modules"];
}

interface PackageJson {
  readonly folder: string;
  readonly name: string;
  readonly description: string;
  readonly private?: boolean;
  readonly exports?: Readonly<Record<string, string | { readonly types?: string }>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The workspace's public packages, each after those that it depends on. */
export function publicPackages(root: string): PublicPackage[] {
  const all = ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({ ...readJson<PackageJson>(join(root, folder, "package.json")), folder }))
    .filter((each) => !each.private);
  const depthOf = ({ dependencies = {} }: PackageJson): number =>
    1 + Math.max(0, ...all.filter(({ name }) => name in dependencies).map(depthOf));

  return all
    .toSorted((a, b) => depthOf(a) - depthOf(b) || a.name.localeCompare(b.name))
    .map(({ folder, name, description, exports = {} }) => {
      const manifest = exports["./manifest.json"];
      return {
        folder,
        name,
        description,
        entries: Object.entries(exports).flatMap(([path, target]) =>
          typeof target === "object" && target.types
            ? { specifier: name + path.slice(1), types: join(root, folder, target.types) }
            : [],
        ),
        modules:
          typeof manifest === "string"
            ? readJson<Manifest>(join(root, folder, manifest)).modules
            : [],
      };
    });
}

function readJson<Value>(file: string): Value {
  return JSON.parse(readFileSync(file, "utf8"));
}
