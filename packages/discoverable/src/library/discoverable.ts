import {
  ApiError,
  api,
  buildManifest,
  type Description,
  describe,
  type FunctionDetail,
  type FunctionSummary,
  type Manifest,
  type ManifestModule,
  type Module,
  type ModuleSummary,
  toResult,
} from "@x/descripex";
import { checkModule, isRecord } from "@x/descripex/toolkit";
import { type CallOptions, type CallResult, caller } from "../call/call.js";
import { checkOptions } from "../options.js";
import { type SearchMatch, type SearchOptions, searcher } from "../search/searcher.js";
import { matchManifests } from "./match-manifests.js";
import { checkManifest, type ManifestJson } from "./validate-manifest.js";

// A registered symbol, so that a library from another installed version can stand in this one.
const BUILT_ENTRIES = /* @__PURE__ */ Symbol.for("discoverable.builtEntries");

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

/** What `discoverable` takes besides the modules. */
export interface LibraryOptions {
  readonly manifests?: readonly ManifestJson[] | undefined;
}

export const discoverable = /* @__PURE__ */ api(
  "Compose modules, and other libraries, into one library that can be described, searched and called.",
  {
    params: {
      modules: { description: "Modules from defineModule and other libraries, in order" },
      options: {
        description: "What else is known of them",
        default: {},
        fields: {
          manifests: {
            description: "The packages' own manifest.json files, which add specs and schemas",
            optional: true,
          },
        },
      },
    },
    returns: { type: "Library", description: "With describe, modules, manifest, search and call" },
    errors: {
      invalid_module: "A value is neither a module nor a library",
      invalid_option: "An option is unknown or malformed",
      invalid_declaration: "A declared schema gives no JSON Schema",
      invalid_manifest: "One of the manifests is malformed",
      manifest_mismatch: "A manifest disagrees with the live declarations",
    },
    composesWith: ["validateManifest"],
    effect: "pure",
  },
  (modules: readonly (Module | Library)[], options: LibraryOptions = {}): Library => {
    const { manifests = [] } = checkOptions(options, ["manifests"]);
    if (!Array.isArray(manifests)) {
      throw new ApiError("invalid_option", "manifests must be an array, even for a single one.");
    }
    const members = flatten(modules);
    const all = Object.freeze([...members.keys()]);
    return libraryOf(all, new Map([...members, ...matchManifests(all, manifests)]));
  },
);

export const tryDiscoverable = /* @__PURE__ */ toResult(discoverable);

type BuiltEntries = ReadonlyMap<Module, ManifestModule | undefined>;

/** Each module once, though two inner libraries may hold it, with the entry that they have for it. */
function flatten(members: unknown): BuiltEntries {
  if (!Array.isArray(members)) {
    throw new ApiError("invalid_module", "modules must be an array, even for a single module.");
  }
  const built = new Map<Module, ManifestModule | undefined>();
  for (const [index, member] of members.entries()) {
    const inner: BuiltEntries =
      isRecord(member) && BUILT_ENTRIES in member
        ? (member[BUILT_ENTRIES] as BuiltEntries)
        : new Map([[checkModule(member, `modules[${index}]`), undefined]]);
    for (const [module, entry] of inner) built.set(module, entry ?? built.get(module));
  }
  return built;
}

function libraryOf(modules: readonly Module[], built: BuiltEntries): Library {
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
