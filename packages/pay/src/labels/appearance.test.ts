import fc from "fast-check";
import { expect, test } from "vitest";
import { appearanceOf, spellOut } from "./appearance.js";

test.each([
  ["a letter and its parts", "Zo\u00EB-4", "Zoe\u0308-4"],
  ["Hangul and its parts", "\uD55C", "\u1112\u1161\u11AB"],
  ["marks in another order", "a\u0323\u0307", "a\u0307\u034F\u0323"],
  ["the Angstrom sign", "\u00C5", "\u212B"],
  ["a variation selector", "inv-1", "inv\uFE0F-1\u{E0100}"],
  ["a Hangul filler", "inv-1", "inv-1 \u3164"],
  ["a no-break space", "inv 1", "inv\u00A01"],
  ["a narrow space", "inv 1", "inv\u202F1"],
  ["a blank Braille pattern", "inv 1", "inv\u28001\u2800"],
  ["hyphens and dashes", "a-b-c-d-e-f", "a\u2010b\u2011c\u2013d\u2212e\u30FCf"],
  ["curly quotes", "O'Neil", "O\u2019Neil"],
  ["a division slash", "12/31", "12\u221531"],
  ["full-width forms", "INV-1", "\uFF29\uFF2E\uFF36\uFF0D\uFF11"],
  ["a ligature", "office", "o\uFB03ce"],
  ["a Roman numeral", "IV", "\u2163"],
  ["Cyrillic letters", "ACE-pay", "\u0410\u0421\u0415-\u0440\u0430\u0443"],
  ["a Cyrillic letter with a mark", "Zo\u00EB", "Z\u03BF\u0451"],
  ["a Greek and a Cyrillic letter", "\u03A0", "\u041F"],
  ["a mathematical Greek letter", "A", "\u{1D6A8}"],
  ["a cedilla and a comma below", "Bra\u015Fov", "Bra\u0219ov"],
  ["Arabic and Persian forms", "\u0643\u064A\u0641\u0661", "\u06A9\u06CC\u0641\u06F1"],
  ["a yeh without dots", "\u0639\u0644\u0649", "\u0639\u0644\u06CC"],
])("%s look the same", (_, one, other) => {
  expect(appearanceOf(one)).toBe(appearanceOf(other));
});

test.each([
  ["\u00EB", "\u00CB"],
  ["Zo\u00EB", "Zoe"],
  ["Zo\u00EB", "Zo\u00E9"],
  ["x\u00B2", "x2"],
  ["\u2460", "1"],
  ["1\u00BD", "11/2"],
  ["a\u00A0b", "ab"],
  ["\u0431-1", "6-1"],
  ["\u0438", "\u0439"],
  ["\u0406", "l"],
  ["\u062D\u0633\u0646\u064A", "\u062D\u0633\u0646\u0649"],
  ["\u0628\u06C1\u0627\u0631", "\u0628\u06BE\u0627\u0631"],
  ["\u4E00", "-"],
  ["\u{1F600}", "\u{1F601}"],
])("%s and %s do not", (one, other) => {
  expect(appearanceOf(one)).not.toBe(appearanceOf(other));
});

test("text in ASCII is its own appearance", () => {
  const property = fc.property(fc.string({ unit: "grapheme-ascii" }), (text) => {
    expect(appearanceOf(text)).toBe(text);
  });
  fc.assert(property, { seed: 1 });
});

test("no normal form or invisible character changes an appearance, and it is its own", () => {
  const label = fc.string({
    unit: fc.oneof(fc.string({ unit: "grapheme" }), fc.constant("\u0301")),
  });
  const property = fc.property(label, label, (start, end) => {
    const text = `a${start}${end}z`;
    const appearance = appearanceOf(text);
    const others = [text.normalize("NFC"), text.normalize("NFD"), `a${start}\u034F${end}z`];
    for (const other of [...others, appearance]) expect(appearanceOf(other)).toBe(appearance);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a label is spelled out in ASCII", () => {
  expect(spellOut('Zoe\u0308 "\u{1F600}"')).toBe('"Zoe\\u{308} \\"\\u{1f600}\\""');
});
