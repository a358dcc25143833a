import type { Tool, ToolAnnotations } from "@modelcontextprotocol/server";
import type { Effect } from "@x/descripex";
import type { CallResult } from "@x/discoverable";
import type { ToolCall } from "../options.js";
import type { Output } from "./output-check.js";

/** A tool: how it is listed, and what it does. */
export interface ServedTool {
  readonly listing: Tool;
  readonly run: (args: ToolCall["args"], signal: AbortSignal) => Promise<CallResult>;
  /** For a tool that is listed with an `outputSchema`. */
  readonly output?: Output;
}

/** Whether a function with this effect is known to change nothing. */
export function onlyReads(effect: Effect | undefined): boolean {
  return effect === "pure" || effect === "read";
}

/** An effect as MCP's hints. A function that declares none may do anything. */
export function annotationsOf(effect: Effect | undefined): ToolAnnotations {
  const readOnlyHint = onlyReads(effect);
  return { readOnlyHint, destructiveHint: !readOnlyHint, openWorldHint: effect !== "pure" };
}
