import { expect, test } from "vitest";
import { readNames } from "./read-names.js";

const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const USDC = "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48";
const [ONE, OTHER, STRANGER] = ["11", "22", "33"].map((byte) => `0x${byte.repeat(20)}`);
const names = readNames({ "Bob Smith": BOB.toLowerCase(), Bobby: BOB, USDC, DAI: [ONE, OTHER] });

const thrownBy = (work) => {
  try {
    return work();
  } catch (error) {
    return error.toJSON();
  }
};

test("a name is found in any letter case, and an address by its first name", () => {
  expect(names.addressOf(" bob  SMITH", "payee")).toBe(BOB);
  expect(names.addressOf(BOB.toLowerCase(), "payee")).toBe(BOB);
  expect([BOB, STRANGER].map((address) => names.label(address))).toEqual(["Bob Smith", STRANGER]);
  expect(names.assetOf("usdc #0x10", "token")).toEqual({ token: USDC, tokenId: 16n });
  expect(names.assetOf("Ether", "token")).toEqual({ token: null, tokenId: null });
});

test.each([
  ["USDT", { code: "unknown_name", message: expect.stringContaining('Did you mean "USDC"') }],
  ["constructor", { code: "unknown_name" }],
  ["__proto__", { code: "unknown_name" }],
  ["dai", { code: "unknown_name", reason: "ambiguous", message: expect.stringContaining(OTHER) }],
  [BOB.replace("C5", "c5"), { code: "invalid_address", reason: "bad_checksum" }],
  [BOB.slice(0, -1), { code: "invalid_address", reason: "malformed" }],
  [BOB.slice(2), { code: "invalid_address" }],
  ["", { code: "invalid_address" }],
  [undefined, { code: "invalid_address" }],
])("%j is refused when used", (value, error) => {
  expect(thrownBy(() => names.addressOf(value, "payee"))).toMatchObject(error);
});

test("a shared name never labels an address, even if it is shared only by letter case", () => {
  expect(names.label(ONE)).toBe(ONE);
  const twice = readNames({ Dai: ONE, DAI: OTHER, Bob: BOB, BOB });
  expect(thrownBy(() => twice.addressOf("DAI", "token")).reason).toBe("ambiguous");
  expect(twice.addressOf("bob", "payee")).toBe(BOB);
});

test.each([
  ...["ETH", "Ether", "gwei", "WEI", "units", "", " ", "7", "3 Arrows", "of USDC", "A #1"].map(
    (name) => [{ [name]: BOB }],
  ),
  [{ "Bo\u200bb": BOB }],
  [{ "-5 X": BOB }],
  [{ Of: BOB }],
  [{ [USDC]: BOB }],
  [{ Bob: "Carol" }],
  [{ Bob: [] }],
  [{ Bob: null }],
  [new Map([["Bob", BOB]])],
  [[BOB]],
  ["names.json"],
])("the names %j are refused", (given) => {
  expect(thrownBy(() => readNames(given))).toMatchObject({
    code: "invalid_option",
    option: "names",
  });
});

test("the coin is the chain's unless it is given, and its word is no name", () => {
  expect([1, 137, 56, 31337].map((id) => readNames({}, undefined, id).coin)).toEqual([
    "ETH",
    "POL",
    "BNB",
    "ETH",
  ]);
  expect(readNames({}, "MATIC", 137).coin).toBe("MATIC");
  expect(thrownBy(() => readNames({ pol: BOB }, undefined, 137)).option).toBe("names");
  expect(thrownBy(() => readNames({}, "gwei")).option).toBe("coin");
});

test.each([
  "USDC",
  "usdc",
  "USDС",
  "ՍЅDС",
  "ꓴꓢꓓꓚ",
  "ＵＳＤＣ",
  "𝐔𝐒𝐃𝐂",
  "U\ufffdSDC",
  "USDC\u3164",
  "U S D C",
  "ÚSDĆ",
  "U5DC",
  "U$DC",
  "$USDC",
  "USⅮⲤ",
  "DAl",
  "ЕТН",
  "E឵T឵H",
])("a stranger's %s imitates a name", (symbol) => {
  expect(names.imitatesToken(STRANGER, symbol)).toBe(true);
});

test("other symbols, and named tokens, imitate nothing", () => {
  for (const symbol of ["USDT", "WETH", "aUSDC", "币安人生", "🚀", "", null]) {
    expect([symbol, names.imitatesToken(STRANGER, symbol)]).toEqual([symbol, false]);
  }
  expect([USDC, ONE, null].some((token) => names.imitatesToken(token, "USDC"))).toBe(false);
});

test("an address looks like a named one by its first and last four digits", () => {
  const like = (start, end) => names.lookalikeOf(`0x${start}${"0".repeat(32)}${end}`);
  expect([like("7099", "79c8"), like("7099", "79c9"), like("7098", "79c8")]).toEqual([
    BOB,
    null,
    null,
  ]);
  expect(names.lookalikeOf(BOB)).toBeNull();
});
