import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's top folder. */
export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

type Versions = Readonly<Record<string, string>>;

/** A package of the workspace, with what the checks read of its package.json. */
export interface WorkspacePackage {
  /** From the top folder, such as `packages/evm`. */
  readonly folder: string;
  readonly name: string;
  readonly private?: boolean;
  readonly scripts?: Versions;
  readonly dependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly devDependencies?: Versions;
}

/** Every package in the folders that `pnpm-workspace.yaml` names. */
export function readWorkspace(root: string): WorkspacePackage[] {
  return ["packages", "apps", "tools"]
    .filter((group) => existsSync(join(root, group)))
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({
      ...JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
      folder,
    }));
}
