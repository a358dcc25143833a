import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { anchorsOf, linksOf } from "@x/checks/markdown";
import { expect, test } from "vitest";
import { pages, root } from "./pages.js";

function leadsSomewhere(file, link) {
  const [path, anchor] = link.split("#");
  const target = path === "" ? join(root, file) : join(root, dirname(file), path);
  return (
    existsSync(target) && (!anchor || anchorsOf(readFileSync(target, "utf8")).includes(anchor))
  );
}

test("every link within the manual leads to a file, and to a heading if it names one", () => {
  const links = pages.flatMap(({ file, text }) =>
    linksOf(text)
      .filter((link) => !/^\w+:/.test(link))
      .map((link) => [file, link]),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(([file, link]) => !leadsSomewhere(file, link))).toEqual([]);
});
