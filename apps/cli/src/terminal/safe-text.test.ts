import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { safeCell, safeJson, safeText } from "./safe-text.js";

const hostile = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."=+-@;,\"' \t\r\n\x1b\x7f\x9b\u202e\u2028\u{e0041}", "\ud800"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  ),
});
const SETTINGS = { seed: 1, numRuns: 1000 };

test("escapes and direction marks become visible, and other scripts stay", () => {
  expect(safeText("\x1b[2J\x9bA\u202eB\n币₮")).toBe("\\u001b[2J\\u009bA\\u202eB\\u000a币₮");
});

test("JSON parses back unchanged, and holds nothing that a terminal obeys", () => {
  const property = fc.property(hostile, (text) => {
    expect(JSON.parse(safeJson({ text }))).toEqual({ text });
    expect(safeJson(text)).not.toMatch(/[\p{Cc}\p{Cf}\u2028]/u);
  });
  fc.assert(property, SETTINGS);
});

test("a CSV cell stays one cell, and is no formula whichever separator a spreadsheet uses", () => {
  expect(safeCell('=HYPERLINK("x")')).toBe('"\'=HYPERLINK(""x"")"');
  const property = fc.property(hostile, (text) => {
    const line = `a,${safeCell(text)},b`;
    expect(Papa.parse(line, { delimiter: "," }).data).toEqual([["a", expect.any(String), "b"]]);
    for (const cell of line.split(/[,;\t\n\r]/)) expect(cell).not.toMatch(/^[\s"]*[=+\-@]/);
  });
  fc.assert(property, SETTINGS);
});
