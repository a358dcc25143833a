// The questions are model-labelled. docs/benchmarks/search.md says how each set was made.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { adoptPackage } from "@x/descripex-build/adopt";
import { searchManifest } from "@x/discoverable";
import { onchain } from "@x/onchain";
import pay from "@x/pay/manifest.json" with { type: "json" };
import { beforeAll, expect, test } from "vitest";

const questions = readFileSync(join(import.meta.dirname, "questions.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const manifests = new Map([
  ["@x/onchain", { version: "1.0", modules: [...onchain.manifest().modules, ...pay.modules] }],
]);

beforeAll(async () => {
  for (const name of new Set(questions.map((each) => each.package))) {
    if (manifests.has(name)) continue;
    const { manifest } = await adoptPackage(name, { from: import.meta.dirname, cache: false });
    manifests.set(name, manifest);
  }
});

const isAnswer = (answers, module, name) =>
  answers.some((answer) => `${module}.${name}`.endsWith(`.${answer}`));

const isFound = ({ package: name, question, answers }) =>
  searchManifest(manifests.get(name), question, { limit: 3 }).some((hit) =>
    isAnswer(answers, hit.module, hit.name),
  );

test("every question has an answer in its package", () => {
  const hasAnswer = ({ package: name, answers }) =>
    manifests
      .get(name)
      .modules.some(({ module, functions }) =>
        functions.some((fn) => isAnswer(answers, module, fn.name)),
      );
  expect(questions.filter((each) => !hasAnswer(each))).toEqual([]);
});

test.for([
  ["tuning", 85],
  ["held-out", 85],
  ["independent", 75],
])(
  "of the %s questions, %i in 100 find an answer in the top three",
  async ([set, least], { annotate }) => {
    const asked = questions.filter((each) => each.set === set);
    const found = asked.filter(isFound).length;
    await annotate(`${found} of ${asked.length}`);
    expect((100 * found) / asked.length).toBeGreaterThanOrEqual(least);
  },
);

test.each(["raise the gas price", "convert a date to epoch seconds"])("%j is found", (words) => {
  expect(isFound(questions.find(({ question }) => question === words))).toBe(true);
});
