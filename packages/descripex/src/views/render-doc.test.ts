import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { fees } from "../../test/fees.js";
import { api, buildManifest, defineModule, renderDoc, tryRenderDoc } from "../index.js";

const tokensOf = (markdown) => new MarkdownIt({ html: true }).parse(markdown, {});

/** What a reader sees in each paragraph, heading and cell. Any markup but code shows as its name. */
const shown = (markdown) =>
  tokensOf(markdown)
    .filter(({ type }) => type === "inline")
    .map(({ children }) =>
      children
        .map(({ type, content }) =>
          ["text", "code_inline"].includes(type) ? content : `<${type}>`,
        )
        .join(""),
    );

test("a module's doc is its API Functions table", () => {
  expect(shown(renderDoc(fees))).toEqual([
    "Fee arithmetic for pools.",
    "API Functions",
    ...["Function", "Arity", "Description", "Param Kinds"],
    ...[
      "swapFee",
      "2",
      "Work out what a pool keeps from a swap.",
      "amount: value, basisPoints: value",
    ],
  ]);
});

test("a function's doc has its params and what it returns", () => {
  expect(shown(renderDoc(fees, "swapFee"))).toEqual([
    "Work out what a pool keeps from a swap.",
    "Parameters",
    "amount: Tokens going in, in base units",
    "basisPoints (default 30): The pool's fee tier",
    "Returns",
    "bigint: The fee, rounded down",
    'For example: "3000"',
  ]);
});

test("any text stays text in prose, and raw in a contract block that parses back", () => {
  const pieces = [
    "*/",
    "{a}",
    "|",
    "`",
    "```",
    "<script>",
    "&amp;",
    "\\",
    "[a](b)",
    "# ",
    "1. ",
    "- ",
    "_a_",
    "~~a~~",
    "@param",
    "\n",
    " ",
    "word",
    "/",
    "---",
    "!",
  ];
  const hostile = fc
    .array(fc.constantFrom(...pieces), { minLength: 1 })
    .map((parts) => parts.join(""))
    .filter((text) => text.trim() !== "");
  fc.assert(
    fc.property(hostile, (text) => {
      const declaration = {
        params: { a: { description: text } },
        returns: { type: text },
        errors: { bad: text },
      };
      const module = defineModule({
        name: "M",
        description: text,
        functions: { f: api(text, declaration, () => 1) },
      });
      const line = text.trim().replace(/\s+/g, " ");
      const doc = renderDoc(module, "f");
      expect(shown(doc).map((each) => each.trim().replace(/\s+/g, " "))).toEqual([
        line,
        "Parameters",
        `a: ${line}`,
        "Returns",
        line,
        "Errors",
        `bad: ${line}`,
      ]);
      expect(shown(renderDoc(module)).slice(-4)).toEqual(["f", "1", line, "a: value"]);
      expect(doc).not.toContain("*/");
      const contract = JSON.parse(
        tokensOf(doc).find(({ info }) => info === "descripex:contract").content,
      );
      expect(contract.description).toBe(text);
      expect(contract).toEqual(buildManifest([module]).modules[0].functions[0].hints);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("an unknown function is an error with the nearest name", () => {
  expect(tryRenderDoc(fees, "swapFees").error).toMatchObject({
    code: "unknown_function",
    message: expect.stringContaining('Did you mean "swapFee"?'),
  });
});
