import { artifactOf, encodeCall } from "@x/devnet";
import { createTransport, isRevert, requestAll, requestAtBlock } from "@x/evm";
import {
  broadcastTransaction,
  encodeTransaction,
  prepareTransaction,
  sendTransaction,
  signTransaction,
  trySendTransaction,
  waitForReceipt,
} from "@x/signer";
import { fetchTransfers } from "@x/transfer";
import { computeAddress, getCreateAddress, Interface, id, ZeroAddress } from "ethers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { NODES, OWN_ROUTES, ROUTES } from "./nodes.js";

const COIN = artifactOf("erc20");
const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const FEES = { gasLimit: 300_000, maxFeePerGas: "50 gwei", maxPriorityFeePerGas: "1 gwei" };
const errors = new Interface(COIN.abi);
// Creation code that reverts with the bytes that follow it.
const revertWith = (data) => `0x6064600a5f3960645ffd${data.slice(2)}`;

describe.each(Object.entries(NODES))("%s", (name, start) => {
  let chain;
  let accounts = 0;
  beforeAll(async () => {
    chain = await start();
  });
  afterAll(() => chain.stop());

  const routes = { ...ROUTES, ...(name !== "anvil" && OWN_ROUTES) };
  describe.each(Object.entries(routes))("through %s", (_, route) => {
    let node;
    beforeAll(() => {
      node = route(chain);
    });
    afterAll(() => node.provider?.destroy?.());

    async function newSender() {
      const privateKey = id(`sender ${accounts++}`);
      const address = computeAddress(privateKey);
      await chain.rpc("hardhat_setBalance", [address, `0x${(10n ** 18n).toString(16)}`]);
      const options = { ...node, privateKey, chainId: 31337, nonce: "pending" };
      const send = async (to, data, more) =>
        waitForReceipt(await sendTransaction(to, data, { ...options, ...more }), node);
      const refusal = async (to, data, more) =>
        (await trySendTransaction(to, data, { ...options, ...more })).error;
      return { address, privateKey, options, send, refusal };
    }

    test("a token is deployed and paid, and its transfers are read back", async () => {
      const { address, send } = await newSender();
      const { contractAddress: token } = await send(null, COIN.bytecode);
      expect(token).toBe(getCreateAddress({ from: address, nonce: 0 }));
      await send(token, encodeCall(COIN, "mint", [address, 2n ** 200n]));
      const { blockHash } = await send(token, encodeCall(COIN, "transfer", [BOB, 7]));

      const mint = { token, from: ZeroAddress, to: address, amount: 2n ** 200n };
      const payment = { token, from: address, to: BOB, amount: 7n };
      expect(await fetchTransfers({ address: token, fromBlock: 0 }, node)).toMatchObject([
        mint,
        payment,
      ]);
      expect(await fetchTransfers({ blockHash }, node)).toMatchObject([payment]);
      expect(
        await fetchTransfers({ address: token, to: token, fromBlock: "earliest" }, node),
      ).toEqual([]);
    });

    test("ether arrives, and the receipt's fee is what the sender lost besides", async () => {
      const { address, send } = await newSender();
      const to = computeAddress(id(address));
      const { status, fee } = await send(to, "0x", { value: 5 });
      const calls = [to, address].map((each) => ({
        method: "eth_getBalance",
        params: [each, "latest"],
        read: BigInt,
      }));
      expect([status, await requestAll(createTransport(node), calls)]).toEqual([
        "success",
        [{ value: 5n }, { value: 10n ** 18n - 5n - fee }],
      ]);
    });

    test("a revert keeps its bytes and its reason", async () => {
      const { address, send, refusal } = await newSender();
      const { contractAddress: token } = await send(null, COIN.bytecode);
      expect(await refusal(token, encodeCall(COIN, "transfer", [BOB, 7]))).toMatchObject({
        code: "rejected",
        reason: "reverted",
        data: errors.encodeErrorResult("ERC20InsufficientBalance", [address, 0, 7]),
      });
      const data = errors.encodeErrorResult("Error", ["nonce too low"]);
      expect(await refusal(null, revertWith(data))).toMatchObject({
        reason: "reverted",
        revertReason: "nonce too low",
        data,
      });
    });

    test("a call that fails is its own answer, and no fault of the node", async () => {
      // They revert, meet an invalid opcode, and loop until the gas is gone.
      const calls = ["0x5f5ffd", "0xfe", "0x5b5f56"].map((data) => ({
        method: "eth_call",
        params: [{ data, gas: "0x10000" }, "latest"],
      }));
      const answers = await requestAll(createTransport(node), calls);
      expect(answers.map(({ failure }) => [failure.reason, isRevert(failure)])).toEqual(
        calls.map(() => ["refused", true]),
      );
    });

    test("a transaction that fails in its block was sent, and is no refusal", async () => {
      const { send } = await newSender();
      // One reverts, and the other meets an invalid opcode.
      for (const code of ["0x5f5ffd", "0xfe"]) {
        expect((await send(null, code, FEES)).status).toBe("reverted");
      }
    });

    test("refusals have their reasons", async () => {
      const { send, refusal } = await newSender();
      await send(BOB, "0x");
      const faults = {
        nonce_too_low: { nonce: 0, value: 1 },
        insufficient_funds: { value: "2 ether" },
        gas_too_low: { gasLimit: 20_000 },
        gas_too_high: { gasLimit: 900_000_000, maxFeePerGas: "1 gwei" },
        fee_too_low: { maxFeePerGas: 1, maxPriorityFeePerGas: 1 },
      };
      for (const [reason, fault] of Object.entries(faults)) {
        const error = await refusal(BOB, "0x", { ...FEES, ...fault });
        expect(error, error?.message).toMatchObject({ code: "rejected", reason });
      }
    });

    test("the same bytes are safe to broadcast again, in the pool and once mined", async () => {
      const { address, privateKey, refusal } = await newSender();
      const unsigned = await prepareTransaction(BOB, "0x", { ...node, ...FEES, from: address });
      const raw = encodeTransaction(signTransaction(unsigned, privateKey, 31337));
      await chain.rpc("evm_setAutomine", [false]);
      onTestFinished(() => chain.rpc("evm_setAutomine", [true]));
      const hash = await broadcastTransaction(raw, node);
      expect(await broadcastTransaction(raw, node)).toBe(hash);
      expect(await refusal(BOB, "0x", { ...FEES, nonce: 0, value: 1 })).toMatchObject({
        reason: "replacement_underpriced",
      });
      await chain.rpc("evm_mine");
      await chain.rpc("evm_setAutomine", [true]);
      expect(await broadcastTransaction(raw, node)).toBe(hash);
      expect(await chain.rpc("eth_getTransactionCount", [address, "latest"])).toBe("0x1");
    });

    test("a block that is yet to come, and a missing method, are told apart", async () => {
      const ask = (method, params) =>
        requestAtBlock(createTransport({ ...node, retries: 0 }), method, params).catch(
          ({ reason }) => reason,
        );
      expect([await ask("eth_getBalance", [BOB, "0xffff"]), await ask("eth_nothing", [])]).toEqual([
        "node_behind",
        "unsupported_method",
      ]);
    });
  });
});
