import { statSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** What to tell someone who has no browser. */
export const NOT_FOUND = "No Chromium was found: put one on PATH, or set CHROMIUM_PATH.";

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** The browser named by `CHROMIUM_PATH`, or else the first on `PATH`. */
export function findChromium(env: NodeJS.ProcessEnv): string | undefined {
  if (env.CHROMIUM_PATH) {
    if (isFile(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${env.CHROMIUM_PATH}, which is no file.`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isFile);
}

/** For `describe.skipIf(!hasChromium())`. It says why tests are skipped, and in CI throws instead. */
export function hasChromium(env: NodeJS.ProcessEnv = process.env): boolean {
  if (findChromium(env) !== undefined) return true;
  if (env.CI) throw new Error(NOT_FOUND);
  // vitest drops the console output of a file whose tests are all skipped.
  process.stderr.write(`Skipping the browser tests. ${NOT_FOUND}\n`);
  return false;
}
