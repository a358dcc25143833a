import { searchManifest } from "@x/onchain/discoverable";
import type { SearchFlags } from "../commands/discovery.js";
import { tell } from "../terminal/tell.js";
import { printValue } from "../write/value.js";
import { manifest } from "./manifest.js";

/** Run `onchain search`. */
export async function runSearch(words: string, flags: SearchFlags): Promise<void> {
  const matches = searchManifest(manifest, words, { limit: flags.limit });
  await printValue(matches, flags);
  if (matches.length === 0) tell("No function matches. To list the modules: onchain describe");
}
