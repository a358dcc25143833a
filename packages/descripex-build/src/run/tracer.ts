import { buildManifest, defineModule, isApiError, type Module } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { defaultFaults } from "./compare-defaults.js";
import type { Origin, SitePlan, Trace, Tracer } from "./protocol.js";
import { exampleFaults } from "./run-examples.js";
import { type Callable, declare, type LiveFunction, pathOf } from "./salvage.js";

/** Records what the package declares while it loads. A malformed declaration does not stop it. */
export function startTracing(sites: readonly SitePlan[]): {
  readonly tracer: Tracer;
  readonly finish: (isLoaded: boolean) => Promise<Trace>;
} {
  const trace: Trace = { functions: [], twins: [], modules: [], faults: [] };
  const live: LiveFunction[] = [];
  const origins = new Map<unknown, Origin>();
  const readers = sites.map((): (() => unknown)[] => []);
  let isLoading = true;

  function api(site: number, callee: Callable, args: unknown[]): unknown {
    const declared = declare(callee, args);
    const { fn, hints, malformed, faults } = declared;
    origins.set(fn, { site, declaration: live.length, isTwin: false });
    live.push(declared);
    trace.functions.push({ site, hints, malformed });
    trace.faults.push(...faults.map((fault) => ({ site, ...fault })));
    return fn;
  }

  function toResult(site: number, callee: Callable, args: unknown[]): unknown {
    const twin = callee(...args);
    const original = origins.get(args[0]);
    if (original === undefined || original.isTwin) return twin;
    const origin = { site, declaration: original.declaration, isTwin: true };
    origins.set(twin, origin);
    trace.twins.push(origin);
    return twin;
  }

  function module(site: number, callee: Callable, args: unknown[]): unknown {
    let made: Module;
    try {
      made = callee(...args) as Module;
    } catch (error) {
      if (!isApiError(error)) throw error;
      trace.faults.push({ site, path: pathOf(error), message: error.message });
      const { functions } = isRecord(args[0]) ? args[0] : {};
      const name = `module ${trace.modules.length + 1}`;
      made = defineModule({ name, functions: { ...(functions as object) } });
    }
    for (const entry of buildManifest([made]).modules) {
      const found = entry.functions.map(({ name }) => origins.get(made.functions[name]) ?? null);
      trace.modules.push({ site, entry, origins: found });
    }
    return made;
  }

  const handlers = { api, toResult, defineModule: module };
  const tracer: Tracer = {
    at: (site, callee) => {
      const handle = handlers[(sites[site] as SitePlan).kind];
      return isLoading ? (...args: unknown[]) => handle(site, callee, args) : callee;
    },
    offer: (site, index, read) => {
      (readers[site] as (() => unknown)[])[index] = read;
    },
  };

  async function finish(isLoaded: boolean): Promise<Trace> {
    isLoading = false;
    for (const [index, { site }] of trace.functions.entries()) {
      const [declared, plan] = [live[index] as LiveFunction, sites[site] as SitePlan];
      const faults = [
        ...defaultFaults(declared, plan, readers[site] ?? []),
        // In a package that loaded only in part, an example could fail for that reason alone.
        ...(isLoaded ? await exampleFaults(declared, plan.hasRest) : []),
      ];
      trace.faults.push(...faults.map((fault) => ({ site, ...fault })));
    }
    return trace;
  }

  return { tracer, finish };
}
