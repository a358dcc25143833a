import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { PublicPackage } from "./packages.js";

/** A Markdown page of the manual. */
export interface Guide {
  /** From the top folder, such as `docs/errors.md`. */
  readonly path: string;
  readonly title: string;
  /** Its place in the navigation. */
  readonly group: string;
  readonly text: string;
}

/** The Markdown in the top folder and under `docs/`, and each public package's README. */
export function findGuides(root: string, packages: readonly PublicPackage[]): Guide[] {
  const docs = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" });
  return [
    ...readdirSync(root),
    ...docs.map((path) => `docs/${path.replaceAll(sep, "/")}`),
    ...packages.map(({ folder }) => `${folder}/README.md`),
  ]
    .filter((path) => path.endsWith(".md") && existsSync(join(root, path)))
    .sort()
    .map((path) => {
      const text = readFileSync(join(root, path), "utf8");
      const title = /^# +(.+)/m.exec(text)?.[1]?.replaceAll("`", "").trim() ?? path;
      return { path, title, group: groupOf(path), text };
    });
}

function groupOf(path: string): string {
  if (/^(packages|apps)\//.test(path)) return "Packages";
  const folder = /^docs\/([^/]+)\//.exec(path)?.[1];
  return folder?.replace(/^./, (first) => first.toUpperCase()) ?? "Guides";
}
