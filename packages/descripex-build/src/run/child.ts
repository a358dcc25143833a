// The process that runs the package. It takes one Plan and answers with one Trace.
import { once } from "node:events";
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import { type Plan, TRACER } from "./protocol.js";
import { startTracing } from "./tracer.js";

const [plan] = (await once(process, "message")) as [Plan];
// The package must not take this channel for one to a supervisor of its own.
const send = process.send?.bind(process);
process.send = undefined;
// A hung example must not outlive the command.
process.on("disconnect", () => process.exit());
register("./hooks.js", import.meta.url, { data: plan.scripts });
serveCommonJs();
const { tracer, finish } = startTracing(plan.sites);
Object.assign(globalThis, { [TRACER]: tracer });
const crash = await loadEntries();
send?.({ ...(await finish(crash === undefined)), crash });

async function loadEntries(): Promise<object | undefined> {
  for (const entry of plan.entries) {
    try {
      await import(pathToFileURL(entry).href);
    } catch (error) {
      return { entry, message: String(error), stack: (error as Error | null)?.stack ?? "" };
    }
  }
  return undefined;
}

function serveCommonJs(): void {
  const { extensions } = createRequire(import.meta.url);
  const loadFromDisk = extensions[".js"];
  // Node sends here every extension that has no loader of its own.
  extensions[".js"] = (module, file) => {
    const script = plan.scripts[file];
    if (script === undefined) return loadFromDisk(module, file);
    const compiling = module as unknown as { _compile(source: string, file: string): unknown };
    return compiling._compile(script.source, file);
  };
}
