import { expect, test } from "vitest";
import { accessFor } from "./access.js";

test.each([
  ["Onchain.Signer", "signMessage", "pure", ["privateKey"]],
  ["Onchain.Signer", "signWithSeed", "pure", ["mnemonic"]],
  ["Onchain.Signer", "sendBundle", "write", ["rpcUrl"]],
  ["Onchain.Signer", "undeclared", undefined, []],
  ["Other", "sendTransaction", "write", ["privateKey"]],
])("a new function that might spend is hidden: %s.%s", (module, name, effect, secrets) => {
  const { hide } = accessFor({ rights: { kind: "guard", privateKey: "11".repeat(32), rules: {} } });
  expect(hide({ module, name, hints: { effect }, secrets })).toContain("does not know");
});

test.each([
  ["prepareTransaction", { timeout: 5000, retries: 1 }],
  ["waitForReceipt", { retries: 1 }],
])("--timeout bounds a request and never a whole wait: %s", async (name, options) => {
  const { onCall } = accessFor({
    rights: { kind: "read" },
    node: { rpcUrl: "http://node.test", timeout: 5000, retries: 1 },
  });
  const call = { module: "Onchain.Signer", name, secrets: ["rpcUrl"], args: {} };
  expect(await onCall(call, (args) => args)).toEqual({ options });
});
