import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../../", import.meta.url));

const inside = (folder, options) =>
  readdirSync(join(root, folder), options).map((name) => `${folder}/${name}`);

/** Every page of the manual, with its path from the top folder. */
export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...inside("docs", { recursive: true }).filter((file) => file.endsWith(".md")),
  ...["packages", "apps"]
    .flatMap((group) => inside(group))
    .map((folder) => `${folder}/README.md`)
    .filter((file) => existsSync(join(root, file))),
].map((file) => ({ file, text: readFileSync(join(root, file), "utf8") }));
