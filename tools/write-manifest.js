// Writes dist/manifest.json for the package in the current folder.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildManifest } from "../packages/descripex/dist/index.js";
import { isModule } from "../packages/descripex/dist/toolkit.js";

const entry = await import(pathToFileURL("dist/index.js").href);
const manifest = buildManifest(Object.values(entry).filter(isModule));
writeFileSync("dist/manifest.json", `${JSON.stringify(manifest, null, 2)}\n`);
