import * as chains from "viem/chains";
import { expect, test } from "vitest";
import { coinOf } from "./coin.js";

// viem marks the coin of Celo's test chains with a prefix, which no unit's word can have.
const wordOf = (chain) => chain.nativeCurrency.symbol.replace(/^[AS]-/, "").toLowerCase();

test("each coin that is not ether is the one that viem lists for its chain", () => {
  const listed = Object.values(chains).filter(({ id }) => id !== undefined && coinOf(id) !== "ETH");
  const agrees = (id) =>
    listed.some((chain) => chain.id === id && wordOf(chain) === coinOf(id).toLowerCase());
  expect(listed.length).toBeGreaterThan(35);
  expect(
    listed
      .filter(({ id }) => !agrees(id))
      .map(({ id, nativeCurrency }) => [id, nativeCurrency.symbol]),
  ).toEqual([]);
});
