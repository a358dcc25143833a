import { isRecord } from "@x/descripex/toolkit";
import type { CallResult } from "@x/discoverable";
import type { Catalogue } from "../catalogue.js";
import type { ToolCall } from "../options.js";
import { describeForClient } from "./describe-for-client.js";
import { ownTool } from "./own-tool.js";
import type { ServedTool } from "./tool.js";

const TEXT = { type: "string" };
const MODULE = { description: "A module's name", schema: TEXT };
const FUNCTION = { description: "A function's name in that module", schema: TEXT };

/** The tools that reach any number of functions in the same few bytes. */
export function fixedTools(catalogue: Catalogue): ServedTool[] {
  return [describeTool(catalogue), searchTool(catalogue), callTool(catalogue)];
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
  const offered = catalogue.callable.filter((entry) => !entry.hidden);
  const keys = new Set(offered.map(({ served }) => JSON.stringify([served.module, served.name])));
  const limit = { type: "integer", minimum: 1 };
  return ownTool(
    "search",
    "Find functions by what they do, best first.",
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
        .filter(({ module, name }) => keys.has(JSON.stringify([module, name])))
        .slice(0, most),
  );
}

function callTool(catalogue: Catalogue): ServedTool {
  const isReadOnly = catalogue.callable.every(
    ({ hidden, effect }) => hidden || effect === "pure" || effect === "read",
  );
  const { listing, run } = ownTool(
    "call",
    "Call a function. Read its contract with describe first. Write big integers as decimal strings and bytes as 0x hex. Never pass secrets: the host supplies them.",
    {
      params: {
        module: MODULE,
        function: FUNCTION,
        args: { description: "Its arguments, by name", optional: true, schema: { type: "object" } },
      },
      effect: isReadOnly ? "read" : "write",
    },
    () => null,
  );
  return {
    listing,
    // The library checks what is inside args, so that a fault reads the same in both modes.
    async run(given, signal): Promise<CallResult> {
      const { args = {}, module, function: name } = given;
      const checked = await run({ ...given, args: isRecord(args) ? {} : args }, signal);
      if (!checked.ok) return checked;
      return catalogue.call(module as string, name as string, args as ToolCall["args"], signal);
    },
  };
}
