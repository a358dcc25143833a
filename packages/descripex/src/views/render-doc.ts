import { api } from "../declare/api.js";
import { checkModule, type Module } from "../declare/module.js";
import { toResult } from "../declare/to-result.js";
import { ApiError } from "../error.js";
import { isRecord } from "../json.js";
import { manifestModule } from "../manifest/build-manifest.js";
import type { ManifestModule } from "../manifest/manifest.js";
import { code, prose, table } from "../text/markdown.js";
import { didYouMean, quoteName } from "../text/names.js";
import { functionDoc } from "./function-doc.js";

export const renderDoc = /* @__PURE__ */ api(
  "Write documentation as Markdown: a module's table of functions, or one function's page.",
  {
    params: {
      module: { description: "A module from defineModule, or one entry of a manifest's modules" },
      name: { description: "One function's name", optional: true },
    },
    returns: {
      type: "string",
      description: "Markdown; a function's ends in a descripex:contract block with its hints",
    },
    errors: {
      unknown_function: "The module has no function of that name",
      invalid_module: "The value is neither a module nor a manifest's entry for one",
      invalid_declaration: "A declared schema gives no JSON Schema",
    },
    composesWith: ["defineModule", "buildManifest"],
    effect: "pure",
  },
  (module: Module | ManifestModule, name?: string): string => {
    const entry = isEntry(module) ? module : manifestModule(checkModule(module, "module"));
    if (name === undefined) return moduleDoc(entry);
    const fn = entry.functions.find((each) => each.name === name);
    if (fn !== undefined) return functionDoc(fn);
    const names = entry.functions.map((each) => each.name);
    const advice = didYouMean(name, names) || ` It has: ${names.join(", ") || "none"}.`;
    throw new ApiError(
      "unknown_function",
      `${entry.module} has no function ${quoteName(name)}.${advice}`,
    );
  },
);

export const tryRenderDoc = /* @__PURE__ */ toResult(renderDoc);

function isEntry(value: unknown): value is ManifestModule {
  return isRecord(value) && typeof value.module === "string" && Array.isArray(value.functions);
}

function moduleDoc({ description, functions }: ManifestModule): string {
  const rows = functions.map(({ name, arity, description, hints }) => [
    code(name),
    String(arity),
    prose(description ?? ""),
    hints?.paramOrder.map((param) => code(`${param}: ${hints.params[param]?.kind}`)).join(", ") ??
      "",
  ]);
  return [
    ...(description === null ? [] : [prose(description)]),
    "## API Functions",
    table(["Function", "Arity", "Description", "Param Kinds"], rows),
  ].join("\n\n");
}
