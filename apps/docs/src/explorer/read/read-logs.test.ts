import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ANN, BEN, coinLog } from "../../../test/logs.js";
import { fileText } from "./file-text.js";
import { readLogs } from "./read-logs.js";

const read = (text) =>
  readLogs([{ name: "in", text: typeof text === "string" ? text : JSON.stringify(text) }]);
const AMOUNTS = [2n ** 256n - 1n, 7n];
const logs = AMOUNTS.map((amount) => coinLog(ANN, BEN, amount));
const rows = (cells) => logs.map((log) => cells(log)).join("\r\n");
const CSV = `address,topics,data\n${rows((l) => `${l.address},"${l.topics}",${l.data}`)}`;

test.each(
  Object.entries({
    "a list": logs,
    "a reply": { jsonrpc: "2.0", id: 1, result: logs },
    "a batch of receipts": logs.map((log) => ({ result: { status: "0x1", logs: [log] } })),
    "an explorer's reply": { status: "1", message: "OK", result: logs },
    "JSON Lines": `\uFEFF${rows(JSON.stringify)}\r\n\r\n`,
    "indented values end to end": rows((log) => JSON.stringify(log, null, 2)),
    CSV,
    "CSV joined from two files": CSV.replace("\r\n", "\naddress,topics,data\n"),
    "CSV below a title": `[Export] of logs\n\nContract Address;Topic 0;Topic 1;Topic 2;Topic 3;Data\n${rows((l) => [l.address, ...l.topics, "NULL", l.data].join(";"))}`,
  }),
)("reads %s", (_, value) => {
  expect(read(value).transfers).toMatchObject(
    AMOUNTS.map((amount) => ({ from: ANN, to: BEN, amount })),
  );
});

test("reads a fenced block, and block numbers as spreadsheets write them", () => {
  const [{ address, topics, data }] = logs;
  const lines = ["17,173,049", "17.173.049", "17173049.0"].map((block) =>
    [address, topics, data, block].join("\t"),
  );
  const text = ["```tsv", "address\ttopics\tdata\tBlock Number", ...lines, "```"].join("\n");
  expect(read(text).transfers.map((each) => each.blockNumber)).toEqual(Array(3).fill(17_173_049));
});

test("counts other events and undecodable logs, and says where the latter are", () => {
  const other = { ...logs[0], topics: logs[0].topics.slice(1) };
  expect(read([other, logs[1], { ...logs[0], data: "0x" }])).toMatchObject({
    logCount: 3,
    transfers: [{ amount: 7n }],
    otherEvents: 1,
    undecodable: [expect.stringMatching(/^in, log 3: /)],
  });
});

test.each([[[]], [{ result: [] }], [{ status: "0", message: "No records found", result: [] }]])(
  "%j holds no logs, and is no error",
  (value) => expect(read(value).logCount).toBe(0),
);

test.each([
  [{ error: { code: -32005, message: "too many" } }, "holds an error, not logs: too many"],
  [[{ result: logs }, { error: "busy" }], "holds an error, not logs: busy"],
  [{ status: "0", message: "NOTOK", result: "Max rate" }, "holds an error, not logs: Max rate"],
  [
    { status: "0", message: "Query timeout", result: [] },
    "holds an error, not logs: Query timeout",
  ],
  [{ result: null }, "result is null"],
  [[logs[0], { hello: 1 }], "in, log 2: "],
  [JSON.stringify(logs[0]).replace("{", '{"blockNumber":9007199254740993,'), "blockNumber"],
  [JSON.stringify(logs).slice(0, -1), "cut short"],
  [`${rows(JSON.stringify)}\n{oops}`, "in, line 3: this is not valid JSON"],
  [" \n", "empty"],
  ["address,topic0,topic1,topic2,data", "no topic3 column"],
  ["address,topics,data,data", "two columns could be data"],
  [`${CSV}\nTotal`, "in, line 4: the header has 3 cells, and this row 1"],
  [`${CSV}\nTotal,,`, "in, line 4: the address"],
  [CSV.replace(logs[1].data, "7.00E+00"), "in, line 3: log.data"],
])("refuses what it cannot read whole: case %#", (value, message) => {
  expect(() => read(value)).toThrow(message);
});

test("a key pasted by mistake is not repeated", () => {
  const key = "ab".repeat(32);
  for (const text of [key, `{${key}}`, `["${key}"]`, `{"privateKey":"${key}"}`]) {
    expect(() => read(text)).toThrow(/^in(?!.*abab)/s);
  }
});

test("files may be UTF-8 or UTF-16, with or without a mark", async () => {
  for (const text of [CSV, `\uFEFF${CSV}`]) {
    const wide = () => Buffer.from(text, "utf16le");
    for (const bytes of [Buffer.from(text), wide(), wide().swap16()]) {
      expect(await fileText(new File([bytes], "in"))).toBe(CSV);
    }
  }
});

test("reads two mainnet blocks as Ethereum ETL does, and their ERC-1155 transfer", ({ skip }) => {
  const folder = process.env.ONCHAIN_TEST_DATA;
  skip(!folder, "ONCHAIN_TEST_DATA is not set");
  const textOf = (name) => readFileSync(join(folder, "mainnet", name), "utf8");
  const { transfers, logCount } = read(textOf("logs.jsonl"));
  expect([logCount, transfers.length]).toEqual([681, 292]);
  const values = [...textOf("token-transfers.jsonl").matchAll(/"value": ?(\d+)/g)];
  expect(
    transfers.filter((each) => each.operator === null).map((each) => each.amount ?? each.tokenId),
  ).toEqual(values.map(([, digits]) => BigInt(digits)));
});
