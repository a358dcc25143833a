import { diffManifests } from "./diff/diff-manifests.js";
import { readManifest } from "./diff/read-manifest.js";
import { print } from "./print.js";

/** `descripex diff`. Scripts rely on the bump being the last word printed. Gives the exit code. */
export function diffCommand(oldFile: string, newFile: string, asJson: boolean): number {
  const { changes, bump } = diffManifests(readManifest(oldFile), readManifest(newFile));
  if (asJson) {
    console.log(JSON.stringify({ changes, bump }, null, 2));
    return 0;
  }
  for (const change of changes) {
    const place = change.function === null ? change.module : `${change.module}.${change.function}`;
    print(`${change.bump}  ${place}: ${change.message}`);
  }
  print(`Bump: ${bump}`);
  return 0;
}
