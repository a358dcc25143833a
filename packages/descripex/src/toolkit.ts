// For packages that build on manifests, as `@x/descripex/toolkit`. Authors need only the main entry.
export { checkModule, isModule, shortNameOf } from "./declare/module.js";
export { BIGINT_SCHEMA, BYTES_SCHEMA, isRecord, toJson } from "./json.js";
export { didYouMean, nearestName, quoteName } from "./text/names.js";
export { findModule } from "./views/find-module.js";
