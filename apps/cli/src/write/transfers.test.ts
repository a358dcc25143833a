import { parseLogs } from "@x/onchain/transfer";
import { expect, test } from "vitest";
import { ALICE, BOB, TOKEN, transferLog } from "../../test/logs.js";
import { FORMATS } from "../options/format.js";
import { transferWriter } from "./transfers.js";

const transfers = parseLogs([transferLog(5n), transferLog(2n ** 256n - 1n)]);

function whole(options, rows = transfers) {
  const writer = transferWriter(options);
  return writer.rows(rows) + writer.end();
}

test("JSON has every field of a transfer, with amounts as decimal strings", () => {
  const expected = transfers.map((each) => ({ ...each, amount: `${each.amount}` }));
  expect(JSON.parse(whole({ format: "json" }))).toEqual(expected);
  expect(whole({ format: "json" }, [])).toBe("[]\n");
});

test("CSV keeps the columns that stored files have", () => {
  expect(whole({ format: "csv" }, transfers.slice(0, 1))).toBe(
    "tokenStandard,token,from,to,amount,tokenId,operator,batchIndex,blockNumber,transactionHash,logIndex,blockHash,blockTimestamp,removed\n" +
      `erc20,${TOKEN},${ALICE},${BOB},5,,,,7,,,,,false\n`,
  );
});

test.each(FORMATS)("%s written in two runs equals one run", (format) => {
  for (const written of [0, 1, 2]) {
    const first = transferWriter({ format }).rows(transfers.slice(0, written));
    expect(first + whole({ format, written }, transfers.slice(written))).toBe(whole({ format }));
  }
});

test("rows are what JSON.stringify and a join make of every kind of transfer", () => {
  const unknown = { ...transfers[1], blockNumber: null };
  const placed = {
    ...transfers[0],
    transactionHash: `0x${"1".repeat(64)}`,
    logIndex: 0,
    blockHash: `0x${"2".repeat(64)}`,
    blockTimestamp: 9,
    removed: true,
  };
  const rows = [unknown, placed].flatMap((row) => [
    row,
    { ...row, tokenStandard: "erc721", amount: null, tokenId: 0n },
    { ...row, tokenStandard: "erc1155", amount: 0n, tokenId: 7n, operator: BOB },
    { ...row, tokenStandard: "erc1155", tokenId: 7n, operator: BOB, batchIndex: 0 },
  ]);
  const infos = [
    undefined,
    { symbol: "COIN", decimals: 0, readableAmount: "5" },
    { symbol: null, decimals: null, readableAmount: null },
  ];
  const text = (_, value) => (typeof value === "bigint" ? `${value}` : value);
  for (const info of infos) {
    const all = rows.map((row) => ({ ...row, ...info }));
    const lines = (format) => whole({ format, tokenInfo: !!info }, all).trimEnd().split("\n");
    expect(lines("jsonl")).toEqual(all.map((row) => JSON.stringify(row, text)));
    expect(lines("csv")).toEqual([Object.keys(all[0]), ...all.map(Object.values)].map(String));
  }
});

test("a table fits 80 columns without shortening an address", () => {
  const text = whole({ format: "table", width: 80 }, transfers.slice(0, 1));
  for (const address of [TOKEN, ALICE, BOB]) expect(text).toContain(address);
  for (const line of text.split("\n")) expect(line.length).toBeLessThan(80);
});

test("a symbol cannot pass for part of the amount", () => {
  const row = { ...transfers[0], symbol: "000 USDC", decimals: 0, readableAmount: "5" };
  expect(whole({ format: "table" }, [row])).toContain('5 "000 USDC"');
});
