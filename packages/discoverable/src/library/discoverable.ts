import { ApiError, api, type ManifestModule, type Module, toResult } from "@x/descripex";
import { checkModule, isRecord } from "@x/descripex/toolkit";
import { checkOptions } from "../options.js";
import { BUILT_ENTRIES, type BuiltEntries, type Library, libraryOf } from "./library.js";
import { matchManifests } from "./match-manifests.js";
import type { ManifestJson } from "./validate-manifest.js";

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
    return libraryOf(new Map([...members, ...matchManifests([...members.keys()], manifests)]));
  },
);

export const tryDiscoverable = /* @__PURE__ */ toResult(discoverable);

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
