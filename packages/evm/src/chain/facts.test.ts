import * as viemChains from "viem/chains";
import { expect, test } from "vitest";
import { chainFacts } from "./facts.js";

const chains = Object.values(viemChains).filter(({ id }) => id !== undefined);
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
