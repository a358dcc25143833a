import { join } from "node:path";
import { getPackages } from "@manypkg/get-packages";

/** The version of a package until its first release. */
export const UNRELEASED = "0.0.0";

/** A package that we publish. */
export interface PublicPackage {
  readonly name: string;
  readonly version: string;
  readonly dir: string;
  /** The paths of its manifest as built and as last released, if it ships one. */
  readonly manifest?: { readonly built: string; readonly baseline: string };
}

/** Every package of the workspace that is not private. */
export async function publicPackages(root: string): Promise<PublicPackage[]> {
  const { packages } = await getPackages(root);
  return packages
    .filter(({ packageJson }) => !packageJson.private)
    .map(({ dir, packageJson }) => {
      const { name, version } = packageJson;
      const built = (packageJson as { exports?: Record<string, string> }).exports?.[
        "./manifest.json"
      ];
      const manifest = built
        ? { built: join(dir, built), baseline: join(dir, "manifest.baseline.json") }
        : undefined;
      return { name, version, dir, manifest };
    });
}
