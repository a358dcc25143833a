import { expect, test } from "vitest";
import { nearestName, quoteName } from "./names.js";

const choices = ["gasLimit", "chainId", "nonce", "to", "fromBlock", "from"];

test.each([
  ["gas", "gasLimit"],
  ["chain_id", "chainId"],
  ["nocne", "nonce"],
  ["FROM_BLOCK", "fromBlock"],
  ["form", "from"],
  ["weather", null],
  ["", null],
])("the name nearest to %j is %j", (name, nearest) => {
  expect(nearestName(name, choices)).toBe(nearest);
});

test("a name is quoted, and what may be a key, a URL or an escape is not", () => {
  expect(quoteName("Dex.Fees")).toBe('"Dex.Fees"');
  for (const text of ["ab".repeat(16), "https://node.example/key", "\u001b[2J"]) {
    expect(quoteName(text)).toBe(`(text of ${text.length} characters)`);
  }
});
