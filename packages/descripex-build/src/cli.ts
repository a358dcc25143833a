import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { isApiError } from "@x/descripex";
import { didYouMean, quoteName } from "@x/descripex/toolkit";
import { print, printError } from "./print.js";
import { readJson } from "./read-json.js";

const USAGE = `Usage:
  descripex adopt PACKAGE           Write a manifest from a package's types. None of its code runs
    --out FILE                        In place of standard output
    --why                             Say why each function that JSON cannot call is so
    --no-cache                        Read the package again
  descripex check [FOLDER]          Report where declarations and functions disagree
  descripex build [FOLDER]          After tsc: check, write the manifest, put docs in the .d.ts files
  descripex diff OLD NEW [--json]   List the changes between two manifests, and the bump they need

PACKAGE is what you would import, such as viem/utils, or a package's folder.
FOLDER holds package.json and tsconfig.json, and defaults to the current one.
Exits 0 on success, 1 on a fault or an unusable file, and 2 on wrong usage.`;

const OPTIONS = {
  json: { type: "boolean" },
  out: { type: "string" },
  why: { type: "boolean" },
  "no-cache": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const FLAGS: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  ["adopt", ["out", "why", "no-cache"]],
  ["diff", ["json"]],
]);

/** Runs the command, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
  const [command, first, second] = positionals;
  if (values.help || command === "help") {
    console.log(USAGE);
    return 0;
  }
  if (values.version) {
    const packageJson = readJson(fileURLToPath(new URL("../package.json", import.meta.url)));
    print((packageJson as { version: string }).version);
    return 0;
  }
  const unknown = Object.keys(values).find((name) => !FLAGS.get(command)?.includes(name));
  if (unknown !== undefined) return misuse(`There is no option ${quoteName(`--${unknown}`)} here.`);

  try {
    if (command === "adopt") {
      const { out, why } = values;
      if (first === undefined || second !== undefined) return misuse("adopt takes one package.");
      if (typeof out === "boolean" || out === "" || out?.startsWith("--"))
        return misuse("--out needs a file.");
      const { adoptCommand } = await import("./adopt-command.js");
      return await adoptCommand(first, {
        out,
        why: why !== undefined,
        useCache: !values["no-cache"],
      });
    }
    if (command === "check" || command === "build") {
      if (positionals.length > 2) return misuse(`${command} takes one folder.`);
      const { packageCommand } = await import("./package-command.js");
      return await packageCommand(command, first ?? ".");
    }
    if (command === "diff") {
      if (first === undefined || second === undefined || positionals.length > 3) {
        return misuse("diff takes two manifest files: the old one, then the new one.");
      }
      const { diffCommand } = await import("./diff-command.js");
      return diffCommand(first, second, values.json !== undefined);
    }
  } catch (error) {
    if (!isApiError(error)) throw error;
    printError(error.message);
    return 1;
  }
  if (command === undefined) return misuse("Name a command.");
  const advice = didYouMean(command, ["adopt", "check", "build", "diff"]);
  return misuse(`There is no command ${quoteName(command)}.${advice}`);
}

function misuse(problem: string): number {
  printError(problem);
  console.error(`\n${USAGE}`);
  return 2;
}
