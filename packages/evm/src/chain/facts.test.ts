import * as viemChains from "viem/chains";
import { expect, test } from "vitest";
import { chainFacts } from "./facts.js";

const chains = Object.values(viemChains).filter(({ id }) => id !== undefined);
const byName = new Map(Object.entries(viemChains));
// viem marks the coin of Celo's test chains with a prefix that the chains themselves do not use.
const symbolOf = ({ nativeCurrency }) => nativeCurrency.symbol.replace(/^[AS]-/, "").toLowerCase();

test("every chain that viem lists has viem's coin, and a shared id has a mainnet's", () => {
  const wrong = chains.filter(({ id }) => {
    const sharing = chains.filter((chain) => chain.id === id);
    const mainnets = sharing.filter(({ testnet }) => !testnet);
    const symbols = (mainnets.length > 0 ? mainnets : sharing).map(symbolOf);
    return !symbols.includes(chainFacts(id).coin?.toLowerCase());
  });
  expect(chains.length).toBeGreaterThan(700);
  expect(wrong.map(({ id, nativeCurrency }) => [id, nativeCurrency.symbol])).toEqual([]);
});

test.each([
  [1337, "ETH"],
  [31337, "ETH"],
  [8217, "KAIA"],
  [42793, "XTZ"],
  [987_654_321_987, null],
])("the coin of chain %i is %s", (chainId, coin) => {
  expect(chainFacts(chainId).coin).toBe(coin);
});

test("a coin has viem's decimals, and only Tempo has none", () => {
  const isTempo = ({ name }) => name.startsWith("Tempo");
  const coins = chains.filter((chain) => !isTempo(chain));
  const decimals = coins.map(({ id }) => [id, chainFacts(id).coinDecimals]);
  expect(decimals).toEqual(coins.map(({ id, nativeCurrency }) => [id, nativeCurrency.decimals]));
  const coinless = chains.filter(({ id }) => !chainFacts(id).hasCoin);
  expect(coinless).toEqual(chains.filter((chain) => isTempo(chain) && chain.id !== 1337));
});

test.each([
  [{ chargesGasLimit: true, reserveBalance: 10n ** 19n }, "monad monadTestnet"],
  [{ ignoresTips: true }, "arbitrum arbitrumNova arbitrumSepolia zksync zksyncSepoliaTestnet"],
  [{ ignoresTips: true }, "abstract abstractTestnet lens cronoszkEVM sophon"],
  [{ dataFeeInEther: true }, "mantle mantleSepoliaTestnet"],
  [{ dataFeeInGas: true }, "metis metisSepolia"],
  [{ withdrawalToken: expect.any(String) }, "gnosis gnosisChiado"],
  [{ coinToken: { scale: 10n ** 12n } }, "arc arcTestnet stable stableTestnet"],
  [{ coinToken: { scale: 1n } }, "moonbeam moonriver moonbaseAlpha moonbeamDev celo celoSepolia"],
  [{ coinToken: { scale: 1n } }, "metis metisSepolia mantle mantleSepoliaTestnet"],
  [{ coinToken: undefined, chargesGasLimit: false, ignoresTips: false }, "mainnet base anvil"],
])("%o holds under viem's ids of %s", (rules, names) => {
  for (const name of names.split(" ")) expect(chainFacts(byName.get(name).id)).toMatchObject(rules);
});
