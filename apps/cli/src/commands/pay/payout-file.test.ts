import { expect, test } from "vitest";
import { scratch } from "../../../test/run.js";
import { readPayoutFile } from "./payout-file.js";

const file = scratch();
const read = (content) => readPayoutFile(file("payout.csv", content));

test("a sheet from a German Excel keeps its cells as typed, and its lines", async () => {
  const text =
    'sep=;\r\nGehälter März;;;\r\n\r\nNotiz;Amount;Token;To\r\n"zwei\r\nZeilen";1.234,5;USDC;Jörg\r\n;;;\r\n;7;ETH;Bob\r\n';
  expect(await read(Buffer.from(text, "latin1"))).toMatchObject({
    hasSemicolons: true,
    rows: [
      { line: 5, to: "Jörg", amount: "1.234,5", token: "USDC", id: undefined },
      { line: 8, to: "Bob", amount: "7", token: "ETH" },
    ],
  });
});

test.each([
  ["Bob,1 ETH\n", /header has the columns "to" and "amount"/],
  ["to,amount\n", /line 1: there are no rows/],
  ["to,amount,Amount\nBob,1 ETH,2 ETH\n", /line 1: two columns are named "amount"/],
  ["payee,address,amount\nBob,Carol,1 ETH\n", /line 1: both "payee" and "address"/],
  ["to,amount,token,token id\nBob,1,DEED,7\n", /line 1: .*DEED #7/],
])("%j is refused", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({
    code: "invalid_input",
    message: expect.stringMatching(message),
  });
});

test.each([
  ["note\nBob,USDC,2,rent\nBob,USDC,1,500", [3]],
  ["note\nBob,USDC,2,300.50\nBob,USDC,1,500", [2, 3]],
  ["hours\nBob,USDC,2,40\nBob,USDC,1,160", []],
])("under to,token,amount,%j the amounts of lines %j may be split", async (text, lines) => {
  const { rows } = await read(`to,token,amount,${text}`);
  expect(rows.filter(({ fault }) => fault).map(({ line }) => line)).toEqual(lines);
});

test("numbers beside an amount are no fault where the whole column has them", async () => {
  const { rows } = await read("to,token,amount,id\nBob,USDC,2,499\nBob,USDC,1,500\n");
  expect(rows.map(({ amount, fault }) => fault ?? amount)).toEqual(["2", "1"]);
});

test("a code fence around the table is no row", async () => {
  const { rows } = await read("```csv\nto,amount\nBob,1 ETH\n```\n");
  expect(rows).toMatchObject([{ line: 3, to: "Bob" }]);
});

test("a column of chain ids beside the amounts is no amount's tail", async () => {
  const { rows } = await read("to,token,amount,Chain ID\nBob,USDC,1,137\n");
  expect(rows).toMatchObject([{ amount: "1", chainid: "137", fault: undefined }]);
});

test("no row is read after the first that is one too many", async () => {
  const { rows } = await read(`to,amount\n${"Bob,1 ETH\n".repeat(120_000)}"never closed`);
  expect([rows.length, rows.at(-1).line]).toEqual([100_001, 100_002]);
});
