// Replies that Erigon gave on real chains. What they lack, a node here fills in from the state diffs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getAddress, toBeHex, toQuantity, ZeroAddress } from "ethers";
import { describe, expect, test } from "vitest";
import { history, statement } from "../src/index.js";
import { GWEI, sum } from "./world.js";

const folder = process.env.ONCHAIN_TEST_DATA;
const recorded = (method, number) =>
  JSON.parse(readFileSync(join(folder, "erigon", method, `test_${number}.json`), "utf8"))[0]
    .response.result;
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

/** The options for a chain in which only `block` has anything. `balances` has each one before and after it. */
function nodeWith({ chainId = 1, block, receipts = [], traces = null, balances }) {
  const number = Number(block.number);
  const blockAt = (at) =>
    at === number
      ? block
      : { number: toQuantity(at), hash: toBeHex(at, 32), timestamp: "0x1", transactions: [] };
  const methods = {
    eth_chainId: () => toQuantity(chainId),
    eth_blockNumber: () => toQuantity(number + 100),
    eth_getBlockByNumber: (at) => blockAt(at === "latest" ? number + 100 : Number(at)),
    eth_getLogs: () => [],
    eth_getCode: () => "0x",
    eth_getTransactionCount: () => "0x1",
    eth_getBalance(account, at) {
      if (Number(at) > number + 100) throw { code: -32000, message: "header not found" };
      return toQuantity(balances.get(account.toLowerCase())?.[Number(at) < number ? 0 : 1] ?? 0n);
    },
    eth_getTransactionReceipt: (hash) => receipts.find((each) => each.transactionHash === hash),
    ...(traces && { trace_block: () => traces }),
  };
  const request = async ({ method, params }) => {
    if (!methods[method]) throw { code: -32601, message: "method not found" };
    return methods[method](...params);
  };
  return {
    options: { provider: { request }, retries: 0 },
    period: { fromBlock: number, toBlock: number },
  };
}

/** The balances that a transaction changed, before and after. */
function changesOf({ stateDiff }) {
  return Object.entries(stateDiff)
    .filter(([, { balance }]) => balance !== "=")
    .map(([account, { balance }]) => ({
      account,
      before: BigInt(balance["*"]?.from ?? balance["-"] ?? 0),
      after: BigInt(balance["*"]?.to ?? balance["+"] ?? 0),
    }))
    .map((change) => ({ ...change, amount: change.after - change.before }));
}

/** A block, its receipts and its balances, as a recorded trace and its state diffs imply them. */
function rebuild(traces, replays, miner) {
  const balances = new Map();
  for (const { account, before, after } of replays.flatMap(changesOf)) {
    balances.set(account, [balances.get(account)?.[0] ?? before, after]);
  }
  // State diffs end with the last transaction.
  const rewards = traces.filter(({ type }) => type === "reward").map(({ action }) => action);
  for (const { author, value } of rewards) {
    const [before, after] = balances.get(author) ?? [0n, 0n];
    balances.set(author, [before, after + BigInt(value)]);
  }

  // What no account gained was burnt, and that is the base fee times the gas.
  const burns = replays.map((replay) => -sum(changesOf(replay)));
  const baseFee = burns.reduce(gcd);
  const receipts = replays.map((replay, index) => {
    const flows = replay.trace.map(({ action }) => ({ ...action, amount: BigInt(action.value) }));
    const [{ from }] = flows;
    const gain = sum(changesOf(replay).filter(({ account }) => account === miner));
    const tip = from === miner ? 0n : gain - sum(flows.filter(({ to }) => to === miner));
    const [fee, gasUsed] = [burns[index] + tip, baseFee === 0n ? 1n : burns[index] / baseFee];
    expect(fee % gasUsed).toBe(0n);
    const prices = { gasUsed: toQuantity(gasUsed), effectiveGasPrice: toQuantity(fee / gasUsed) };
    return { transactionHash: replay.transactionHash, from, amount: fee, ...prices };
  });
  const block = {
    number: toQuantity(traces[0].blockNumber),
    hash: traces[0].blockHash,
    timestamp: "0x1",
    miner,
    baseFeePerGas: toQuantity(baseFee),
    transactions: replays.map(({ transactionHash: hash, trace }) => ({
      ...trace[0].action,
      gas: "0x5208",
      hash,
    })),
    withdrawals: rewards
      .filter(({ rewardType }) => rewardType === "withdrawal")
      .map(({ author, value }) => ({ address: author, amount: toQuantity(BigInt(value) / GWEI) })),
  };
  return { block, receipts, traces, balances };
}

describe.skipIf(!folder)("Erigon's recorded replies (needs ONCHAIN_TEST_DATA)", () => {
  test.each([
    [1_000_004, "08", "06"],
    [2_000_046, "11", "09"],
    [2_000_330, "13", "11"],
    [17_073_192, "29", "38"],
  ])("in block %i, movements and fees give each account's state diff", async (_, trace, replay) => {
    const traces = recorded("mainnet/trace_block", trace);
    const replays = recorded("mainnet/trace_replayBlockTransactions", replay);
    // A block's builder pays its proposer in the last transaction.
    const miner =
      traces.find(({ action }) => action.rewardType === "block")?.action.author ??
      replays.at(-1).trace[0].action.from;
    const chain = rebuild(traces, replays, miner);
    const { options, period } = nodeWith(chain);
    const accounts = [...chain.balances.keys()];

    const { movements, notes } = await history(
      { account: accounts, token: "ETH", ...period },
      { ...options, limit: 10_000 },
    );
    const changeOf = (account) =>
      sum(movements.filter(({ to }) => to === getAddress(account))) -
      sum(movements.filter(({ from }) => from === getAddress(account))) -
      sum(chain.receipts.filter(({ from }) => from === account));
    expect(accounts.map((account) => [account, changeOf(account)])).toEqual(
      Array.from(chain.balances, ([account, [before, after]]) => [account, after - before]),
    );
    expect(notes).toEqual([]);

    for (const account of [miner, ...chain.receipts.slice(0, 5).map(({ from }) => from)]) {
      const { rows } = await statement(account, period, { ...options, tokens: ["ETH"] });
      expect(rows[0].unexplained.amount).toBe(0n);
    }
  });

  test("the withdrawals of Gnosis are no XDAI", async () => {
    const block = recorded("gnosis/eth_getBlockByNumber", "05");
    const { address } = block.withdrawals[0];
    const paid = sum(block.withdrawals.map(({ amount }) => ({ amount: BigInt(amount) * GWEI })));
    const movementsOn = async (chainId) => {
      // A change of the balance has the block read.
      const balances = new Map([[address, [0n, paid]]]);
      const { options, period } = nodeWith({ chainId, block, balances });
      return (await history({ to: address, ...period }, options)).movements;
    };
    expect(await movementsOn(100)).toEqual([]);
    expect(sum(await movementsOn(1))).toBe(paid);
  });

  test.each([
    ["as the receipt gives it", {}],
    ["where the receipt does not give it", { effectiveGasPrice: undefined }],
  ])("Arbitrum charges the base fee, not the 3 gwei offered, %s", async (_, change) => {
    const read = (method) => ["01", "02"].map((name) => recorded(`arb-sepolia/${method}`, name));
    const transactions = read("eth_getTransactionByHash");
    const receipts = read("eth_getTransactionReceipt").map((each) => ({ ...each, ...change }));
    const { from, blockNumber: number, blockHash: hash } = transactions[1];
    const fee = 46_484n * (GWEI / 10n);
    const block = { number, hash, timestamp: "0x1", baseFeePerGas: "0x5f5e100", transactions };
    const balances = new Map([[from, [fee, 0n]]]);
    const { options, period } = nodeWith({ chainId: 421614, block, receipts, balances });
    const { rows } = await statement(from, period, { ...options, tokens: ["ETH"] });
    expect(rows).toMatchObject([{ fees: { amount: fee }, unexplained: { amount: 0n } }]);
  });

  test("Polygon's state sync, which has no trace, is not taken for an unseen call", async () => {
    const sync = recorded("polygon-pos/eth_getTransactionByHash", "01");
    const receipts = [recorded("polygon-pos/eth_getTransactionReceipt", "01")];
    const { blockNumber: number, blockHash: hash } = sync;
    const account = toBeHex(0xabc, 20);
    const block = { number, hash, timestamp: "0x1", miner: ZeroAddress, transactions: [sync] };
    const balances = new Map([[account, [0n, 5n]]]);
    const { options, period } = nodeWith({ chainId: 137, block, receipts, traces: [], balances });
    expect((await history({ account, ...period }, options)).notes).toEqual([
      expect.stringContaining("nothing found explains"),
    ]);
  });
});
