import { expect, test } from "vitest";
import { anchorsOf, examplesOf, linksOf } from "./markdown.js";

const page = [
  "## The `call` step, again",
  "```ts",
  "one();",
  "```",
  '```ts title="a.ts"',
  "part();",
  "```",
  "```sh",
  "ls",
  "```",
  "[a](a.md#b) ![c](c.png)",
].join("\n");

test("only a block marked just ts or js is an example", () => {
  expect(examplesOf(page)).toEqual([{ language: "ts", code: "one();\n", line: 2 }]);
});

test("links, images and anchors are found", () => {
  expect(linksOf(page)).toEqual(["a.md#b", "c.png"]);
  expect(anchorsOf(page)).toEqual(["the-call-step-again"]);
});
