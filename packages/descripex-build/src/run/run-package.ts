import { fork } from "node:child_process";
import { SourceMap } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ApiError } from "@x/descripex";
import { type Fault, faultAt, faultIn } from "../fault.js";
import { type Imports, reachedFrom, readImports } from "../project/imports.js";
import type { Project } from "../project/read-project.js";
import { findDefaults } from "../source/defaults.js";
import { implementationOf, readFunction } from "../source/signature.js";
import type { Site } from "../source/sites.js";
import type ts from "../typescript.cjs";
import { type Compiled, instrumenter } from "./instrument.js";
import type { Plan, SitePlan, Trace } from "./protocol.js";

const PATIENCE_SECONDS = 120;

/** What running the package showed. */
export interface Run {
  readonly trace: Trace;
  /** The files that its entries lead to. */
  readonly reached: ReadonlySet<ts.SourceFile>;
  /** What went wrong in loading it. */
  readonly faults: readonly Fault[];
}

/**
 * Runs the package's source in a process of its own. Declarations are values, which may be shared
 * or computed, so only running them tells what they say.
 */
export async function runPackage(project: Project, sites: readonly Site[]): Promise<Run> {
  const { checker } = project;
  const imports = readImports(project);
  const reached = new Set<ts.SourceFile>();
  const entries: string[] = [];
  for (const entry of project.entries) {
    const files = reachedFrom(entry, imports);
    const isNew = (file: ts.SourceFile): boolean => files.has(file) && !reached.has(file);
    // An entry that declares nothing is not run: it may be a command, or need an optional peer.
    if (!sites.some((site) => site.isTopLevel && isNew(site.call.getSourceFile()))) {
      if (entry !== project.entries[0]) continue;
    }
    entries.push(resolve(entry.fileName));
    for (const file of files) reached.add(file);
  }

  const defaults = sites.map((site) => {
    const implementation = site.kind === "api" && implementationOf(checker, site);
    return implementation ? findDefaults(checker, implementation) : [];
  });
  const plans = sites.map(({ kind, call }, id): SitePlan => {
    const fn = call.arguments[2];
    const code = fn && readFunction(checker, checker.getTypeAtLocation(fn));
    const places = (defaults[id] ?? []).map(({ value: _, ...place }) => place);
    return { kind, hasRest: code?.params.at(-1)?.isRest ?? false, defaults: places };
  });
  const compile = instrumenter(project, sites, defaults);
  const scripts: Record<string, Compiled> = {};
  const faults: Fault[] = [];
  for (const file of reached) {
    const own = imports.get(file) as Imports;
    scripts[resolve(file.fileName)] = compile(file, own);
    for (const name of own.missing) {
      const from = name.parent.parent.parent.moduleSpecifier.getText();
      const wanted = (name.propertyName ?? name.name).text;
      faults.push(faultAt(name, `${from} does not export "${wanted}". Mend or remove the import.`));
    }
  }

  const trace = await runChild(project.folder, { scripts, entries, sites: plans });
  if (trace.crash) faults.push(crashFault(trace.crash, scripts));
  return { trace, reached, faults };
}

function runChild(cwd: string, plan: Plan): Promise<Trace> {
  const child = fork(new URL("./child.js", import.meta.url), {
    cwd,
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    timeout: PATIENCE_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  let stderr = "";
  child.stderr?.on("data", (chunk) => {
    stderr = `${stderr}${chunk}`.slice(-2000);
  });
  return new Promise((done, fail) => {
    child.on("error", fail);
    child.on("message", (trace) => {
      done(trace as Trace);
      child.kill("SIGKILL");
    });
    child.on("close", (code) => {
      const what = child.killed
        ? `did not finish in ${PATIENCE_SECONDS} s`
        : `ended the process with code ${code}`;
      const message = `Importing the package and running its examples ${what}. ${stderr}`;
      fail(new ApiError("invalid_package", message.trim()));
    });
    child.send(plan);
  });
}

function crashFault(
  { entry, message, stack }: NonNullable<Trace["crash"]>,
  scripts: Readonly<Record<string, Compiled>>,
): Fault {
  const text = `Importing the package failed, so it is checked only up to here: ${message}`;
  for (const frame of stack.split("\n")) {
    const [, place = "", line, column] = /^\s+at (.*):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const [file, script] =
      Object.entries(scripts).find(
        ([path]) => place.endsWith(path) || place.endsWith(pathToFileURL(path).href),
      ) ?? [];
    if (file === undefined || script === undefined) continue;
    const map = new SourceMap(JSON.parse(script.map));
    const found = map.findEntry(Number(line) - 1, Number(column) - 1);
    if (!("originalLine" in found)) continue;
    return { file, line: found.originalLine + 1, column: found.originalColumn + 1, message: text };
  }
  return faultIn(entry, text);
}
