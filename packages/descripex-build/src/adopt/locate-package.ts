import { existsSync, realpathSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { readJson } from "../read-json.js";

/** A package on disk, and the entry of it that is meant. */
export interface Target {
  /** What one would import, such as `viem/utils`. It names the module. */
  readonly name: string;
  readonly version: string | null;
  /** The real path of the folder that holds its package.json. */
  readonly folder: string;
  readonly packageJson: Readonly<Record<string, unknown>>;
  /** To import it, resolve `specifier` from the folder `from`. */
  readonly specifier: string;
  readonly from: string;
}

const SPECIFIER = /^((?:@[\w.~-]+\/)?[\w~-][\w.~-]*)(\/.+)?$/;

/** Finds an installed package from the folder `from`, or takes `wanted` for a package's folder. */
export function locatePackage(wanted: string, from: string): Target {
  const isPath = isAbsolute(wanted) || /^\.\.?([\\/]|$)/.test(wanted);
  const [, packageName] = (!isPath && SPECIFIER.exec(wanted)) || [];
  const installed = packageName && findInstalled(packageName, resolve(from));
  if (installed)
    return { ...readPackage(installed), name: wanted, specifier: wanted, from: resolve(from) };

  const folder = resolve(from, wanted);
  if (wanted !== "" && existsSync(join(folder, "package.json"))) return folderTarget(folder);
  if (isBuiltin(wanted)) throw invalid(`${wanted} is part of Node. Name an npm package.`);
  if (existsSync(folder) && (isPath || !packageName)) {
    const problem = statSync(folder).isDirectory() ? "has no package.json" : "is a file";
    throw invalid(`${folder} ${problem}. Name a package, or a package's folder.`);
  }
  if (!packageName)
    throw invalid(`${JSON.stringify(wanted)} is neither a package's name nor a folder.`);
  throw invalid(
    `${packageName} is not installed in ${resolve(from)}. Run "npm install ${packageName}".`,
  );
}

/** The folder of an installed package, where Node would look for it. */
export function findInstalled(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(join(folder, "package.json"))) return folder;
  return dirname(from) === from ? undefined : findInstalled(name, dirname(from));
}

/** The name of the package that holds the types of one that has none. */
export function typesPackageOf(specifier: string): string {
  return `@types/${specifier.replace(/^@([^/]+)\//, "$1__")}`;
}

function folderTarget(path: string): Target {
  const found = readPackage(path);
  const { name, exports } = found.packageJson;
  if (typeof name !== "string" || !SPECIFIER.test(name)) {
    throw invalid(`${join(path, "package.json")} needs a "name", which will name the module.`);
  }
  // A package can import itself by name only through `exports`.
  return { ...found, name, specifier: exports === undefined ? "./" : name, from: found.folder };
}

function readPackage(path: string): Pick<Target, "version" | "folder" | "packageJson"> {
  const file = join(path, "package.json");
  const packageJson = readJson(file);
  if (!isRecord(packageJson)) throw invalid(`${file} must hold an object.`);
  const version = typeof packageJson.version === "string" ? packageJson.version : null;
  return { version, folder: realpathSync(path), packageJson };
}

function invalid(message: string): ApiError {
  return new ApiError("invalid_package", message);
}
