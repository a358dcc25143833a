import { ApiError } from "@x/onchain/descripex";
import { validateManifest } from "@x/onchain/discoverable";
import type { FormatFlags } from "../../options/format.js";
import { parseJson } from "../../read/parse-json.js";
import { nameOf, readText } from "../../read/read-text.js";
import { counted } from "../../write/notices.js";
import { printValue } from "../../write/value.js";

const MEBIBYTES = 256;

/** Run `onchain validate`. Its result is a count of what the manifest holds, or its faults. */
export async function runValidate(file: string, flags: FormatFlags): Promise<void> {
  const name = nameOf(file);
  const result = validateManifest(parseJson(await readText(file, MEBIBYTES), name));
  if (result.ok) {
    const { modules } = result.value;
    const functions = modules.reduce((sum, module) => sum + module.functions.length, 0);
    return printValue({ valid: true, modules: modules.length, functions }, flags);
  }
  const { faults } = result.error;
  // A reader that leaves early must not turn the failure into a success.
  await printValue(faults, flags).catch(() => {});
  throw new ApiError("invalid_manifest", `${name} has ${counted(faults.length, "fault")}.`);
}
