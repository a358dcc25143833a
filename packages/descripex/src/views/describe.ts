import { api } from "../declare/api.js";
import type { Effect } from "../declare/declaration.js";
import { type Module, shortNameOf } from "../declare/module.js";
import { toResult } from "../declare/to-result.js";
import { isRecord } from "../json.js";
import { checkModules, manifestModule } from "../manifest/build-manifest.js";
import type {
  ExampleHint,
  Hints,
  Manifest,
  ManifestFunction,
  ManifestModule,
  ParamHint,
  ReturnsHint,
} from "../manifest/manifest.js";
import { findModule } from "./find-module.js";

/** Level 1: a module in a line. */
export interface ModuleSummary {
  readonly module: string;
  readonly shortName: string;
  readonly namespace: string | null;
  readonly description: string | null;
  readonly functionCount: number;
  /** Whether any of its functions has a declaration. */
  readonly annotated: boolean;
}

/** Level 2: a function in a line. */
export interface FunctionSummary {
  readonly name: string;
  readonly arity: number;
  /** How many params are optional. */
  readonly defaults: number;
  readonly description: string | null;
  /** Its TypeScript signature, where a built manifest gives one. */
  readonly spec: string | null;
}

// Most functions have none of these, so a detail has each only where it applies.
const EXTRAS = [
  "overloads",
  "details",
  "throws",
  "codeExamples",
  "deprecated",
  "notCallable",
] as const;

/** Level 3: all that is needed to call a function. */
export interface FunctionDetail extends FunctionSummary, Pick<Hints, (typeof EXTRAS)[number]> {
  /** By name, in order. */
  readonly params: Readonly<Record<string, ParamHint>>;
  readonly returns: ReturnsHint | null;
  readonly errors: Readonly<Record<string, string>>;
  readonly composesWith: readonly string[];
  readonly examples: readonly ExampleHint[];
  readonly effect: Effect | null;
}

/** Any of the three levels. */
export type Description = ModuleSummary[] | FunctionSummary[] | FunctionDetail | null;

/** Live modules, or a manifest of them. */
export type Describable = readonly Module[] | Manifest;

function disclose(modules: Describable): ModuleSummary[];
function disclose(modules: Describable, module: string | Module): FunctionSummary[];
function disclose(modules: Describable, module: string | Module, fn: string): FunctionDetail | null;
function disclose(modules: Describable, module?: string | Module, fn?: string): Description;
function disclose(modules: Describable, module?: string | Module, fn?: string): Description {
  const all = isManifest(modules) ? modules.modules : checkModules(modules).map(manifestModule);
  if (module === undefined && fn === undefined) return all.map(summariseModule);
  const names = all.map((each) => each.module);
  const { functions } = all[findModule(names, module ?? "")] as ManifestModule;
  if (fn === undefined) return functions.map(summariseFunction);
  const found = functions.find((each) => each.name === fn);
  return found === undefined ? null : detail(found);
}

export const describe = /* @__PURE__ */ api(
  "Explore modules step by step: list them, then one's functions, then one function's contract.",
  {
    params: {
      modules: { description: "Modules from defineModule, or a manifest" },
      module: { description: "A full name, a short name or the module itself", optional: true },
      fn: { description: "A function's name in that module", optional: true },
    },
    returns: {
      type: "ModuleSummary[] | FunctionSummary[] | FunctionDetail | null",
      description: "One level for each argument given; null for an unknown function",
    },
    errors: {
      unknown_module: "No module answers to the name; the message lists the choices",
      ambiguous_module: "Several modules answer to the name; use a full name",
      invalid_module: "A value did not come from defineModule",
      invalid_declaration: "A declared schema gives no JSON Schema",
    },
    composesWith: ["defineModule", "buildManifest"],
    examples: [{ args: { modules: { version: "1.0", modules: [] } }, result: [] }],
    effect: "pure",
  },
  disclose,
);

export const tryDescribe = /* @__PURE__ */ toResult(describe);

function isManifest(value: unknown): value is Manifest {
  return isRecord(value) && "version" in value && Array.isArray(value.modules);
}

function summariseModule({
  module,
  namespace,
  description,
  functions,
}: ManifestModule): ModuleSummary {
  return {
    module,
    shortName: shortNameOf(module),
    namespace,
    description,
    functionCount: functions.length,
    annotated: functions.some((fn) => fn.hints !== null),
  };
}

function summariseFunction(fn: ManifestFunction): FunctionSummary {
  const { name, arity, defaults, description, spec } = fn;
  return { name, arity, defaults, description, spec };
}

function detail(fn: ManifestFunction): FunctionDetail {
  const { hints } = fn;
  // A tool that sorts keys may have rewritten a stored manifest, so paramOrder decides.
  const params = hints?.paramOrder.map((name) => [name, hints.params[name]]) ?? [];
  return {
    ...summariseFunction(fn),
    params: Object.fromEntries(params),
    returns: hints?.returns ?? null,
    errors: hints?.errors ?? {},
    composesWith: hints?.composesWith ?? [],
    examples: hints?.examples ?? [],
    effect: hints?.effect ?? null,
    ...Object.fromEntries(EXTRAS.flatMap((key) => (hints?.[key] ? [[key, hints[key]]] : []))),
  };
}
