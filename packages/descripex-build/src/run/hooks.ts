// Node's module hooks: they serve each source file as its compiled script.
import type { InitializeHook, LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import type { Plan } from "./protocol.js";

let scripts: Plan["scripts"] = {};

export const initialize: InitializeHook<Plan["scripts"]> = (data) => {
  scripts = data;
};

export const load: LoadHook = (url, context, next) => {
  const script = url.startsWith("file:") ? scripts[fileURLToPath(url)] : undefined;
  if (script === undefined) return next(url, context);
  // Given no source, Node hands CommonJS to `require`, which alone can load an ES module from it.
  const source = script.format === "module" ? script.source : undefined;
  return { format: script.format, source, shortCircuit: true };
};
