import { describe } from "@x/onchain/descripex";
import { findDetail } from "../../library/find-detail.js";
import { manifest } from "../../library/manifest.js";
import type { FormatFlags } from "../../options/format.js";
import { table } from "../../write/table.js";
import { printValue } from "../../write/value.js";
import { contractText } from "./contract-text.js";

/** Run `onchain describe`. */
export function runDescribe(
  module: string | undefined,
  fn: string | undefined,
  flags: FormatFlags,
): Promise<void> {
  if (module === undefined) {
    const modules = describe(manifest);
    const rows = modules.map((m) => [m.shortName, `${m.functionCount}`, m.description ?? ""]);
    const head = ["module", "functions", "description"];
    return printValue(modules, flags, (width) => table([head, ...rows], width));
  }
  if (fn === undefined) {
    const functions = describe(manifest, module);
    const rows = functions.map(({ name, description }) => [name, description ?? ""]);
    const head = ["function", "description"];
    return printValue(functions, flags, (width) => table([head, ...rows], width));
  }
  const detail = findDetail(module, fn);
  return printValue(detail, flags, (width) => contractText(detail, width));
}
