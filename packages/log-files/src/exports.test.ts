// Each export is written with the columns and spellings of its tool.
import { id } from "ethers";
import { expect, test } from "vitest";
import { ALICE, BOB, TOKEN, transferLog } from "../test/logs.js";
import { readTransfers } from "./read-logs.js";

const { address, data, topics } = transferLog(2n ** 200n);
const [topic0, topic1, topic2] = topics;
const [block, hash] = [id("block"), id("transaction")];
const SECONDS = Date.UTC(2023, 4, 2, 12, 19, 59) / 1000;
const json = JSON.stringify;
const csv = (row) =>
  `${Object.keys(row)}\r\n${Object.values(row).map((cell) => (`${cell}`.includes(",") ? `"${cell}"` : cell))}\r\n`;

async function read(text) {
  const transfers = [];
  for await (const batch of readTransfers(text, { name: "f" })) transfers.push(...batch.transfers);
  return transfers;
}

const cryo = {
  block_number: 100,
  transaction_index: 3,
  log_index: 0,
  transaction_hash: hash,
  address,
  topic0,
  topic1,
  topic2,
  topic3: null,
  data,
  chain_id: 1,
};
const dune = {
  block_time: "2023-05-02 12:19:59.000 UTC",
  block_number: 100,
  block_hash: block,
  contract_address: address,
  topic0,
  topic1,
  topic2,
  topic3: null,
  data,
  tx_hash: hash,
  index: 0,
  tx_index: 3,
  tx_from: ALICE,
  tx_to: address,
};
const bigQuery = {
  log_index: "0",
  transaction_hash: hash,
  transaction_index: "3",
  address,
  data,
  topics,
  block_timestamp: "2023-05-02 12:19:59 UTC",
  block_number: "100",
  block_hash: block,
};
const etherscan = {
  address,
  topics,
  data,
  blockNumber: "0x64",
  blockHash: block,
  timeStamp: `0x${SECONDS.toString(16)}`,
  gasPrice: "0x1",
  logIndex: "0x",
  transactionHash: hash,
  transactionIndex: "0x3",
};
const BLOCKSCOUT = `TxHash,Index,BlockNumber,BlockHash,ContractAddress,Data,FirstTopic,SecondTopic,ThirdTopic,FourthTopic\r
${[hash, 0, 100, block, TOKEN, data, ...topics, ""]}\r\n`;
const CAST = `- address: ${TOKEN}
  blockHash: ${block}
  blockNumber: 100
  data: ${data}
  logIndex: 0
  removed: false
  topics: [
  \t${topics.join("\n  \t")}
  ]
  transactionHash: ${hash}
  transactionIndex: 3
`;
const duneReply = (state) =>
  json({ execution_id: "01H", state, result: { rows: [dune], metadata: { row_count: 1 } } });
const nethermind = (_streamStatus) => ({
  jsonrpc: "2.0",
  result: [etherscan],
  _streamStatus,
  id: 1,
});

test.each([
  ["Blockscout's CSV", BLOCKSCOUT, block, null],
  ["Etherscan's reply", json({ status: "1", message: "OK", result: [etherscan] }), block, SECONDS],
  ["cryo's CSV", csv(cryo), null, null],
  ["cryo's JSON", json([cryo]), null, null],
  ["Dune's CSV", csv({ ...dune, topic3: "<nil>" }), block, SECONDS],
  ["Dune's reply", duneReply("QUERY_STATE_COMPLETED"), block, SECONDS],
  [
    "topics counted from 1",
    csv(cryo).replace(/topic(\d)/g, (_, n) => `topic${+n + 1}`),
    null,
    null,
  ],
  ["BigQuery's JSON Lines", `${json(bigQuery)}\n`, block, SECONDS],
  ["BigQuery's CSV", csv({ ...bigQuery, topics: `[${topics}]` }), block, SECONDS],
  ["the text of cast logs", CAST, block, null],
  ["a whole reply of Nethermind", json(nethermind("complete")), block, SECONDS],
])(
  "%s gives the transfer and its place in the chain",
  async (_, text, blockHash, blockTimestamp) => {
    expect(await read(text)).toMatchObject([
      {
        token: TOKEN,
        from: ALICE,
        to: BOB,
        amount: 2n ** 200n,
        blockNumber: 100,
        transactionHash: hash,
        logIndex: 0,
        blockHash,
        blockTimestamp,
      },
    ]);
  },
);

test.each(["truncated", "timeout", "cancelled", "failed"])(
  "a reply whose stream is %s cannot pass for whole, however it is saved",
  async (status) => {
    const reply = nethermind(status);
    for (const text of [json(reply), `${json(reply)}\n`, json(reply, null, 2), json([reply])]) {
      await expect(read(text)).rejects.toMatchObject({
        code: "rpc_error",
        reason: "partial_reply",
      });
    }
  },
);

test("a receipt may have null for its logs only if its bloom is empty", async () => {
  const receipt = (last) => json({ logs: null, logsBloom: `0x${"0".repeat(511)}${last}` });
  expect(await read(receipt(0))).toEqual([]);
  await expect(read(receipt(1))).rejects.toThrow("no log");
});

test("a partial result of Dune's cannot pass for whole", async () => {
  await expect(read(duneReply("QUERY_STATE_COMPLETED_PARTIAL"))).rejects.toThrow("not whole");
});

test("the text of cast logs may hold a log with no topics, but none that is cut short", async () => {
  const anonymous = CAST.replace(/\[.*\]/s, "[]");
  expect(await read(CAST + anonymous + CAST)).toHaveLength(2);
  for (let end = 60; end < CAST.indexOf("transactionIndex") + 17; end++) {
    await expect(read(CAST + CAST.slice(0, end))).rejects.toThrow(/^f, line \d+: /);
    await expect(read(`${CAST.slice(0, end)}\n${CAST}`)).rejects.toThrow(/^f, line \d+: /);
  }
});

const sides = { from: ALICE, to: BOB };
test.each([
  '"Transaction Hash","Blockno","UnixTimestamp","DateTime (UTC)","From","To","TokenValue","ContractAddress"\n',
  "TxHash,BlockNumber,UnixTimestamp,FromAddress,ToAddress,TokenContractAddress,Type\n",
  csv({ token_address: address, from_address: ALICE, to_address: BOB, value: 5 }),
  csv({ tokenStandard: "erc20", token: TOKEN, ...sides, amount: 5 }),
  json({ tokenStandard: "erc20", token: TOKEN, ...sides, amount: "5" }),
  json({ status: "1", message: "OK", result: [{ ...sides, contractAddress: address }] }),
  json({ result: { transfers: [sides] } }),
  json({ token_address: address, from_address: ALICE, to_address: BOB }),
])("a file of transfers is called that: %#", async (text) => {
  await expect(read(text)).rejects.toThrow(/^f, line 1: .* of transfers or transactions/);
});
