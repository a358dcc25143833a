import { JsonRpcProvider, toQuantity, Wallet } from "ethers";
import { createPublicClient, http } from "viem";
import { describe, expect, onTestFinished, test } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { KEY, rejectionOf, TO, word } from "../../test/support.js";
import {
  broadcastTransaction,
  bumpFees,
  encodeTransaction,
  prepareTransaction,
  sendTransaction,
  signTransaction,
} from "../index.js";
import { nativeKey } from "../native.js";

const { chain, newSender, proxy, mined, stopMining } = useChain();
const onChain = (hash) => chain.rpc("eth_getTransactionByHash", [hash]);
const result = (value) => () => ({ result: toQuantity(value) });

test("a plain payment arrives, with exactly 21,000 gas", async () => {
  const [sender, recipient] = [await newSender(), await newSender(0n)];
  const hash = await sendTransaction(recipient.address, "0x", {
    ...sender.options,
    value: "1.5 ether",
  });
  await mined(hash);
  expect(BigInt(await chain.rpc("eth_getBalance", [recipient.address, "latest"]))).toBe(
    15n * 10n ** 17n,
  );
  expect(await onChain(hash)).toMatchObject({
    gas: "0x5208",
    type: "0x2",
    from: sender.address.toLowerCase(),
  });
});

test("null creates a contract, and a token call moves tokens", async () => {
  const { address, options } = await newSender();
  const coin = await chain.deploy("erc20");
  const creation = await mined(await sendTransaction(null, "0x60016000f3", options));
  expect(await chain.rpc("eth_getCode", [creation.contractAddress, "latest"])).toBe("0x00");
  const privateKey = nativeKey(options.privateKey);
  await mined(
    await sendTransaction(coin.address, coin.encode("mint", [address, 7]), {
      ...options,
      privateKey,
      nonce: "pending",
    }),
  );
  expect(await coin.read("balanceOf", [address])).toBe(7n);
});

test("concurrent sends all arrive when the caller numbers them", async () => {
  const { address, options } = await newSender();
  const hashes = await Promise.all(
    [0, 1, 2, 3, 4].map((nonce) => sendTransaction(TO, "0x", { ...options, nonce, value: 1 })),
  );
  // anvil can leave in its pool a transaction that came before its predecessor.
  await chain.rpc("evm_mine");
  await Promise.all(hashes.map(mined));
  expect(await chain.rpc("eth_getTransactionCount", [address, "latest"])).toBe("0x5");
});

test.each([
  ["ethers", () => new JsonRpcProvider(chain.url)],
  ["viem", () => createPublicClient({ transport: http(chain.url) })],
])("sends in quick succession through %s get fresh nonces", async (_, connect) => {
  const provider = connect();
  onTestFinished(() => provider.destroy?.());
  const options = { ...(await newSender()).options, rpcUrl: undefined, provider };
  await stopMining();
  for (const nonce of ["0x0", "0x1", "0x2"]) {
    const hash = await sendTransaction(TO, "0x", { ...options, nonce: "pending" });
    expect(await onChain(hash)).toMatchObject({ nonce });
  }
  const error = await rejectionOf(sendTransaction(TO, "0x", { ...options, nonce: 3, gasLimit: 1 }));
  expect(error).toMatchObject({ code: "rejected", reason: "gas_too_low" });
});

test("a node on another chain stops the send before anything is signed", async () => {
  const { url, calls } = await proxy({});
  let signatures = 0;
  const { publicKey, sign } = nativeKey(KEY);
  const privateKey = { publicKey, sign: (digest) => ++signatures && sign(digest) };
  const error = await rejectionOf(
    sendTransaction(TO, "0x", { privateKey, nonce: 0, chainId: 1, rpcUrl: url }),
  );
  expect(error).toMatchObject({ code: "sign_error", reason: "chain_mismatch" });
  expect([signatures, calls.map(({ method }) => method)]).toEqual([0, ["eth_chainId"]]);
});

test("a key object that signs as another account is stopped before the broadcast", async () => {
  const { url, paramsOf } = await proxy({});
  const privateKey = { publicKey: nativeKey(KEY).publicKey, sign: nativeKey(word(9)).sign };
  const error = await rejectionOf(
    sendTransaction(TO, "0x", { privateKey, nonce: 0, chainId: 31337, rpcUrl: url }),
  );
  expect([error.reason, paramsOf("eth_sendRawTransaction")]).toEqual(["sender_mismatch", []]);
});

test.each([
  [{ privateKey: undefined }, "missing_option"],
  [{ nonce: undefined }, "missing_option"],
  [{ chainId: undefined }, "missing_option"],
  [{ rpcUrl: undefined }, "missing_option"],
  [{ privateKey: "0x12" }, "invalid_private_key"],
  [{ nonce: "latest" }, "invalid_option"],
  [{ gasPrice: 1 }, "invalid_option"],
  [{ maxFeePerGas: 1, maxPriorityFeePerGas: 2 }, "invalid_option"],
])("options with %o are refused before any request", async (change, code) => {
  const { url, calls } = await proxy({});
  const options = { privateKey: KEY, nonce: 0, chainId: 31337, rpcUrl: url, ...change };
  expect((await rejectionOf(sendTransaction(TO, "0x", options))).code).toBe(code);
  expect(calls).toEqual([]);
});

test.each([
  [{ value: "101 ether" }, "insufficient_funds"],
  [{ gasLimit: 20_999 }, "gas_too_low"],
  [{ gasLimit: 10n ** 9n }, "gas_too_high"],
  [{ maxFeePerGas: 1 }, "fee_too_low"],
])("anvil's refusal of %o is %s", async (change, reason) => {
  const { options } = await newSender();
  const error = await rejectionOf(sendTransaction(TO, "0x", { ...options, ...change }));
  expect(error).toMatchObject({ code: "rejected", reason });
});

test("a pending transaction is replaced only with bumpFees", async () => {
  const { address, options } = await newSender();
  const node = { rpcUrl: chain.url };
  const send = (unsigned) =>
    broadcastTransaction(
      encodeTransaction(signTransaction(unsigned, options.privateKey, 31337)),
      node,
    );
  await stopMining();
  const stuck = await prepareTransaction(TO, "0x", { ...node, from: address });
  await send(stuck);
  expect((await rejectionOf(send({ ...stuck, value: 1n }))).reason).toBe("replacement_underpriced");
  const hash = await send(bumpFees(stuck));
  await chain.rpc("evm_mine");
  expect((await mined(hash)).status).toBe("0x1");
});

describe("what is asked of the node", () => {
  const head = (fields) => () => ({ result: { gasLimit: toQuantity(30_000_000), ...fields } });
  async function prepare(handlers, options = {}, calldata = "0x") {
    const { url } = await proxy(handlers);
    return prepareTransaction(TO, calldata, {
      from: (await newSender()).address,
      rpcUrl: url,
      ...options,
    });
  }

  test("nothing but the chain id, when all is given", async () => {
    const { url, calls } = await proxy({});
    const given = { nonce: 4, gasLimit: 5n, maxFeePerGas: 7n, maxPriorityFeePerGas: 6n };
    expect(await prepareTransaction(TO, "0x", { ...given, from: TO, rpcUrl: url })).toStrictEqual({
      ...given,
      type: 2,
      chainId: 31337,
      to: TO,
      value: 0n,
      data: "0x",
      accessList: [],
    });
    expect(calls.map(({ method }) => method)).toEqual(["eth_chainId"]);
  });

  test.each([
    ["0x01", 50_000, 60_000n],
    ["0x", 21_000, 21_000n],
    ["0x", 25_000, 30_000n],
    ["0x01", 16_000_000, 16_777_216n],
    ["0x01", 29_000_000, 30_000_000n],
  ])("calldata %s estimated at %i gets %o gas", async (calldata, estimate, gasLimit) => {
    const handlers = {
      eth_estimateGas: result(estimate),
      eth_getBlockByNumber: head({ baseFeePerGas: "0x1" }),
    };
    expect((await prepare(handlers, {}, calldata)).gasLimit).toBe(gasLimit);
  });

  test("the estimate counts the access list", async () => {
    const accessList = [{ address: TO, storageKeys: [word(1)] }];
    // EIP-2930 charges 2,400 an address and 1,900 a slot.
    expect((await prepare({}, { accessList })).gasLimit).toBe(
      ((21_000n + 2400n + 1900n) * 6n) / 5n,
    );
  });

  test.each([
    [{}, 207n, 7n],
    [{ maxPriorityFeePerGas: 500 }, 700n, 500n],
    [{ maxFeePerGas: 150 }, 150n, 7n],
    [{ maxFeePerGas: 3 }, 3n, 3n],
  ])(
    "with a base fee of 100 and a tip of 7, %o gives %o and %o",
    async (given, maxFeePerGas, maxPriorityFeePerGas) => {
      const handlers = {
        eth_maxPriorityFeePerGas: result(7),
        eth_getBlockByNumber: head({ baseFeePerGas: "0x64" }),
      };
      expect(await prepare(handlers, given)).toMatchObject({ maxFeePerGas, maxPriorityFeePerGas });
    },
  );

  test("a node without eth_maxPriorityFeePerGas gives its tip by eth_gasPrice", async () => {
    const prepared = await prepare({
      eth_maxPriorityFeePerGas: () => refuse("Method not found", { code: -32601 }),
      eth_gasPrice: result(130),
      eth_getBlockByNumber: head({ baseFeePerGas: "0x64" }),
    });
    expect(prepared).toMatchObject({ maxFeePerGas: 230n, maxPriorityFeePerGas: 30n });
  });

  test.each([
    [{ eth_getBlockByNumber: head({}) }, "no_base_fee"],
    [{ eth_estimateGas: result(0) }, "bad_reply"],
    [{ eth_getTransactionCount: () => ({ result: "soon" }) }, "bad_reply"],
    [{ eth_estimateGas: () => ({ status: 502, body: "<html>" }) }, "server_error"],
  ])("an unusable answer is an error, never a guess (%#)", async (handlers, reason) => {
    expect(await rejectionOf(prepare(handlers, { retries: 0 }))).toMatchObject({
      code: "rpc_error",
      reason,
    });
  });
});

test("the habits of ethers get an error that says what to pass", async () => {
  const { options } = await newSender();
  await expect(sendTransaction({ to: TO, value: 1n })).rejects.toThrow("Pass three arguments");
  const wallet = new Wallet(options.privateKey);
  const send = (privateKey) => sendTransaction(TO, "0x", { ...options, privateKey });
  await expect(send(wallet)).rejects.toThrow("pass its signingKey");
  await mined(await send(wallet.signingKey));
});
