import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnose, haltOf, isBehind, lacksHistory, verdictOf } from "../src/index.js";
import { failureOf } from "./failure.js";

// Model-labelled, from the clients' sources and providers' bug reports.
const cases = readFileSync(new URL("node-errors.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

function meaningOf(failure) {
  if (failure.method === "eth_getLogs") return diagnose(failure);
  if (isBehind(failure)) return "node_behind";
  if (lacksHistory(failure)) return "no_history";
  return verdictOf(failure) ?? failure.reason;
}

test.each(cases)("$node's $message means $means", async ({ method, message, means }) => {
  const statuses = method === "eth_getLogs" ? [200, 400, 403, 413, 503] : [200, 400, 503];
  for (const status of statuses) {
    expect(meaningOf(await failureOf(method, message, status))).toBe(means);
  }
});

test.each(cases)("the readers agree on whether $message blames the sender", async (row) => {
  const failure = await failureOf(row.method, row.message);
  expect(haltOf(failure) === "insufficient funds").toBe(row.means === "insufficient_funds");
});

test.each([
  "insufficient credits, top up your plan",
  "Insufficient API credits",
  "You are out of compute units",
  "Your credit balance is too low",
  "subscription has expired",
  "Payment Required",
])("%j is the provider's bill, whatever was asked", async (message) => {
  for (const method of ["eth_call", "eth_estimateGas", "eth_sendRawTransaction", "eth_getLogs"]) {
    const failure = await failureOf(method, message);
    expect([failure.reason, verdictOf(failure), haltOf(failure)]).toEqual([
      "unauthorized",
      null,
      null,
    ]);
  }
});

test("a bare lack of balance blames the sender only when a send is refused", async () => {
  const verdictOn = async (method) => verdictOf(await failureOf(method, "insufficient balance"));
  expect(await verdictOn("eth_sendRawTransaction")).toBe("insufficient_funds");
  expect(await verdictOn("eth_estimateGas")).toBe("other");
});

test("a contract's revert cannot speak for the node", async () => {
  for (const { message } of cases) {
    const failure = await failureOf("eth_estimateGas", `execution reverted: ${message}`, 200, 3);
    expect([failure.reason, meaningOf(failure), haltOf(failure)]).toEqual([
      "refused",
      "reverted",
      null,
    ]);
  }
});
