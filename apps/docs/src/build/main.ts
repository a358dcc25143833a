import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { manifestSchema, onchain } from "@x/onchain";
import { writeExplorer } from "./explorer.js";
import { ROOT, SITE } from "./folders.js";
import { findGuides } from "./guides.js";
import { llmsFiles } from "./llms.js";
import { publicPackages } from "./packages.js";
import { writeReference } from "./reference.js";

const packages = publicPackages(ROOT);
const guides = findGuides(ROOT, packages);
// The umbrella's manifest repeats the modules of the packages under it.
const modules = new Map(packages.flatMap((each) => each.modules).map((m) => [m.module, m]));
const about = packages.find(({ name }) => name === "@x/onchain")?.description ?? "";

await writeExplorer(join(SITE, "explorer"), await writeReference(SITE, packages, guides));
for (const [path, text] of [
  ...llmsFiles(about, guides, [...modules.values()]),
  ["manifest.json", `${JSON.stringify(onchain.manifest(), null, 2)}\n`],
  ["manifest.schema.json", `${JSON.stringify(manifestSchema, null, 2)}\n`],
] as const) {
  mkdirSync(dirname(join(SITE, path)), { recursive: true });
  writeFileSync(join(SITE, path), text);
}
