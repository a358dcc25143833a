import { searchManifest } from "@x/onchain/discoverable";
import { manifest } from "../../library/manifest.js";
import { tell } from "../../terminal/tell.js";
import { printValue } from "../../write/value.js";
import type { SearchFlags } from "./flags.js";

/** Run `onchain search`. */
export async function runSearch(words: string[], flags: SearchFlags): Promise<void> {
  const matches = searchManifest(manifest, words.join(" "), { limit: flags.limit });
  await printValue(matches, flags);
  if (matches.length === 0) tell("No function matches. To list the modules: onchain describe");
}
