import { ApiError, type Effect } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { CallResult } from "@x/discoverable";
import type { Catalogue, Entry } from "../catalogue.js";
import { JsonScanner, MAX_VALUES } from "../json-scanner.js";
import type { ToolCall } from "../options.js";
import { ownTool } from "./own-tool.js";
import { onlyReads, type ServedTool } from "./tool.js";

const PARAMS = {
  module: { description: "A module's name", schema: { type: "string" } },
  function: { description: "A function in it", schema: { type: "string" } },
  args: { description: "Its arguments, by name", optional: true, schema: { type: "object" } },
} as const;

/** `read`, which a client need not ask its user about, and `call`. Without a function to read, only `call`. */
export function callTools(catalogue: Catalogue): ServedTool[] {
  const reads = catalogue.offered.map(({ effect }) => onlyReads(effect));
  const read = callTool(
    catalogue,
    "read",
    "Call a function that only reads: its effect is pure or read. Prefer this to call.",
    "read",
    refuseUnlessReading,
  );
  const call = callTool(
    catalogue,
    "call",
    "Call any function. Write big integers as decimal strings and bytes as 0x hex. Never pass secrets: the host supplies them.",
    reads.includes(false) ? "write" : "read",
  );
  return reads.includes(true) ? [call, read] : [call];
}

function refuseUnlessReading({ served, effect }: Entry): void {
  if (onlyReads(effect)) return;
  const why = effect === undefined ? "does not declare its effect" : "does more than read";
  throw new ApiError("not_allowed", `${served.name} ${why}. Use the tool "call".`);
}

function callTool(
  catalogue: Catalogue,
  name: string,
  description: string,
  effect: Effect,
  admit?: (entry: Entry) => void,
): ServedTool {
  const { listing, run } = ownTool(name, description, { params: PARAMS, effect }, () => null);
  return {
    listing,
    // The library checks what is inside args, so that a fault reads the same in both modes.
    async run(given, signal): Promise<CallResult> {
      if (typeof given.args === "string" && valuesIn(given.args) > MAX_VALUES) {
        const message = `args holds more than ${MAX_VALUES} values. Send less at a time.`;
        return { ok: false, error: { code: "invalid_arguments", message } };
      }
      const args = typeof given.args === "string" ? objectIn(given.args) : (given.args ?? {});
      const checked = await run({ ...given, args: isRecord(args) ? {} : args }, signal);
      if (!checked.ok) return checked;
      const [module, fn] = [given.module as string, given.function as string];
      return catalogue.call(module, fn, args as ToolCall["args"], signal, admit);
    },
  };
}

/** Some clients send an object as its JSON text. Any other text is left for the check to refuse. */
function objectIn(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : text;
  } catch {
    return text;
  }
}

function valuesIn(text: string): number {
  const scanner = new JsonScanner();
  scanner.add(Buffer.from(text));
  return scanner.values;
}
