import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Adoption } from "./adoption.js";
import { findInstalled, type Target, typesPackageOf } from "./locate-package.js";

interface Stored {
  /** Each file that was read, with its size and time. */
  readonly stamps: Readonly<Record<string, string>>;
  readonly adoption: Adoption;
}

/** Where adoptions are kept, unless the caller names a folder. */
export function defaultCacheFolder(): string {
  const { DESCRIPEX_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return (
    DESCRIPEX_CACHE ||
    join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "descripex")
  );
}

/**
 * The stored adoption of this version of the package. A linked or patched package changes under
 * one version, as do the types that it takes from others, so every file must be as it was.
 */
export function readCache(folder: string, target: Target): Adoption | undefined {
  try {
    const { stamps, adoption }: Stored = JSON.parse(readFileSync(fileOf(folder, target), "utf8"));
    const isCurrent = Object.entries(stamps).every(([file, stamp]) => stampOf(file) === stamp);
    return isCurrent && adoption.manifest.modules.length > 0 ? adoption : undefined;
  } catch {
    // Absent or damaged, it is made again.
    return undefined;
  }
}

/** Stores an adoption. Where that fails, as on a read-only disk, the next run is only slower. */
export function writeCache(
  folder: string,
  target: Target,
  adoption: Adoption,
  files: readonly string[],
): void {
  const file = fileOf(folder, target);
  const draft = `${file}.${process.pid}`;
  // This file stands for the engine: another build of it may read the same types differently.
  const sources = [...files, join(target.folder, "package.json"), fileURLToPath(import.meta.url)];
  try {
    const stamps = Object.fromEntries(sources.map((source) => [source, stampOf(source)]));
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // Renamed into place, so that a server which starts meanwhile never reads half of it.
    writeFileSync(draft, JSON.stringify({ stamps, adoption } satisfies Stored));
    renameSync(draft, file);
  } catch {
    if (existsSync(draft)) rmSync(draft);
  }
}

function fileOf(folder: string, { name, version, folder: home, from }: Target): string {
  const types = findInstalled(typesPackageOf(name).split("/").slice(0, 2).join("/"), from);
  const typesStamp = types && stampOf(join(types, "package.json"));
  const key = JSON.stringify([name, home, typesStamp, import.meta.url]);
  const hash = createHash("sha256").update(key).digest("hex").slice(0, 16);
  return join(
    folder,
    `${`${name}@${version}`.replace(/[^\w@.-]/g, "+").slice(0, 100)}-${hash}.json`,
  );
}

function stampOf(file: string): string {
  const { size, mtimeMs } = statSync(file);
  return `${size} ${mtimeMs}`;
}
