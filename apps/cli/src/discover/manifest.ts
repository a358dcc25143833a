import type { Manifest } from "@x/onchain/descripex";
import built from "@x/onchain/manifest.json" with { type: "json" };
import type { FormatFlags } from "../options/format.js";
import { printValue } from "../write/value.js";

/** The umbrella's manifest, which its build has validated. */
export const manifest = built as unknown as Manifest;

/** Run `onchain manifest`. */
export function printManifest(flags: FormatFlags): Promise<void> {
  const format = flags.format ?? (process.stdout.isTTY ? "json" : "jsonl");
  if (format === "json" || format === "jsonl") return printValue(manifest, { format });
  const rows = manifest.modules.flatMap(({ module, functions }) =>
    functions.map(({ signature, description }) => ({ module, signature, description })),
  );
  return printValue(rows, { format });
}
