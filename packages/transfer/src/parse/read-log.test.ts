import { getBytes, id } from "ethers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addressOf, decodeWithEthers, encode } from "../../test/logs.js";
import { parseLog, parseLogs, tryParseLog } from "./parse-logs.js";

const [address, alice, bob] = ["token", "alice", "bob"].map(addressOf);
const { topics, data } = encode.erc20(alice, bob, 5);
const [blockHash, transactionHash] = [id("block"), id("transaction")];
const SECONDS = Date.UTC(2023, 4, 2, 12, 19, 59) / 1000;
const log = {
  address,
  topics,
  data,
  blockHash,
  transactionHash,
  blockNumber: 100,
  logIndex: 7,
  blockTimestamp: SECONDS,
};
const [transfer] = decodeWithEthers(log);
const row = {
  data,
  block_hash: blockHash,
  block_number: "100",
  transaction_hash: transactionHash,
  log_index: "7",
  block_timestamp: `${SECONDS}`,
};
const [topic0, topic1, topic2] = topics;

test.each(
  Object.entries({
    "viem's bigints": { ...log, blockNumber: 100n, blockTimestamp: BigInt(SECONDS) },
    "a web3.js 1 event": { ...log, topics: undefined, data: undefined, raw: { topics, data } },
    "web3.js 4 with bytes": {
      ...log,
      topics: topics.map((t) => getBytes(t)),
      data: getBytes(data),
      blockHash: getBytes(blockHash),
    },
    "Blockscout's nested address": {
      ...row,
      address: { hash: address },
      topics: [...topics, null],
      log_index: undefined,
      index: 7,
    },
    "Dune's columns": {
      contract_address: address,
      topic0,
      topic1,
      topic2,
      topic3: "",
      data,
      block_hash: blockHash,
      block_number: 100,
      tx_hash: transactionHash,
      index: 7,
      block_time: "2023-05-02 12:19:59.000 UTC",
    },
    "topics joined by commas": { ...row, address, topics: topics.join(","), removed: "False" },
    "topics joined by bars": { ...row, address, topics: topics.join(" | "), removed: "" },
    "topics as JSON in a cell": {
      ...row,
      address,
      topics: JSON.stringify([...topics, null], null, 1),
    },
    "topics as an SQL array": { ...row, address, topics: `{${topics}}`, removed: "f" },
    "topics as a NumPy array": { ...row, address, topics: `['${topics.join("'\n '")}']` },
    "hashes in capitals": { ...log, blockHash: `0x${blockHash.slice(2).toUpperCase()}` },
  }),
)("reads %s", (_, dialect) => {
  expect(parseLog(dialect)).toEqual(transfer);
});

test.each([
  "2023-05-02T12:19:59Z",
  "2023-05-02T12:19:59.999Z",
  "2023-05-02 12:19:59",
  "2023/05/02 12:19:59",
  "2023-05-02 14:19:59+02",
  "2023-05-02T06:49:59-05:30",
  new Date(SECONDS * 1000),
])("reads the time %j, in UTC unless it says otherwise", (blockTimestamp) => {
  expect(parseLog({ ...log, blockTimestamp }).blockTimestamp).toBe(SECONDS);
});

test("a Date or bytes that change between two calls are read again", () => {
  const changing = { ...log, blockTimestamp: new Date(1000), blockHash: getBytes(blockHash) };
  parseLog(changing);
  changing.blockTimestamp.setTime(2000);
  changing.blockHash.fill(0x11);
  expect(parseLog(changing)).toMatchObject({ blockTimestamp: 2, blockHash: `0x${"1".repeat(64)}` });
});

test("empty cells and a time of zero say nothing, and a row number is no log index", () => {
  const empty = {
    block_number: "",
    block_hash: "",
    transaction_hash: "",
    log_index: null,
    index: 3,
  };
  const bare = decodeWithEthers({ address, topics, data });
  expect(parseLogs([{ address, topics, data, ...empty, blockTimestamp: "0x0" }])).toEqual(bare);
});

test.each([
  ["address", undefined],
  ["address", address.slice(2)],
  ["topics", undefined],
  ["topics", 5],
  ["topics", [topic0, null, topic2]],
  ["topics", [null, topic1, topic2]],
  ["topics", [topic0.slice(0, -1), topic1, topic2]],
  ["topics", [topic0, topic1, topic2, topic2, topic2]],
  ["topics", [topic0, topic1, `${topic2.slice(0, -1)}g`]],
  ["data", `${data}0`],
  ["data", `${data.slice(0, -1)}\u0135`],
  ["data", `${data.slice(0, -1)} `],
  ["data", 5],
  ["blockNumber", -1],
  ["blockNumber", 1.5],
  ["blockNumber", "1.7e7"],
  ["blockNumber", 2n ** 53n],
  ["logIndex", " 7"],
  ["logIndex", true],
  ["blockHash", "0x12"],
  ["transactionHash", 1e76],
  ["blockTimestamp", "2023-02-30T00:00:00Z"],
  ["blockTimestamp", "5/2/2023"],
  ["blockTimestamp", new Date(Number.NaN)],
  ["removed", "maybe"],
])("refuses a bad %s (%#), each time that it sees it", (field, value) => {
  for (let time = 0; time < 2; time++) {
    expect(tryParseLog({ ...log, [field]: value }).error).toMatchObject({
      code: "invalid_log",
      field,
    });
  }
});

test("topics joined by bare commas are read as they are inside brackets", () => {
  const cells = fc.array(fc.constantFrom(...topics, "", "null", "0x12", topic1.toUpperCase()), {
    minLength: 1,
    maxLength: 6,
  });
  const outcome = (cell) => {
    const result = tryParseLog({ ...log, topics: cell });
    return result.ok ? result.value : result.error.message;
  };
  const same = fc.property(cells, fc.boolean(), (some, isTransfer) => {
    const cell = `${isTransfer ? [topic0, ...some] : some}`;
    expect(outcome(cell)).toEqual(outcome(`[${cell}]`));
  });
  fc.assert(same, { seed: 1, numRuns: 500 });
});

test("says what to pass in place of a receipt or a list", () => {
  expect(tryParseLog({ logs: [log] }).error.message).toContain('Pass its "logs"');
  expect(tryParseLog([log]).error.message).toContain("parseLogs");
});
