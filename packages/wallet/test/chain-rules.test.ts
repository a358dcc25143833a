import { rewrite, startDevnet, startProxy } from "@x/devnet";
import { Signature, toQuantity } from "ethers";
import { expect, onTestFinished, test } from "vitest";
import { feeOf } from "../src/ether/fee.js";
import { holdings } from "../src/index.js";

test("holdings leave out the made-up balance of Tempo's coin", async () => {
  const chain = await startDevnet();
  onTestFinished(() => chain.stop());
  const { address } = chain.accounts[0];
  await (await chain.deploy("custom", ["USDC", 6])).send("mint", [address, 1n]);
  const tempo = await startProxy(chain.url, rewrite({ eth_chainId: () => toQuantity(4217) }));
  onTestFinished(tempo.stop);
  const held = await holdings(address, { rpcUrl: tempo.url });
  expect(held.map(({ symbol }) => symbol)).toEqual(["USDC"]);
});

test.each([
  ["Metis", 1088, 200n],
  ["Optimism", 10, 207n],
])("a legacy transaction's fee on %s counts its data once", (_, chainId, fee) => {
  for (const parity of [27, 28]) {
    const v = toQuantity(Signature.getChainIdV(chainId, parity));
    expect(feeOf({ gasUsed: "0x64", l1Fee: "0x7" }, { gasPrice: "0x2", v })).toBe(fee);
  }
});
