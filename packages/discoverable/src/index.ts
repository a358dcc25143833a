import { defineModule } from "@x/descripex";
import { adopt, tryAdopt } from "./library/adopt.js";
import { discoverable, tryDiscoverable } from "./library/discoverable.js";
import { validateManifest } from "./library/validate-manifest.js";
import { searchManifest, trySearchManifest } from "./search/search-manifest.js";

export type { CallResult } from "./call/call.js";
export type { CallOptions } from "./call/host-values.js";
export type { LibraryOptions } from "./library/discoverable.js";
export type { Library } from "./library/library.js";
export type { ManifestJson, ManifestValidation } from "./library/validate-manifest.js";
export type { Fault } from "./schema/fault.js";
export type { SearchMatch, SearchOptions } from "./search/searcher.js";
export {
  adopt,
  discoverable,
  searchManifest,
  tryAdopt,
  tryDiscoverable,
  trySearchManifest,
  validateManifest,
};

export const discoverableModule = /* @__PURE__ */ defineModule({
  name: "Discoverable",
  namespace: "/discoverable",
  description: "Compose modules into one library to describe, search and call with JSON.",
  functions: {
    discoverable,
    tryDiscoverable,
    adopt,
    tryAdopt,
    validateManifest,
    searchManifest,
    trySearchManifest,
  },
});
