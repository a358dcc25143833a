import { JsonRpcProvider, toBeHex, zeroPadValue } from "ethers";
import { createPublicClient, http } from "viem";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fetchTransfers, parseLogs, streamTransfers, transferTopics } from "../src/index.js";
import { startTokenChain } from "./anvil-chain.js";
import { addressOf, encode, failureOf, meets } from "./logs.js";

let chain;
let node;
beforeAll(async () => {
  chain = await startTokenChain();
  node = { rpcUrl: chain.url };
});
afterAll(() => chain.stop());

const expected = (filter) => chain.transfers.filter((transfer) => meets(filter, transfer));

describe("fetchTransfers on a real chain", () => {
  test("gives what the receipts hold, for all three standards", async () => {
    expect(chain.transfers).toHaveLength(52);
    expect(await fetchTransfers({ fromBlock: 0 }, node)).toEqual(chain.transfers);
  });

  test("the transfers add up to the balances that the contracts report", async () => {
    const { bob, coin, items } = chain;
    const transfers = await fetchTransfers({ fromBlock: "earliest", account: bob }, node);
    const balance = (token, id) =>
      transfers
        .filter((t) => t.token === token.address && t.tokenId === id)
        .reduce(
          (sum, t) => sum + (t.to === bob ? t.amount : 0n) - (t.from === bob ? t.amount : 0n),
          0n,
        );
    expect(balance(coin, null)).toBe(await coin.read("balanceOf", [bob]));
    expect(balance(items, 1n)).toBe(await items.read("balanceOf", [bob, 1]));
  });

  test("each key of the filter narrows as it says, alone and with others", async () => {
    const { alice, bob, carol, coin, deed, items } = chain;
    const strangers = Array.from({ length: 1200 }, (_, i) => addressOf(i));
    for (const keys of [
      { from: bob },
      { to: bob },
      { account: bob },
      { account: [bob, carol] },
      { from: [alice, bob], to: carol },
      { account: carol, from: bob },
      { address: [deed.address, items.address], account: carol },
      { address: coin.address, fromBlock: 50, toBlock: 150 },
      { standards: ["erc20"] },
      { standards: ["erc721", "erc1155"], to: carol },
      { to: [...strangers, carol] },
    ]) {
      const filter = { fromBlock: 0, ...keys };
      expect(expected(filter).length).toBeGreaterThan(0);
      expect(await fetchTransfers(filter, node)).toEqual(expected(filter));
    }
  });

  test("raw topics narrow the other keys", async () => {
    const topics = [transferTopics()[0], null, null, zeroPadValue(toBeHex(3), 32)];
    const transfers = await fetchTransfers({ fromBlock: 0, topics, to: chain.carol }, node);
    expect(transfers).toMatchObject([{ tokenStandard: "erc721", tokenId: 3n, from: chain.bob }]);
  });

  test("an empty filter reads the latest block, and blockHash reads its own", async () => {
    expect(await fetchTransfers({}, node)).toEqual(expected({ fromBlock: chain.head }));
    const [first] = chain.transfers;
    expect(await fetchTransfers({ blockHash: first.blockHash }, node)).toEqual([first]);
  });

  test.each(["safe", "finalized"])("the tag %s ends where the node says", async (toBlock) => {
    const last = Number((await chain.rpc("eth_getBlockByNumber", [toBlock, false])).number);
    expect(last).toBeLessThan(chain.head);
    expect(await fetchTransfers({ fromBlock: 0n, toBlock }, node)).toEqual(
      expected({ toBlock: last }),
    );
  });

  test("blocks that the node lacks are refused, but one who is up to date gets nothing", async () => {
    for (const [filter, reason] of [
      [{ fromBlock: 0, toBlock: chain.head + 1 }, "beyond_head"],
      [{ fromBlock: chain.head + 2 }, "beyond_head"],
      [{ toBlock: 5 }, "reversed_range"],
      [{ blockHash: `0x${"12".repeat(32)}` }, "unknown_block"],
    ]) {
      expect(await failureOf(fetchTransfers(filter, node))).toMatchObject({
        code: "invalid_filter",
        reason,
      });
    }
    expect(await fetchTransfers({ fromBlock: chain.head + 1 }, node)).toEqual([]);
  });

  test("an ethers provider and a viem client serve in place of the URL", async () => {
    const ethers = new JsonRpcProvider(chain.url);
    for (const provider of [ethers, createPublicClient({ transport: http(chain.url) })]) {
      expect(await fetchTransfers({ fromBlock: 0 }, { provider })).toEqual(chain.transfers);
    }
    ethers.destroy();
  });
});

test("parseLogs takes the logs of ethers and viem as they come", async () => {
  const ethers = new JsonRpcProvider(chain.url);
  const untimed = chain.transfers.map(({ blockTimestamp, ...rest }) => rest);
  expect(parseLogs(await ethers.getLogs({ fromBlock: 0 }))).toMatchObject(untimed);
  ethers.destroy();
  const viem = createPublicClient({ transport: http(chain.url) });
  expect(parseLogs(await viem.getLogs({ fromBlock: 0n }))).toEqual(chain.transfers);
});

test("a stream has no gaps, reports its progress, and resumes after any chunk", async () => {
  const progress = [];
  const chunks = [];
  const options = { ...node, onProgress: (step) => progress.push(step) };
  for await (const chunk of streamTransfers({ fromBlock: 3 }, options)) chunks.push(chunk);

  expect(chunks.length).toBeGreaterThan(1);
  const ends = [3, ...chunks.map(({ toBlock }) => toBlock + 1)];
  expect([...chunks.map(({ fromBlock }) => fromBlock), chain.head + 1]).toEqual(ends);
  expect(progress).toEqual(
    ends.map((nextBlock) => ({
      fromBlock: 3,
      toBlock: chain.head,
      nextBlock,
      transferCount: expected({ toBlock: nextBlock - 1 }).length,
    })),
  );
  for (const [i, { toBlock }] of chunks.entries()) {
    const before = chunks.slice(0, i + 1).flatMap(({ transfers }) => transfers);
    const after = await fetchTransfers({ fromBlock: toBlock + 1 }, node);
    expect([...before, ...after]).toEqual(chain.transfers);
  }
});

test("a contract's malformed log is skipped once, or with strict is an error", async () => {
  const good = encode.erc20(chain.bob, chain.bob, 1);
  const snapshot = await chain.rpc("evm_snapshot");
  await chain.emitter.send("emitLogs", [[{ ...good, data: "0x01" }, good]]);
  const skipped = [];
  const onSkip = (error, log) => skipped.push([error.reason, log.data]);
  const filter = { account: chain.bob };
  expect(await fetchTransfers(filter, { ...node, onSkip })).toMatchObject([{ logIndex: 1 }]);
  expect(skipped).toEqual([["bad_data", "0x01"]]);
  expect(await failureOf(fetchTransfers(filter, { ...node, strict: true }))).toMatchObject({
    code: "decode_error",
    resumeFrom: chain.head + 1,
  });
  await chain.rpc("evm_revert", [snapshot]);
});
