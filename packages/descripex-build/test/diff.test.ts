import { expect, test } from "vitest";
import { feesManifest } from "./manifests.js";
import { scratchFolder } from "./scratch-package.js";

const text = JSON.stringify(feesManifest(), null, 2);
const { descripex } = scratchFolder({
  "old.json": text,
  "new.json": feesManifest(({ module, params, fn }) => {
    module.description = "New.";
    params.amount.schema = { type: "integer" };
    module.functions.push({ ...fn, name: "a\u001b[2J\nBump: none" });
  }),
  "bom.json": `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "utf16.json": Buffer.from(`\ufeff${text}`, "utf16le"),
  "latin1.json": Buffer.from(text, "latin1"),
  "cut.json": text.slice(0, 50),
  "package.json": { name: "fees" },
  "twice.json": feesManifest(({ module, fn }) => module.functions.push(fn)),
  "order.json": feesManifest(({ hints }) => hints.paramOrder.push("constructor")),
  "schema.json": feesManifest(({ params }) => Object.assign(params.amount.schema, { anyOf: 1 })),
});

test("it lists the gravest change first, keeps names as text, and ends with the bump", () => {
  const { stdout, status } = descripex("diff", "old.json", "new.json");
  expect(stdout.split("\n")).toEqual([
    "major  Dex.Fees.fee: amount no longer takes a number",
    "minor  Dex.Fees.a\\u001b[2J Bump: none: the function is new",
    "patch  Dex.Fees: the description changed",
    "Bump: major",
    "",
  ]);
  expect(status).toBe(0);
});

test("--json gives the details", () => {
  const { changes, bump } = JSON.parse(descripex("diff", "--json", "old.json", "new.json").stdout);
  expect(bump).toBe("major");
  expect(changes[0]).toEqual({
    bump: "major",
    module: "Dex.Fees",
    function: "fee",
    message: "amount no longer takes a number",
  });
});

test.each(["bom.json", "utf16.json"])("%s is the same manifest", (file) => {
  expect(descripex("diff", "old.json", file).stdout).toBe("Bump: none\n");
});

test.each([
  ["absent.json", "does not exist"],
  ["latin1.json", "is neither UTF-8 nor UTF-16"],
  ["cut.json", "is not JSON"],
  ["package.json", "is not a manifest: the top level must have required property 'version'"],
  ["twice.json", "is not a manifest: Dex.Fees.fee is listed twice"],
  ["order.json", "is not a manifest: params and paramOrder"],
  ["schema.json", "is not a manifest: a schema of Dex.Fees.fee"],
])("%s is refused, with no bump", (file, words) => {
  const { stdout, stderr, status } = descripex("diff", "old.json", file);
  expect(stderr).toContain(`${file} ${words}`);
  expect([stdout, status]).toEqual(["", 1]);
});

test.each([
  [[], "Name a command"],
  [["biuld"], 'Did you mean "build"?'],
  [["diff", "old.json"], "two manifest files"],
  [["check", "--json"], 'no option "--json"'],
])("wrong usage exits 2: %j", (args, words) => {
  const { stderr, status } = descripex(...args);
  expect(stderr).toContain(words);
  expect(status).toBe(2);
});
