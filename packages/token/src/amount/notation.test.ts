import { formatUnits, parseUnits } from "viem";
import { expect, test } from "vitest";
import { readNames } from "../names/read-names.js";
import { numberStyleOf, plainAmount, readNotation } from "./notation.js";
import { tryParseAmount } from "./parse-amount.js";
import { resolveAmount } from "./resolve-amount.js";
import { amountOf, kindOf, withAmount } from "./token-amount.js";

const TOKEN = "0x5FbDB2315678afecb367f032d93F642f64180aa3";

test.each([
  ["0.1 ETH", 10n ** 17n],
  ["0.1 ether", 10n ** 17n],
  [" 0.1\u00a0 eth ", 10n ** 17n],
  [".5 gwei", 500_000_000n],
  ["5 GWEI", 5_000_000_000n],
  ["7 wei", 7n],
  ["7.00 wei", 7n],
  ["7 units ETH", 7n],
  ["0 ETH", 0n],
  ["12,5 gwei", 12_500_000_000n],
  ["0,500 gwei", 500_000_000n],
  ["1234,567 gwei", 1_234_567_000_000n],
  ["1.500 gwei", 1_500_000_000n],
  ["1,234.50 gwei", 1_234_500_000_000n],
  ["1.234,50 gwei", 1_234_500_000_000n],
  ["1 234,50 gwei", 1_234_500_000_000n],
  ["1\u202f234 wei", 1234n],
  ["1'234.5 gwei", 1_234_500_000_000n],
  ["1,234,567 wei", 1_234_567n],
  ["1.234.567 wei", 1_234_567n],
  ["12,34,567 wei", 1_234_567n],
  [`${2n ** 256n - 1n} wei`, 2n ** 256n - 1n],
])("%s is %d wei", async (text, amount) => {
  expect(await tryParseAmount(text)).toMatchObject({ value: { amount, token: null } });
});

test.each([
  ["12.5", "no_unit"],
  ["12 units", "no_unit"],
  ["-1 ETH", "negative"],
  ["−1 ETH", "negative"],
  ["(1.00) ETH", "negative"],
  ["1,500 ETH", "ambiguous"],
  ["1,500 wei", "ambiguous"],
  ["0.5 wei", "too_many_decimals"],
  ["0.0000000000000000001 ETH", "too_many_decimals"],
  [`${2n ** 256n} wei`, "too_large"],
  ["1e18 wei", "malformed"],
  ["0x10 wei", "malformed"],
  ["1. ETH", "malformed"],
  ["1,23,4 ETH", "malformed"],
  ["1.2.3 ETH", "malformed"],
  ["1 2 ETH", "malformed"],
  ["1,234.567,8 ETH", "malformed"],
  ["１ ETH", "malformed"],
  ["ETH", "malformed"],
  ["", "malformed"],
  [1.5, "malformed"],
  ["ETH #1", "wrong_form"],
  ["5 units gwei", "wrong_form"],
  ["DEED #-1", "token_id"],
  ["DEED #", "token_id"],
])("%j is refused as %s", async (text, reason) => {
  expect(await tryParseAmount(text)).toMatchObject({ error: { code: "invalid_amount", reason } });
});

test("a number with two readings is told how to write each", async () => {
  expect((await tryParseAmount("1,500 ETH")).error.message).toContain("1500 or 1.50.");
  expect((await tryParseAmount("1,234 ETH")).error.message).toContain("1234 or 1.2340.");
});

test("where the coin is not ether, ETH is refused", async () => {
  const options = { coin: "POL" };
  expect((await tryParseAmount("2 pol", options)).value).toEqual({
    text: "2 POL",
    token: null,
    tokenId: null,
    amount: 2n * 10n ** 18n,
    symbol: "POL",
    decimals: 18,
  });
  for (const text of ["2 ETH", "2 ether"]) {
    expect((await tryParseAmount(text, options)).error.reason).toBe("wrong_coin");
  }
});

test("a token needs a node, and a misplaced key is not repeated", async () => {
  expect((await tryParseAmount(`1 ${TOKEN}`)).error.code).toBe("missing_option");
  const key = "ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
  for (const text of [key, `1 ${key}`, `1 0x${key}`, `1 X #${key}`]) {
    expect((await tryParseAmount(text)).error.message).not.toContain(key.slice(0, 12));
  }
});

test.each([
  [["1.500", "2"], false, "1.500 USDC"],
  [["1.500", "1,234.50"], false, "1.500 USDC"],
  [["1.500", "2"], true, null],
  [["1.500", "12,5 USDC"], false, null],
  [["1.500", "1.234,50"], false, null],
  [["1,500", "12,5"], true, null],
  [["1.5", "12,5"], true, "1.5 USDC"],
  [["0.500", "12,5"], true, "0.500 USDC"],
  [["1.234,5"], true, "1234.5 USDC"],
])("the first of the cells %j, semicolons %s, reads as %s", (cells, hasSemicolons, plain) => {
  const read = () => plainAmount(`${cells[0]} USDC`, numberStyleOf(cells, hasSemicolons));
  if (plain === null) expect(read).toThrow("two readings");
  else expect(read()).toBe(plain);
});

test("every amount's text reads back, and agrees with viem", async () => {
  let seed = 12n;
  const random = (bits) => {
    seed = (seed * 6364136223846793005n ** 5n + 1442695040888963407n) % 2n ** 320n;
    return seed >> BigInt(320 - bits);
  };
  const labels = ["USDC", "1INCH", "USD Coin", "0xBTC", "$MONG", "USDC.e", null];
  for (let round = 0; round < 3000; round++) {
    const label = labels[round % labels.length];
    const names = readNames(label === null ? {} : { [label]: TOKEN });
    const standard = ["erc20", "erc20", "erc721", "erc1155"][Number(random(2))];
    const facts = { standard, symbol: "X", decimals: random(3) ? Number(random(8)) : null };
    const tokenId = standard !== "erc20" && random(2) ? random(256) : null;
    const bits = standard === "erc721" && tokenId !== null ? 1 : Number(random(8)) + 1;
    const asset = { token: TOKEN, tokenId };
    const made = amountOf(names, asset, random(bits), facts);

    expect(await resolveAmount(readNotation(made.text), names, async () => facts)).toEqual(made);
    expect(withAmount(amountOf(names, asset, 1n, facts), made.amount)).toEqual(made);
    if (kindOf(made) !== "erc20" || made.decimals === null) continue;
    const number = formatUnits(made.amount, made.decimals);
    expect(made.text).toBe(`${number} ${label ?? TOKEN}`);
    expect(parseUnits(number, made.decimals)).toBe(made.amount);
  }
});
