import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { parseLogs } from "@x/transfer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CSV_HEADER, csvRow, transferLog } from "../test/logs.js";
import { logReader } from "./log-reader.js";
import { readLogs } from "./read-logs.js";
import { RECORD_LIMIT } from "./record.js";

const MAX = 2n ** 256n - 1n;
const logs = [transferLog(1n, 1_452_581), transferLog(MAX, 1_452_582)];
const [a, b] = logs;
const EXPECTED = [`1452581:1`, `1452582:${MAX}`];
const json = (value, indent?) => JSON.stringify(value, null, indent);
const lines = (...each) => `${each.join("\n")}\n`;
const CSV = lines(CSV_HEADER, ...logs.map(csvRow));
const columns = (delimiter, header = "block_number address data topic0 topic1 topic2 topic3") =>
  lines(
    header.replaceAll(" ", delimiter),
    ...logs.map((l) => [l.blockNumber, l.address, l.data, ...l.topics, ""].join(delimiter)),
  );

async function records(content, size = 65_536) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
  }
  const found = [];
  for await (const some of readLogs(chunks(), { name: "f" })) found.push(...some);
  return found.map((record) => ({ log: record.log, place: record.place(["data"]) }));
}

async function amounts(content, size?) {
  const transfers = parseLogs((await records(content, size)).map(({ log }) => log));
  return transfers.map(({ blockNumber, amount }) => `${blockNumber}:${amount}`);
}

const SHAPES = {
  "an array": json(logs),
  "an indented array": json(logs, 2),
  "JSON Lines": lines(json(a), "", json(b)),
  "JSON Lines without a last line end": `${json(a)}\n${json(b)}`,
  "documents end to end": json(a, 2) + json(b, 2),
  "a JSON-RPC reply": json({ jsonrpc: "2.0", result: logs, id: 1 }, 2),
  "a batch of replies": json([{ result: [a] }, { error: null, result: [b] }]),
  "an explorer's reply": lines(json({ status: "1", message: "OK", result: logs })),
  "a page of Blockscout": json({
    items: logs.map((l) => ({ ...l, address: { hash: l.address } })),
  }),
  "a receipt": json({ status: "0x1", logs, accessList: [{ address: "0x" }] }),
  "a reply with receipts": json({
    result: [{ logs: [a] }, { status: 0, logs: [] }, { logs: [b] }],
  }),
  "a receipt on each line": lines(json({ logs: [a] }), json({ logs: [b] })),
  "CSV with joined topics": CSV,
  "CSV with a column for each topic": columns(","),
  semicolons: columns(";"),
  tabs: columns("\t"),
  "spaces after commas": CSV.replace(/,(?=")/g, ", "),
  "other spelling of headers": columns(
    ",",
    "Block-Number ADDRESS Data Topic_0 Topic1 topic2 topic3",
  ),
  "a title and empty rows": `[Export] logs, "May"\nsep=,\n\n${CSV.replaceAll("\n", "\n,,,\n\n")}`,
  "two exports joined": lines(CSV_HEADER, csvRow(a), `\uFEFF${CSV_HEADER}`, csvRow(b)),
  "a cell of several lines": lines(
    `note,${CSV_HEADER}`,
    ...logs.map((l) => `"é,\n""x""",${csvRow(l)}`),
  ),
  "empty last cells left out": columns(",").replaceAll(",\n", "\n"),
  "PostgreSQL's bytes and nulls": columns(",").replaceAll("0x", "\\x").replaceAll(",\n", ",\\N\n"),
  "a header repeated in other letters": lines(
    CSV_HEADER,
    csvRow(a),
    CSV_HEADER.toUpperCase(),
    csvRow(b),
  ),
  "fenced CSV": `\`\`\`csv\n${CSV}\`\`\``,
  "fenced JSON": lines("```", json(logs, 2), "```"),
  "JSON Lines of two files joined": lines(json(a), `\uFEFF${json(b)}`),
  "formatted numbers": CSV.replace("1452581", '"1,452,581"').replace("1452582", "1452582.0"),
};

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE with CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "CR alone": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  gzip: (text) => gzipSync(text),
};

describe("the same logs give the same transfers", () => {
  test.each(Object.entries(SHAPES))("as %s", async (_name, text) => {
    for (const encode of Object.values(ENCODINGS)) {
      expect(await amounts(encode(text))).toEqual(EXPECTED);
    }
  });

  test("from a text, bytes, a Blob or a stream, however long its one line", async () => {
    const text = json(Array(600).fill({ ...a, note: "0".repeat(2 ** 15) }));
    const zipped = new Blob([gzipSync(text, { level: 1 })]);
    for (const content of [
      text,
      Buffer.from(text),
      zipped,
      zipped.stream(),
      Readable.from([text]),
    ]) {
      let count = 0;
      for await (const found of readLogs(content)) count += found.length;
      expect(count).toBe(600);
    }
  });

  test("with the same places, wherever the chunks end", async () => {
    const texts = fc.constantFrom(...Object.values(SHAPES));
    const encoders = fc.constantFrom(...Object.values(ENCODINGS));
    const sizes = fc.integer({ min: 1, max: 700 });
    const property = fc.asyncProperty(texts, encoders, sizes, async (text, encode, size) => {
      expect(await records(encode(text), size)).toEqual(await records(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

test.each([
  "",
  "[]",
  json({ result: [] }),
  json({ status: "0", message: "No records found", result: [] }),
  `${CSV_HEADER}\n`,
])("%j holds no logs", async (text) => {
  expect(await records(text)).toEqual([]);
});

test.each([
  [[a], {}, "content must be"],
  [undefined, {}, "content must be"],
  ["[]", { nam: "f" }, 'Did you mean "name"'],
  ["[]", { refuseEmpty: 1 }, "must be a boolean"],
])("wrong arguments are named: %#", async (content, options, message) => {
  await expect(readLogs(content, options).next()).rejects.toThrow(message);
});

test("a record's place counts empty lines, titles and the lines inside a cell", async () => {
  const places = async (text) => (await records(text)).map(({ place }) => place);
  expect(await places(`title\n${SHAPES["a cell of several lines"]}`)).toEqual([
    "f, line 3, column 4 (data)",
    "f, line 5, column 4 (data)",
  ]);
  expect(await places(SHAPES["JSON Lines"])).toEqual(["f, line 1", "f, line 3"]);
  expect(await places(SHAPES["an indented array"])).toEqual(["f, line 2", "f, line 12"]);
  expect(await places(SHAPES["an array"])).toEqual(["f, line 1", "f, line 1, log 2"]);
});

test.each([
  ["a node's error", json({ error: { code: -32005, message: "too many" } }), "an error: too many"],
  ["an error within a batch", json([{ result: logs }, { error: "busy" }]), "an error: busy"],
  ["an explorer's error", json({ status: "0", message: "NOTOK", result: "Bad key" }), "Bad key"],
  ["an error with an empty list", json({ status: "0", message: "Timeout", result: [] }), "Timeout"],
  ["a null result", json({ result: null }), "result is null"],
  ["an error page", "<html>502</html>", "HTML"],
  ["a workbook", "PK\x03\x04", "Excel workbook"],
  ["text before JSON", `// logs\n${json(logs)}`, "line 2: JSON starts here"],
  [
    "a cut-off array",
    json(logs, 2).slice(0, -40),
    "line 12: the JSON value that starts here never",
  ],
  ["a broken line", lines(json(a), json(b).slice(0, -1), json(a)), "starts on line 2"],
  ["deep nesting", "[".repeat(100_000), "nested over 64"],
  ["a rounded cell", CSV.replace(b.data, "1.2E+18"), "line 3, column 3 (data): a spreadsheet"],
  ["a missing column", "address,topics\n", "line 1: the header lacks data"],
  ["too few topic columns", "address,data,topic0,topic1\n", "lacks topic2, topic3"],
  ["a column twice", "address,data,topics,Data\n", 'two columns are named "data"'],
  ["unquoted topics", CSV.replaceAll('"', ""), "line 2: the row has 6 cells, the header 4"],
  ["a last row cut short", columns(",").slice(0, -2), "line 3: the row has 6 cells"],
  ["an open quote", CSV.slice(0, -2), "line 3: a quoted cell"],
  ["other text", "hello\nworld\n", "neither JSON nor CSV"],
])("%s is refused", async (_name, text, message) => {
  await expect(records(text)).rejects.toThrow(message);
  await expect(records(text, 7)).rejects.toThrow(message);
});

test.each([
  ["JSON", '[{"data":"', "0"],
  ["a CSV line", `${CSV_HEADER}\n1,`, "0"],
  ["a quoted CSV cell", `${CSV_HEADER}\n1,"`, `${"0".repeat(1023)}\n`],
])("an endless record in %s is refused as it passes the limit", (_name, start, filler) => {
  const reader = logReader({ name: "f" }, () => {});
  const piece = filler.repeat(2 ** 20 / filler.length);
  let written = 0;
  reader.write(start);
  expect(() => {
    for (; written <= 2 * RECORD_LIMIT; written += piece.length) reader.write(piece);
  }).toThrow("over the limit of 16 MiB");
  expect(written).toBe(RECORD_LIMIT - piece.length);
});

test.each(["[", '{"result":['])(
  "a list after %s may be longer than one record's limit",
  (start) => {
    let count = 0;
    const reader = logReader({ name: "f" }, () => count++);
    reader.write(start);
    for (let i = 1; i <= 20; i++) {
      reader.write(`${json({ ...a, data: "0".repeat(2 ** 20) })},`);
      expect(count).toBe(i);
    }
  },
);

test("damaged input gives records or one of our errors, never a crash", async () => {
  const texts = fc.constantFrom(...Object.values(SHAPES));
  const junk = fc.string({ unit: fc.constantFrom(...'"{}[],:\n\\ 0e\0'), maxLength: 4 });
  const property = fc.asyncProperty(texts, fc.nat(900), fc.nat(9), junk, (text, at, cut, put) =>
    records(text.slice(0, at) + put + text.slice(at + cut)).then(
      () => true,
      (error) => ["invalid_input", "rpc_error"].includes(error.code),
    ),
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
