import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { Built } from "../explorer/built.js";
import { APP } from "./folders.js";

/** Bundles the explorer into a folder. */
export async function writeExplorer(out: string, pages: Built["pages"]): Promise<void> {
  const sample = JSON.parse(readFileSync(join(APP, "dist/sample.json"), "utf8"));
  await build({
    absWorkingDir: APP,
    entryPoints: [
      { in: "dist/explorer/main.js", out: "explorer" },
      { in: "static/explorer.css", out: "explorer" },
    ],
    outdir: out,
    bundle: true,
    minify: true,
    // A browser refuses modules in a page that is opened from disk.
    format: "iife",
    define: { BUILT: JSON.stringify({ sample, pages } satisfies Built) },
  });
  copyFileSync(join(APP, "static/index.html"), join(out, "index.html"));
}
