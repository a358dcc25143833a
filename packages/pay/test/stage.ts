import { randomBytes } from "node:crypto";
import { startDevnet } from "@x/devnet";
import { addressFromKey, encodeTransaction, signTransaction } from "@x/signer";
import { getAddress, toQuantity } from "ethers";
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from "vitest";

export { refusal } from "./clients.js";

export const ETHER = 10n ** 18n;
export const GWEI = 10n ** 9n;

export const newAddress = () => getAddress(`0x${randomBytes(20).toString("hex")}`);

/** The error that a promise rejects with. */
export const errorOf = (promise) =>
  promise.then(
    (value) => expect.unreachable(`It gave ${value?.status ?? value}.`),
    (error) => error,
  );

/**
 * One anvil for a test file. Each test gets a new journal, new payees, and a new sender with 10 ETH
 * and 1,000 USDC. A block is finalized when four more are on top of it.
 */
export function useStage(database, args = []) {
  const stage = {
    chain: undefined,
    usdc: undefined,
    sender: undefined,
    names: undefined,
    options: undefined,
    rpc: (method, params) => stage.chain.rpc(method, params),
    stopMining: () => stage.rpc("evm_setAutomine", [false]),
    async mine(blocks = 1) {
      for (let count = 0; count < blocks; count++) await stage.rpc("evm_mine");
    },
    async setBaseFee(wei) {
      await stage.rpc("anvil_setNextBlockBaseFeePerGas", [toQuantity(wei)]);
      await stage.mine();
    },
    /** Sets this process's clock so many seconds after the latest block's time, until the test ends. */
    async setClockAhead(seconds) {
      const { timestamp } = await stage.rpc("eth_getBlockByNumber", ["latest", false]);
      vi.useFakeTimers({ toFake: ["Date"], shouldAdvanceTime: true });
      vi.setSystemTime((Number(timestamp) + seconds) * 1000);
    },
    etherOf: async (address) => BigInt(await stage.rpc("eth_getBalance", [address, "latest"])),
    usdcOf: (address) => stage.usdc.read("balanceOf", [address]),
    minedCount: async () =>
      Number(await stage.rpc("eth_getTransactionCount", [stage.sender, "latest"])),
    transaction: (hash) => stage.rpc("eth_getTransactionByHash", [hash]),
    async feeOf(hash) {
      const { gasUsed, effectiveGasPrice } = await stage.rpc("eth_getTransactionReceipt", [hash]);
      return BigInt(gasUsed) * BigInt(effectiveGasPrice);
    },
    /** Deploys a token, names it and gives the sender 1,000 of it. */
    async token(name, kind, args) {
      const token = await stage.chain.deploy(kind, args);
      await token.send("mint", [stage.sender, 1000n * ETHER]);
      stage.names[name] = token.address;
      return token;
    },
    /** Sends from the sender's account, as another program with its key would. */
    sendForeign({ nonce, to = newAddress(), data = "0x", value = 1n, gasLimit = 100_000n }) {
      const { chainId, privateKey } = stage.options;
      const fees = { maxFeePerGas: 100n * GWEI, maxPriorityFeePerGas: 20n * GWEI };
      const unsigned = {
        type: 2,
        chainId,
        nonce,
        to,
        data,
        value,
        gasLimit,
        ...fees,
        accessList: [],
      };
      const raw = encodeTransaction(signTransaction(unsigned, privateKey, chainId));
      return stage.rpc("eth_sendRawTransaction", [raw]);
    },
    /** Asks the node, and throws its refusal as a provider would. */
    forward,
    /** The options, with a provider that may answer in place of the node. */
    through(handle) {
      const request = async ({ method, params = [] }) =>
        handle(method, params, () => forward(method, params));
      return { ...stage.options, rpcUrl: undefined, provider: { request }, retries: 0 };
    },
    policy: (limits, more) => ({
      chainId: stage.chain.chainId,
      payees: ["Bob", "Carol"],
      limits,
      ...more,
    }),
  };

  async function forward(method, params) {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const headers = { "content-type": "application/json" };
    const reply = await fetch(stage.chain.url, { method: "POST", headers, body });
    const { result, error } = await reply.json();
    if (error !== undefined) throw Object.assign(new Error(error.message), error);
    return result;
  }

  beforeAll(async () => {
    stage.chain = await startDevnet({ args: ["--slots-in-an-epoch", "2", ...args] });
    stage.usdc = await stage.chain.deploy("custom", ["USDC", 6]);
  });
  afterAll(() => Promise.all([stage.chain.stop(), database.close()]));

  afterEach(() => vi.useRealTimers());
  beforeEach(async () => {
    const privateKey = `0x${randomBytes(32).toString("hex")}`;
    stage.sender = addressFromKey(privateKey);
    await stage.rpc("anvil_dropAllTransactions");
    await stage.rpc("evm_setAutomine", [true]);
    await stage.rpc("anvil_setNextBlockBaseFeePerGas", [toQuantity(GWEI)]);
    await stage.rpc("anvil_setBalance", [stage.sender, toQuantity(10n * ETHER)]);
    await stage.usdc.send("mint", [stage.sender, 1000_000000n]);
    stage.names = { Bob: newAddress(), Carol: newAddress(), USDC: stage.usdc.address };
    stage.options = {
      privateKey,
      chainId: stage.chain.chainId,
      rpcUrl: stage.chain.url,
      names: stage.names,
      journal: await database.fresh(),
      pollInterval: 50,
      replaceAfter: 3_600_000,
    };
  });
  return stage;
}
