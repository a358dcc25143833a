import { api } from "../declare/api.js";
import { apiOf } from "../declare/api-of.js";
import { checkModule, type Module } from "../declare/module.js";
import { shape, text } from "../declare/rules.js";
import { toResult } from "../declare/to-result.js";
import { ApiError } from "../error.js";
import { hintsOf } from "./hints.js";
import type { Manifest, ManifestFunction, ManifestModule } from "./manifest.js";

/** What `buildManifest` takes besides the modules. */
export interface ManifestOptions {
  readonly generatedAt?: string | Date;
}

export const buildManifest = /* @__PURE__ */ api(
  "Build the manifest of some modules: plain JSON, and the same bytes for the same source.",
  {
    params: {
      modules: { description: "Modules from defineModule, in order" },
      options: {
        description: "What else to record",
        default: {},
        fields: { generatedAt: { description: "A time to stamp it with", optional: true } },
      },
    },
    returns: { type: "Manifest", description: "The manifest, which manifestSchema describes" },
    errors: {
      invalid_module: "A value did not come from defineModule",
      invalid_declaration: "An option is malformed, or a declared schema gives no JSON Schema",
    },
    composesWith: ["describe"],
    examples: [{ args: { modules: [] }, result: { version: "1.0", modules: [] } }],
    effect: "pure",
  },
  (modules: readonly Module[], options: ManifestOptions = {}): Manifest => {
    shape({ generatedAt: (value, path) => text(stamp(value), path) })(options, "options");
    const generatedAt = stamp(options.generatedAt) as string | undefined;
    return {
      version: "1.0",
      ...(generatedAt && { generatedAt }),
      modules: checkModules(modules).map(manifestModule),
    };
  },
);

export const tryBuildManifest = /* @__PURE__ */ toResult(buildManifest);

/** Throws `invalid_module` unless the value is an array of modules. */
export function checkModules(modules: unknown): Module[] {
  if (!Array.isArray(modules)) {
    throw new ApiError("invalid_module", "modules must be an array, even for a single module.");
  }
  return Array.from(modules, (module, index) => checkModule(module, `modules[${index}]`));
}

/** One module's part of a manifest. */
export function manifestModule(module: Module): ManifestModule {
  const declared = new Map(apiOf(module).map((each) => [each.name, each]));
  const functions = Object.entries(module.functions).map(([name, fn]): ManifestFunction => {
    const declaration = declared.get(name);
    const hints = declaration === undefined ? null : hintsOf(declaration);
    const names = hints?.paramOrder ?? Array.from({ length: fn.length }, (_, i) => `arg${i + 1}`);
    return {
      name,
      arity: names.length,
      defaults: Object.values(hints?.params ?? {}).filter((param) => param.optional).length,
      signature: `${name}(${names.join(", ")})`,
      description: hints?.description ?? null,
      spec: null,
      hints,
    };
  });
  const { name, namespace, description } = module;
  return { module: name, namespace, description, functions };
}

function stamp(time: unknown): unknown {
  return time instanceof Date ? time.toJSON() : time;
}
