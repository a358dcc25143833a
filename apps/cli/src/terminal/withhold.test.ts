import { id } from "ethers";
import { expect, test } from "vitest";
import { BOB } from "../../test/logs.js";
import { withhold } from "./withhold.js";

const KEY = id("a key");

test.each([
  ["a key", KEY],
  ["a key without 0x, in capitals", KEY.slice(2).toUpperCase()],
  ["a key with digits missing", KEY.slice(0, 50)],
  ["a URL", "https://node.example/v2/token"],
  ["a seed phrase", `${"test ".repeat(11)}junk`],
])("%s that was typed is not repeated", (_name, typed) => {
  expect(withhold(`unknown command '${typed}'`, [typed])).toMatch(
    /^unknown command '\(withheld\)'?$/,
  );
});

test("the value of a mistyped option for a secret is not repeated", () => {
  const typed = "--password=hunter2";
  expect(withhold(`unknown option '${typed}'`, [typed])).toBe(
    "unknown option '--password=(withheld)'",
  );
});

test("an address, and a hash that was not typed, are shown", () => {
  const text = `${BOB} in transaction ${id("another")}`;
  expect(withhold(text, [BOB, KEY])).toBe(text);
});
