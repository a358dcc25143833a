import * as viemChains from "viem/chains";
import { expect, test } from "vitest";
import { chainIdOfName } from "./names.js";

test("a name in viem's list gives that chain's id, or none", () => {
  const known = Object.values(viemChains).filter(({ name }) => name && chainIdOfName(name));
  expect(new Set(known.map(({ id }) => id)).size).toBeGreaterThanOrEqual(56);
  expect(
    known.filter(({ id, name }) => chainIdOfName(name) !== id).map(({ name }) => name),
  ).toEqual([]);
});

test.each([
  ["Ethereum Mainnet", 1],
  ["base-sepolia", 84532],
  ["Gnosis Chain", 100],
  ["BSC", 56],
  ["Base Testnet", null],
  ["Solana", null],
  ["chain", null],
  ["", null],
])("%j is chain %s", (name, id) => {
  expect(chainIdOfName(name)).toBe(id);
});
