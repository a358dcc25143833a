import type { Catalogue } from "../catalogue.js";
import { signaturesOf } from "./call-shape.js";
import { callTools } from "./call-tools.js";
import { describeForClient } from "./describe-for-client.js";
import { ownTool } from "./own-tool.js";
import type { ServedTool } from "./tool.js";

const TEXT = { type: "string" };
const MODULE = { description: "A module's name", schema: TEXT };
const FUNCTION = { description: "A function in it", schema: TEXT };

/** The tools that reach any number of functions in the same few bytes. */
export function fixedTools(catalogue: Catalogue): ServedTool[] {
  return [describeTool(catalogue), searchTool(catalogue), ...callTools(catalogue)];
}

function describeTool(catalogue: Catalogue): ServedTool {
  return ownTool(
    "describe",
    "Explore the library. No arguments: its modules. A module: its functions. A module and a function: the contract, with params, schemas and errors.",
    {
      params: { module: { ...MODULE, optional: true }, function: { ...FUNCTION, optional: true } },
      effect: "pure",
    },
    (module?: string, name?: string) => describeForClient(catalogue, module, name),
  );
}

function searchTool(catalogue: Catalogue): ServedTool {
  const offered = new Map(
    catalogue.offered.map((entry) => [`${entry.served.module} ${entry.served.name}`, entry]),
  );
  const limit = { type: "integer", minimum: 1 };
  return ownTool(
    "search",
    "Find functions by what they do, best first, each with the arguments to call it.",
    {
      params: {
        words: { description: "What you want to do, in plain words", schema: TEXT },
        limit: { description: "The most matches", default: 10, schema: limit },
      },
      effect: "pure",
    },
    (words: string, most = 10) =>
      catalogue.library
        .search(words, { limit: Number.MAX_SAFE_INTEGER })
        .flatMap(({ module, name }) => offered.get(`${module} ${name}`) ?? [])
        .slice(0, most)
        .map(({ served: { module, name }, fn, contract, effect }) => ({
          module,
          name,
          description: fn.description,
          signature: signaturesOf(name, contract).join(" or "),
          effect: effect ?? null,
        })),
  );
}
