import type { Tool, ToolAnnotations } from "@modelcontextprotocol/sdk/types.js";
import type { Effect } from "@x/descripex";
import type { CallResult } from "@x/discoverable";
import type { ToolCall } from "../options.js";

/** A tool: how it is listed, and what it does. */
export interface ServedTool {
  readonly listing: Tool;
  readonly run: (args: ToolCall["args"], signal: AbortSignal) => Promise<CallResult>;
}

/** An effect as MCP's hints. A function that declares none may do anything. */
export function annotationsOf(effect: Effect | undefined): ToolAnnotations {
  const readOnlyHint = effect === "pure" || effect === "read";
  return { readOnlyHint, destructiveHint: !readOnlyHint, openWorldHint: effect !== "pure" };
}
