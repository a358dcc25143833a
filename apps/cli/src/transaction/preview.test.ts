import { buildTransaction } from "@x/onchain/signer";
import { expect, test } from "vitest";
import { preview } from "./preview.js";

const from = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

test.each([
  [1, "ether"],
  [42793, "XTZ"],
])("on chain %i the value is shown in %s", (chainId, coin) => {
  const transaction = buildTransaction(from, "0x", { nonce: 0, chainId, value: "1 ether" });
  expect(preview({ ...transaction, from })).toMatch(new RegExp(`value +1 ${coin}\n`));
});
