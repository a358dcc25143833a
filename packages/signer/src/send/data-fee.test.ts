import { compile } from "@x/devnet";
import { createTransport } from "@x/evm";
import { dataLength, Transaction } from "ethers";
import { beforeAll, expect, test } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { rejectionOf, TO } from "../../test/support.js";
import { buildTransaction, sendTransaction } from "../index.js";
import { askDataFee, feeOfReceipt } from "../toolkit.js";

const { chain, newSender, proxy } = useChain();
const transaction = buildTransaction(TO, "0xabcdef", { nonce: 0, chainId: 31337 });
const size = BigInt(dataLength(Transaction.from(transaction).unsignedSerialized));
const ask = (rpcUrl = chain.url) =>
  askDataFee(createTransport({ rpcUrl, retries: 0 }), transaction);

const oracles = { None: "0x" };
const install = (name) =>
  chain.rpc("anvil_setCode", ["0x420000000000000000000000000000000000000F", oracles[name]]);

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
    }`);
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
  ["blobs", { type: "0x3", blobGasUsed: "0x20000", blobGasPrice: "0x2" }, 562_144n],
  ["no price", { effectiveGasPrice: undefined }, null],
  ["no price of blobs", { type: "0x3", blobGasUsed: "0x20000" }, null],
  ["an unreadable data fee", { l1Fee: "soon" }, null],
])("a receipt with %s gives its whole fee, or null", (_, fields, fee) => {
  expect(feeOfReceipt({ ...gas, ...fields })).toBe(fee);
});
