import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { ApiError } from "@x/descripex";
import { adoptPackage } from "./adopt/adopt-package.js";
import { manifestText } from "./manifest-text.js";
import { count, print, printError } from "./print.js";

/** The flags of `descripex adopt`. */
export interface AdoptFlags {
  readonly out: string | undefined;
  readonly why: boolean;
  readonly useCache: boolean;
}

/** `descripex adopt`. Without `out` the manifest takes standard output, so the report leaves it. */
export async function adoptCommand(
  wanted: string,
  { out, why, useCache }: AdoptFlags,
): Promise<number> {
  const adopted = await adoptPackage(wanted, useCache ? {} : { cache: false });
  const { name, version, manifest, functionCount, obstacles, doubts } = adopted;
  const text = manifestText(manifest);
  if (out === undefined) console.log(text.trimEnd());
  else write(out, text);

  const report = out === undefined ? printError : print;
  if (why) {
    for (const each of obstacles)
      report(`${each.module}.${each.name} is not callable: ${each.reason}.`);
    for (const each of doubts)
      report(`${each.module}.${each.name} is not fully checked: ${each.reason}.`);
  }
  if (out !== undefined) report(`Wrote ${out}.`);
  const callable = `${functionCount - obstacles.length} of ${count(functionCount, "function")}`;
  const unchecked = doubts.length > 0 ? `, ${doubts.length} of them with a type missing` : "";
  const advice = !why && obstacles.length + doubts.length > 0 ? " Add --why for the reasons." : "";
  report(
    `${[name, version].filter(Boolean).join(" ")}: ${callable} callable${unchecked}.${advice}`,
  );
  return 0;
}

function write(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const problem = code === "EISDIR" ? "is a folder. Name a file" : `cannot be written (${code})`;
    throw new ApiError("invalid_file", `${file} ${problem}.`);
  }
}
