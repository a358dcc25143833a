import {
  api,
  buildManifest,
  type Declaration,
  defineModule,
  type ManifestFunction,
} from "@x/descripex";
import { discoverable } from "@x/discoverable";
import { contractOf } from "@x/discoverable/toolkit";
import { annotationsOf, type ServedTool } from "./tool.js";
import { inputSchema } from "./tool-schema.js";

/** A tool of the server's own. It is declared and checked like any function that it serves. */
export function ownTool(
  name: string,
  description: string,
  declaration: Declaration,
  body: (...args: never[]) => unknown,
): ServedTool {
  const module = defineModule({
    name: "Server",
    functions: { [name]: api(description, declaration, body) },
  });
  const fn = buildManifest([module]).modules[0]?.functions[0] as ManifestFunction;
  const library = discoverable([module]);
  return {
    listing: {
      name,
      description,
      inputSchema: inputSchema(contractOf(module, fn)),
      annotations: annotationsOf(declaration.effect),
    },
    run: (args, signal) => library.call(module, name, args, { signal }),
  };
}
