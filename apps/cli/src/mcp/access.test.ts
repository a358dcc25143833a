import { expect, test } from "vitest";
import { accessFor } from "./access.js";

test.each([
  ["Onchain.Signer", "signMessage", "pure", ["privateKey"]],
  ["Onchain.Signer", "signWithSeed", "pure", ["mnemonic"]],
  ["Onchain.Signer", "sendBundle", "write", ["rpcUrl"]],
  ["Onchain.Signer", "undeclared", undefined, []],
  ["Other", "sendTransaction", "write", ["privateKey"]],
])("a new function that might spend is hidden: %s.%s", (module, name, effect, secrets) => {
  const { hide } = accessFor({ spender: {} });
  expect(hide({ module, name, hints: { effect }, secrets })).toContain("does not know");
});
