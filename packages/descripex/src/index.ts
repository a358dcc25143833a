import { api } from "./declare/api.js";
import { apiOf, tryApiOf } from "./declare/api-of.js";
import { defineModule, tryDefineModule } from "./declare/module.js";
import { toResult } from "./declare/to-result.js";
import { buildManifest, tryBuildManifest } from "./manifest/build-manifest.js";
import { describe, tryDescribe } from "./views/describe.js";
import { renderDoc, tryRenderDoc } from "./views/render-doc.js";

export type { FunctionApi } from "./declare/api-of.js";
export type * from "./declare/declaration.js";
export type { FunctionsOf, Module, ModuleDefinition } from "./declare/module.js";
export type { Result, Tried, Twin } from "./declare/to-result.js";
export { ApiError, type ApiErrorOptions, type ErrorJson, isApiError } from "./error.js";
export type { Json, JsonObject, JsonSchema } from "./json.js";
export type { ManifestOptions } from "./manifest/build-manifest.js";
export type * from "./manifest/manifest.js";
export { manifestSchema } from "./manifest/manifest-schema.js";
export type {
  Describable,
  Description,
  FunctionDetail,
  FunctionSummary,
  ModuleSummary,
} from "./views/describe.js";
export {
  api,
  apiOf,
  buildManifest,
  defineModule,
  describe,
  renderDoc,
  toResult,
  tryApiOf,
  tryBuildManifest,
  tryDefineModule,
  tryDescribe,
  tryRenderDoc,
};

export const tryApi = /* @__PURE__ */ toResult(api);

export const descripexModule = /* @__PURE__ */ defineModule({
  name: "Descripex",
  namespace: "/descripex",
  description: "Declare a function once, and get its docs, machine hints and manifest.",
  functions: {
    api,
    tryApi,
    defineModule,
    tryDefineModule,
    toResult,
    apiOf,
    tryApiOf,
    describe,
    tryDescribe,
    renderDoc,
    tryRenderDoc,
    buildManifest,
    tryBuildManifest,
  },
});
