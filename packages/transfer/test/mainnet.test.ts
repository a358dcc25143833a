// The data is Ethereum ETL's (blockchain-etl/ethereum-etl, MIT), and is not kept in this project.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getAddress, id, zeroPadValue } from "ethers";
import { describe, expect, test } from "vitest";
import { parseLogs } from "../src/index.js";
import { bloomOf, mayHold } from "../src/logs/bloom.js";
import { decodeWithEthers, readJsonLines } from "./logs.js";

const folder = process.env.ONCHAIN_TEST_DATA;
const path = (name) => join(folder, "mainnet", name);
const read = (name) => readFileSync(path(name), "utf8");

function readCsv(name) {
  const [keys, ...rows] = read(name)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.match(/"[^"]*"|[^,]+/g).map((cell) => cell.replaceAll('"', "")));
  return rows.map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
}

const asEtl = (transfer) => ({
  token_address: transfer.token.toLowerCase(),
  from_address: transfer.from.toLowerCase(),
  to_address: transfer.to.toLowerCase(),
  value: String(transfer.amount ?? transfer.tokenId),
  transaction_hash: transfer.transactionHash,
  log_index: transfer.logIndex,
  block_number: transfer.blockNumber,
  block_timestamp: transfer.blockTimestamp,
  block_hash: transfer.blockHash,
});

describe.skipIf(!folder)("mainnet logs (skipped unless ONCHAIN_TEST_DATA is set)", () => {
  test("two blocks give 292 transfers, 291 of them equal to Ethereum ETL's in every field", () => {
    const transfers = parseLogs(readJsonLines(path("logs.jsonl")), { strict: true });
    // JSON.parse would round the values.
    const theirs = read("token-transfers.jsonl")
      .replace(/"value": (\d+)/g, '"value": "$1"')
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
      .map(({ type, item_id, item_timestamp, ...fields }) => fields);
    const of = (standard) => transfers.filter(({ tokenStandard }) => tokenStandard === standard);

    expect(transfers).toHaveLength(292);
    expect(["erc20", "erc721", "erc1155"].map((each) => of(each).length)).toEqual([282, 9, 1]);
    expect(transfers.filter((each) => each.tokenStandard !== "erc1155").map(asEtl)).toEqual(theirs);
    const addresses = transfers.flatMap(({ token, from, to }) => [token, from, to]);
    expect(addresses).toEqual(addresses.map((address) => getAddress(address.toLowerCase())));
  });

  test("a receipt's logs give its bloom", () => {
    const { logs, logsBloom } = JSON.parse(read("receipt-reply.json")).result;
    expect(bloomOf(logs)).toBe(logsBloom);
  });

  test.each([
    [17_173_049, 5],
    [17_173_050, 11],
  ])(
    "the bloom of block %i leaves open %i in 100 strangers, as the manual says",
    (block, share) => {
      const logs = readJsonLines(path("logs.jsonl")).filter((log) => log.block_number === block);
      const bloom = bloomOf(logs);
      const event = new Set([id("Transfer(address,address,uint256)")]);
      const open = Array.from({ length: 5000 }, (_, i) =>
        zeroPadValue(`0x${id(`w${i}`).slice(26)}`, 32),
      ).filter((wallet) =>
        mayHold(bloom, { address: null, topics: [event, null, new Set([wallet])] }),
      );
      expect(Math.round(open.length / 50)).toBe(share);
    },
  );

  test("a CSV export gives Ethereum ETL's two transfers", () => {
    const theirs = readCsv("token-transfers-1452581.csv").map((row) => ({
      ...row,
      log_index: Number(row.log_index),
      block_number: Number(row.block_number),
    }));
    expect(theirs).toHaveLength(2);
    expect(parseLogs(readCsv("logs-1452581.csv")).map(asEtl)).toMatchObject(theirs);
  });

  test("a node's replies give what ethers reads in them", () => {
    const logs = [
      ...JSON.parse(read("get-logs-reply.json")).result,
      ...JSON.parse(read("receipt-reply.json")).result.logs,
    ];
    expect(logs).toHaveLength(3);
    expect(parseLogs(logs)).toEqual(logs.flatMap(decodeWithEthers));
  });
});
