import { manifest } from "../../library/manifest.js";
import type { FormatFlags } from "../../options/format.js";
import { printValue } from "../../write/value.js";

/** Run `onchain manifest`. */
export function runManifest(flags: FormatFlags): Promise<void> {
  const format = flags.format ?? (process.stdout.isTTY ? "json" : "jsonl");
  if (format === "json" || format === "jsonl") return printValue(manifest, { format });
  const rows = manifest.modules.flatMap(({ module, functions }) =>
    functions.map(({ signature, description }) => ({ module, signature, description })),
  );
  return printValue(rows, { format });
}
