import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@x/devnet";
import { createTransport } from "@x/evm";
import { dataLength, Transaction, Wallet } from "ethers";
import { afterEach, beforeAll, expect, test } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { rejectionOf, TO } from "../../test/support.js";
import { buildTransaction, prepareTransaction, sendTransaction } from "../index.js";
import { askDataFee, feeOfReceipt, readReceipt } from "../toolkit.js";

const { chain, newSender, proxy } = useChain();
const transaction = buildTransaction(TO, "0xabcdef", { nonce: 0, chainId: 31337 });
const size = BigInt(dataLength(Transaction.from(transaction).unsignedSerialized));
const ask = (rpcUrl = chain.url) =>
  askDataFee(createTransport({ rpcUrl, retries: 0 }), transaction);

const oracles = { None: "0x" };
const OP = "0x420000000000000000000000000000000000000F";
const SCROLL = "0x5300000000000000000000000000000000000002";
const MORPH = "0x530000000000000000000000000000000000000F";
const install = (name, address = OP) => chain.rpc("anvil_setCode", [address, oracles[name]]);
afterEach(() => Promise.all([OP, SCROLL, MORPH].map((address) => install("None", address))));

beforeAll(async () => {
  const artifacts = compile(`// SPDX-License-Identifier: MIT
    pragma solidity ^0.8.0;
    contract Fjord {
      function getL1Fee(bytes memory data) external pure returns (uint256) {
        require(data[0] == 0x02 && data[data.length - 1] == 0xc0);
        return data.length * 1e9;
      }
    }
    contract Isthmus is Fjord {
      function getOperatorFee(uint256 gas) external pure returns (uint256) { return gas * 2; }
    }
    contract Mantle is Isthmus {
      uint256 public constant tokenRatio = 3000;
    }
    contract Scroll {
      function getL1Fee(bytes memory data) external pure returns (uint256) { return data.length * 1e9; }
    }
    contract Router {}`);
  for (const [name, artifact] of Object.entries(artifacts)) {
    const { address } = await chain.deploy(artifact);
    oracles[name] = await chain.rpc("eth_getCode", [address, "latest"]);
  }
});

test.each([
  ["None", 0n],
  ["Fjord", size * 10n ** 9n],
  ["Isthmus", size * 10n ** 9n + 200_000n],
])("the oracle %s gives %o", async (name, fee) => {
  await install(name);
  expect(await ask()).toBe(fee);
});

test.each([
  ["Scroll", { [SCROLL]: "Scroll" }],
  ["Morph", { [MORPH]: "Scroll", [SCROLL]: "Router" }],
])("%s prices the signed bytes", async (_, contracts) => {
  for (const [address, name] of Object.entries(contracts)) await install(name, address);
  const signed = await new Wallet(chain.accounts[0].privateKey).signTransaction(transaction);
  expect(await ask()).toBe(BigInt(dataLength(signed)) * 10n ** 9n);
});

test("Mantle's oracle prices the data in ether, and the operator's fee in the coin", async () => {
  await install("Mantle");
  const node = createTransport({ rpcUrl: chain.url });
  expect(await askDataFee(node, { ...transaction, chainId: 5000 })).toBe(
    size * 10n ** 9n * 3000n + 200_000n,
  );
});

test("an oracle that fails is an error, and never a fee of 0", async () => {
  await install("Router", SCROLL);
  expect((await rejectionOf(ask())).code).toBe("rpc_error");
});

test("Metis has its data fee in the gas, though it has an oracle and receipts name the fee", async () => {
  await install("Fjord");
  const node = createTransport({ rpcUrl: chain.url });
  expect(await askDataFee(node, { ...transaction, chainId: 1088 })).toBe(0n);
  expect(feeOfReceipt({ ...gas, l1Fee: "0x7" }, 1088)).toBe(300_000n);
});

test("a refused call is 0 only where there is no oracle", async () => {
  const { url } = await proxy({ eth_call: () => refuse("no") });
  await install("None");
  expect(await ask(url)).toBe(0n);
  await install("Fjord");
  expect((await rejectionOf(ask(url))).code).toBe("rpc_error");
});

test("the advice for insufficient funds names the data fee", async () => {
  await install("Fjord");
  const { url, paramsOf } = await proxy({
    eth_sendRawTransaction: () => refuse("insufficient funds for gas * price + value"),
  });
  const { options } = await newSender();
  const error = await rejectionOf(sendTransaction(TO, "0x", { ...options, rpcUrl: url }));
  const { unsignedSerialized } = Transaction.from(paramsOf("eth_sendRawTransaction")[0]);
  const dataFee = `${dataLength(unsignedSerialized)}000000000`;
  expect(error).toMatchObject({ reason: "insufficient_funds", dataFee });
  expect(error.message).toMatch(new RegExp(`data fee.*${dataFee} wei`));
});

const gas = { type: "0x2", gasUsed: "0x186a0", effectiveGasPrice: "0x3" };
const operator = { l1Fee: "0x7", operatorFeeScalar: "0x14", operatorFeeConstant: "0x5" };

test.each([
  ["gas alone", {}, 300_000n],
  ["a data fee", { l1Fee: "0x7" }, 300_007n],
  ["Isthmus's operator fee", operator, 300_000n + 7n + 2n + 5n],
  [
    "Jovian's operator fee",
    { ...operator, daFootprintGasScalar: "0x190", blobGasUsed: "0x9c40" },
    300_000n + 7n + 200_000_000n + 5n,
  ],
  ["Mantle's data fee inside the gas", { l1Fee: "0x7", tokenRatio: "0xbb8" }, 300_000n],
  [
    "Mantle's fees after Arsia",
    { ...operator, tokenRatio: "0xbb8" },
    300_000n + 7n + 200_000_000n + 5n,
  ],
  ["Morph's fee in ether", { l1Fee: "0x7", feeTokenID: "0x0" }, 300_007n],
  ["Morph's fee in a token", { l1Fee: "0x7", feeTokenID: "0x1" }, 0n],
  ["blobs", { type: "0x3", blobGasUsed: "0x20000", blobGasPrice: "0x2" }, 562_144n],
  ["no price", { effectiveGasPrice: undefined }, null],
  ["no price of blobs", { type: "0x3", blobGasUsed: "0x20000" }, null],
  ["an unreadable data fee", { l1Fee: "soon" }, null],
])("a receipt with %s gives its whole fee, or null", (_, fields, fee) => {
  expect(feeOfReceipt({ ...gas, ...fields })).toBe(fee);
});

const folder = process.env.ONCHAIN_TEST_DATA;

test.skipIf(!folder).each([
  ["Arbitrum's own transaction", "arb-sepolia", "01", 0n],
  // It offered a tip of 3 gwei, and paid the base fee of 0.1. Its gas has the data's share in it.
  ["an approval on Arbitrum", "arb-sepolia", "02", 46_484n * 100_000_000n],
  ["Polygon's state sync", "polygon-pos", "01", 0n],
])("the recorded receipt of %s has its fee (needs ONCHAIN_TEST_DATA)", (_, name, number, fee) => {
  const path = join(folder, "erigon", name, `eth_getTransactionReceipt/test_${number}.json`);
  const { result } = JSON.parse(readFileSync(path, "utf8"))[0].response;
  expect(readReceipt(result, result.transactionHash)).toMatchObject({ fee, dataFee: null });
});

test.each([
  [31337, 60_000n],
  [143, 55_000n],
])("on chain %i an estimate of 50,000 gas gets the limit %o", async (chainId, gasLimit) => {
  const { url } = await proxy({
    eth_chainId: () => ({ result: `0x${chainId.toString(16)}` }),
    eth_estimateGas: () => ({ result: "0xc350" }),
  });
  const from = chain.accounts[0].address;
  expect(await prepareTransaction(TO, "0xabcdef", { from, rpcUrl: url })).toMatchObject({
    gasLimit,
  });
});
