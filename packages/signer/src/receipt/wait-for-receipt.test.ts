import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getCreateAddress, JsonRpcProvider } from "ethers";
import { expect, onTestFinished, test, vi } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { rejectionOf, TO, word } from "../../test/support.js";
import { sendTransaction, waitForReceipt } from "../index.js";
import { readReceipt } from "./receipt.js";

const { chain, newSender, proxy, mined, stopMining } = useChain();
const wait = (hash, options) =>
  waitForReceipt(hash, { rpcUrl: chain.url, pollInterval: 10, ...options });
const pay = async () => sendTransaction(TO, "0x", (await newSender()).options);
const RECEIPT = "eth_getTransactionReceipt";
const looks = (node, count) => {
  const wanted = node.paramsOf(RECEIPT).length + count;
  return vi.waitUntil(() => node.paramsOf(RECEIPT).length >= wanted, {
    timeout: 60_000,
    interval: 5,
  });
};

test("the receipt is the one that ethers reads", async () => {
  const { address, options } = await newSender();
  const coin = await chain.deploy("erc20");
  const hash = await sendTransaction(coin.address, coin.encode("mint", [address, 5]), options);
  const receipt = await wait(hash);
  const provider = new JsonRpcProvider(chain.url);
  onTestFinished(() => provider.destroy());
  const { blockNumber, blockHash, gasUsed, gasPrice, fee, logs } =
    await provider.getTransactionReceipt(hash);
  const place = { transactionHash: hash, blockNumber, blockHash };
  const { timestamp } = await provider.getBlock(blockNumber);
  expect(receipt).toStrictEqual({
    status: "success",
    ...place,
    from: address,
    to: coin.address,
    contractAddress: null,
    gasUsed,
    effectiveGasPrice: gasPrice,
    fee,
    dataFee: null,
    logs: [
      {
        address: coin.address,
        topics: [...logs[0].topics],
        data: word(5),
        ...place,
        blockTimestamp: timestamp,
        logIndex: 0,
        removed: false,
      },
    ],
  });
});

test("a creation gives its contract, and a reverted one gives none", async () => {
  const { address, options } = await newSender();
  expect(await wait(await sendTransaction(null, "0x00", options))).toMatchObject({
    status: "success",
    to: null,
    contractAddress: getCreateAddress({ from: address, nonce: 0 }),
  });
  const reverting = await sendTransaction(null, "0x60006000fd", {
    ...options,
    nonce: 1,
    gasLimit: 90_000,
  });
  expect(await wait(reverting)).toMatchObject({
    status: "reverted",
    contractAddress: null,
    logs: [],
  });
});

test("it waits for the last confirmation, and no longer", async () => {
  const hash = await pay();
  await mined(hash);
  await chain.rpc("evm_mine");
  const node = await proxy({});
  const settled = vi.fn();
  const waiting = wait(hash, { rpcUrl: node.url, confirmations: 3 }).finally(settled);
  await looks(node, 3);
  expect(settled).not.toHaveBeenCalled();
  await chain.rpc("evm_mine");
  expect((await waiting).status).toBe("success");
});

test("after a reorganisation it gives the receipt of the new block", async () => {
  const { options } = await newSender();
  const fees = { maxFeePerGas: "9 gwei", maxPriorityFeePerGas: 1 };
  const snapshot = await chain.rpc("evm_snapshot");
  const hash = await sendTransaction(TO, "0x", { ...options, ...fees });
  const first = await mined(hash);
  const node = await proxy({});
  const waiting = wait(hash, { rpcUrl: node.url, confirmations: 2 });
  await looks(node, 2);
  await chain.rpc("evm_revert", [snapshot]);
  await chain.rpc("anvil_mine", [3]);
  await mined(await sendTransaction(TO, "0x", { ...options, ...fees }));
  await chain.rpc("evm_mine");
  expect((await waiting).blockNumber).toBe(Number(first.blockNumber) + 3);
});

test.each([
  [
    "forgets it",
    (first) =>
      ({ count }) => ({ result: count === 1 ? first : null }),
  ],
  ["still serves it", (first) => () => ({ result: first })],
])("a receipt that a reorganisation removed is reported, when the node %s", async (_, serve) => {
  const { options } = await newSender();
  const snapshot = await chain.rpc("evm_snapshot");
  const hash = await sendTransaction(TO, "0x", options);
  const first = await mined(hash);
  await chain.rpc("evm_revert", [snapshot]);
  await chain.rpc("anvil_mine", [2]);
  const { url } = await proxy({ [RECEIPT]: serve(first) });
  expect(await rejectionOf(wait(hash, { rpcUrl: url, timeout: 1000 }))).toMatchObject({
    code: "timeout",
    reason: "reorged",
  });
});

test("a timeout says how far the transaction got", async () => {
  await stopMining();
  const hash = await pay();
  const stage = async (options) =>
    (await rejectionOf(wait(hash, { timeout: 1000, ...options }))).reason;
  expect(await stage()).toBe("not_mined");
  await chain.rpc("evm_mine");
  const { url } = await proxy({ [RECEIPT]: () => "hang" });
  expect(await Promise.all([stage({ confirmations: 2 }), stage({ rpcUrl: url })])).toEqual([
    "unconfirmed",
    "no_answer",
  ]);
});

test("an abort ends the wait", async () => {
  const controller = new AbortController();
  const { url } = await proxy({ [RECEIPT]: () => void controller.abort() });
  expect((await rejectionOf(wait(word(1), { rpcUrl: url, signal: controller.signal }))).code).toBe(
    "aborted",
  );
});

test("passing faults, and a node that is indexing, do not end the wait", async () => {
  const hash = await pay();
  const other = await mined(await pay());
  const replies = ["reset", refuse("transaction indexing is in progress"), { result: other }];
  const { url } = await proxy({ [RECEIPT]: ({ count }) => replies[count - 1] });
  expect((await wait(hash, { rpcUrl: url })).transactionHash).toBe(hash);
});

test.each(["header not found", "unknown block", "block not found: 0x1"])(
  "%j from a back end that lags does not end the wait, however often",
  async (words) => {
    const hash = await pay();
    const lag = ({ count }) => (count <= 3 ? refuse(words) : undefined);
    const { url } = await proxy({ [RECEIPT]: lag, eth_getBlockByNumber: lag });
    expect((await wait(hash, { rpcUrl: url, retries: 0 })).transactionHash).toBe(hash);
  },
);

test("a list of nodes finds a receipt that its first node never shows", async () => {
  const hash = await pay();
  const { url } = await proxy({ [RECEIPT]: () => ({ result: null }) });
  expect((await wait(hash, { rpcUrl: [url, chain.url] })).transactionHash).toBe(hash);
});

test("null is taken for no logs only where it cannot hide one", async () => {
  const plain = { ...(await mined(await pay())), logs: null };
  const read = (change) => readReceipt({ ...plain, ...change }, plain.transactionHash)?.logs;
  const logsBloom = `0x${"00".repeat(255)}01`;
  expect([read({}), read({ logsBloom, status: "0x0" })]).toEqual([[], []]);
  expect([read({ logsBloom }), read({ logsBloom: null })]).toEqual([undefined, undefined]);
  const log = { address: TO, data: "0x", logIndex: "0x0", topics: null };
  expect(read({ logs: [log] })).toMatchObject([{ topics: [] }]);
});

test.each([
  ["0x12", {}],
  [word(1), { confirmations: 0 }],
  [word(1), { pollInterval: 0 }],
  [word(1), { timeout: -1 }],
  [word(1), { confirms: 2 }],
])("the hash %s with %o is refused", async (hash, options) => {
  expect((await rejectionOf(wait(hash, options))).code).toBe("invalid_option");
});

const folder = process.env.ONCHAIN_TEST_DATA;

test.skipIf(!folder)(
  "a mainnet receipt from before Byzantium has no status (needs ONCHAIN_TEST_DATA)",
  () => {
    const { result } = JSON.parse(readFileSync(join(folder, "mainnet/receipt-reply.json"), "utf8"));
    expect(readReceipt(result, result.transactionHash)).toMatchObject({
      status: null,
      from: null,
      gasUsed: BigInt(result.gasUsed),
      logs: [{ topics: result.logs[0].topics }],
    });
  },
);
