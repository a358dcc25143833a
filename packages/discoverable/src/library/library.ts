import {
  buildManifest,
  type Description,
  describe,
  type FunctionDetail,
  type FunctionSummary,
  type Manifest,
  type ManifestModule,
  type Module,
  type ModuleSummary,
} from "@x/descripex";
import { type CallResult, caller } from "../call/call.js";
import type { CallOptions } from "../call/host-values.js";
import { type SearchMatch, type SearchOptions, searcher } from "../search/searcher.js";
import { checkManifest } from "./validate-manifest.js";

// A registered symbol, so that a library from another installed version can stand in this one.
export const BUILT_ENTRIES = /* @__PURE__ */ Symbol.for("discoverable.builtEntries");

/** Modules that can be described, searched and called as one. */
export interface Library {
  /** The modules in order, with those of inner libraries in their place. */
  readonly modules: readonly Module[];
  /** Lists the modules, then one's functions, then one function's contract. */
  describe(): ModuleSummary[];
  describe(module: string | Module): FunctionSummary[];
  describe(module: string | Module, fn: string): FunctionDetail | null;
  describe(module?: string | Module, fn?: string): Description;
  /** The aggregated manifest. Throws `invalid_manifest` if names or namespaces clash. */
  manifest(): Manifest;
  /** The functions that best match some words, best first. */
  search(words: string, options?: SearchOptions): SearchMatch[];
  /** Checks named JSON arguments, calls, and resolves to a JSON-safe result. It never rejects. */
  call(
    module: string | Module,
    fn: string,
    args?: unknown,
    options?: CallOptions,
  ): Promise<CallResult>;
}

/** Modules in order, each with the entry that a manifest has for it. */
export type BuiltEntries = ReadonlyMap<Module, ManifestModule | undefined>;

export function libraryOf(built: BuiltEntries): Library {
  const modules = Object.freeze([...built.keys()]);
  const entries = once(() =>
    modules.flatMap((module) => built.get(module) ?? buildManifest([module]).modules),
  );
  const manifest = (): Manifest => ({ version: "1.0", modules: entries() });
  const validManifest = once(() => checkManifest(manifest()));
  const search = once(() => searcher(entries()));
  // Readers get copies: to delete a `secret` mark from a shared entry would change what call allows.
  const library: Library = {
    modules,
    describe: ((module?: string | Module, fn?: string) =>
      structuredClone(describe(manifest(), module, fn))) as Library["describe"],
    manifest: () => structuredClone(validManifest()),
    search: (words, options) => search()(words, options),
    call: caller(modules, entries),
  };
  return Object.freeze(Object.defineProperty(library, BUILT_ENTRIES, { value: built }));
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
