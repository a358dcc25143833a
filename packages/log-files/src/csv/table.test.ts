import { expect, test } from "vitest";
import { csvRows, readTable } from "./table.js";

const read = (text) => readTable(text, "f", (keys) => keys.includes("payto") && keys.length > 1);

test("a table is found below a title, and its cells stay as they were typed", () => {
  const text =
    '\uFEFFMay, 2031\r\n\r\nPay To; Amount\r\n "Bob;\nB" ;1.500\r\n;\r\npay to;amount\r\nCy';
  expect(read(text)).toEqual({
    delimiter: ";",
    titles: ["Pay To", "Amount"],
    keys: ["payto", "amount"],
    line: 3,
    rows: [
      { cells: ["Bob;\nB", "1.500"], line: 4 },
      { cells: ["Cy"], line: 8 },
    ],
  });
});

test("a text with no such header is no table", () => {
  expect(read("a,b\n1,2\n")).toBeUndefined();
});

test.each([
  ["pay to,amount\nBob,1,500\n", "f, line 2: the row has 3 cells, the header 2"],
  ['pay to,amount\n\n"Bob,1\nCy,2\n', "f, line 3: a quoted cell"],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("without a header, every row that is not blank is given with its line", () => {
  expect(csvRows("a\t1\n\nb\t2", "f", "\t")).toEqual([
    { cells: ["a", "1"], line: 1 },
    { cells: ["b", "2"], line: 3 },
  ]);
});
