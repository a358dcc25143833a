import { rewrite, startDevnet, startProxy } from "@x/devnet";
import { JsonRpcProvider, toQuantity } from "ethers";
import * as viemChains from "viem/chains";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { isPrivateUrl } from "../src/amount/unlisted-coin.js";
import { balanceOf, parseAmount } from "../src/index.js";
import { openTokens } from "../src/toolkit.js";

const UNLISTED = 987_654_321_987;
const chain = await startDevnet({ chainId: UNLISTED });
afterAll(() => chain.stop());
const { address } = chain.accounts[0];

// Through a provider, nothing tells that the node is on this machine.
function providerAt(url) {
  const provider = new JsonRpcProvider(url, UNLISTED, { staticNetwork: true });
  onTestFinished(() => provider.destroy());
  return provider;
}

async function proxy(changes, settings) {
  const { url, stop } = await startProxy(chain.url, rewrite(changes), settings);
  onTestFinished(stop);
  return url;
}

const onChain = async (id) => ({ rpcUrl: await proxy({ eth_chainId: () => toQuantity(id) }) });

test("on Etherlink, an amount in ETH is refused, and one in XTZ is the coin", async () => {
  const options = await onChain(42793);
  await expect(parseAmount("1 ETH", options)).rejects.toMatchObject({ reason: "wrong_coin" });
  expect(await parseAmount("1 xtz", options)).toMatchObject({ text: "1 XTZ", amount: 10n ** 18n });
  expect((await parseAmount("1 ETH", { ...options, coin: "ETH" })).amount).toBe(10n ** 18n);
});

test("on each of viem's chains, one coin reads back from its text with viem's decimals", async () => {
  // Tempo has no coin, and its local chain shares an id with others.
  const chains = Object.values(viemChains).filter(({ id, name }) => id && !/^Tempo/.test(name));
  for (const { id, nativeCurrency } of chains) {
    const tokens = await openTokens({ provider: { request: async () => toQuantity(id) } });
    const one = tokens.amountOf({ token: null }, 10n ** BigInt(nativeCurrency.decimals));
    expect(one.text).toMatch(/^1 \S+$/);
    expect(await tokens.parse(one.text)).toEqual(one);
  }
});

test.each([
  ["names another client", { web3_clientVersion: () => "Geth/v1.16.0" }, {}],
  ["does not name its client", {}, { hide: ["web3_clientVersion"] }],
])("an unlisted chain whose node %s takes ETH only when told to", async (_, changes, settings) => {
  const rpcUrl = await proxy(changes, settings);
  const provider = providerAt(rpcUrl);
  await expect(parseAmount("1 ether", { provider })).rejects.toMatchObject({
    code: "invalid_amount",
    reason: "unknown_coin",
  });
  expect((await parseAmount("5 gwei", { provider })).amount).toBe(5n * 10n ** 9n);
  expect((await parseAmount("1 ETH", { provider, coin: "ETH" })).text).toBe("1 ETH");
  expect((await parseAmount("1 FOO", { provider, coin: "FOO" })).text).toBe("1 FOO");
  // At a private address, it is a private chain.
  expect((await parseAmount("1 ETH", { rpcUrl })).text).toBe("1 ETH");
});

test("anvil under an unlisted id takes ETH, wherever it runs", async () => {
  expect((await parseAmount("1 ETH", { provider: providerAt(chain.url) })).text).toBe("1 ETH");
});

test("a host is private only if the internet cannot reach it", () => {
  const privates = "localhost besu 127.0.0.1 10.1.2.3 172.31.0.1 192.168.0.9 [::1] node.internal";
  const publics = "example.com 10.example.com 172.32.0.1 192.0.2.1 [2001:db8::1] local.example.com";
  const isPrivate = (host) => isPrivateUrl(`http://${host}:8545`);
  expect(`${privates} ${publics}`.split(" ").filter(isPrivate)).toEqual(privates.split(" "));
});

test("Tempo's made-up balance of a coin is not shown", async () => {
  await expect(balanceOf(address, "USD", await onChain(4217))).rejects.toMatchObject({
    code: "not_a_token",
    message: expect.stringContaining("no coin"),
  });
});
