import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { outside } from "./outside.js";

const page = readFileSync(new URL("../../../../docs/authoring.md", import.meta.url), "utf8");
const blocks = new MarkdownIt().parse(page, {}).filter(({ type }) => type === "fence");
const { folder, run, succeed, write, install } = outside([
  "@x/descripex",
  "@x/descripex-build",
  "@x/discoverable",
]);

function applyDiff(file, diff) {
  const side = (mark) => diff.match(new RegExp(`(?<=^[${mark} ]).*$`, "gm")).join("\n");
  const text = readFileSync(join(folder, file), "utf8");
  expect(text).toContain(side("-"));
  write(file, text.replace(side("-"), side("+")));
}

// Our packages come from tarballs, and what would be published goes into one.
function runLine(line) {
  if (line.startsWith("npm install ")) return install(line.split(" ").slice(2));
  if (!line.endsWith("# fails")) return succeed(line.replace("npm publish", "npm pack"));
  const { status, output } = run(line);
  expect(status).toBe(1);
  return output;
}

test("the guide leads from an empty folder to a package that describes itself", () => {
  let output = "";
  for (const { info, content } of blocks) {
    const file = /title="(.*)"/.exec(info)?.[1];
    if (info.startsWith("diff ")) applyDiff(file, content);
    else if (file) write(file, content);
    else if (info === "sh") output = content.trim().split("\n").map(runLine).join("");
    else if (info === "text") expect(output).toContain(content);
    else expect.fail(`A block marked "${info}" would not be run.`);
  }
  const packed = (file) => succeed(`tar -xzOf pool-fees-1.0.0.tgz package/dist/${file}`);
  const [swapFee] = JSON.parse(packed("manifest.json")).modules[0].functions;
  expect(swapFee.spec).toBe("swapFee(amount: bigint, basisPoints?: number): bigint");
  expect(packed("fees.d.ts")).toContain(" * Work out what a pool keeps from a swap.");
}, 300_000);
