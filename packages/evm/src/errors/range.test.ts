import { expect, test } from "vitest";
import { failureOf } from "../../test/failure.js";
import { diagnose, rangeHintOf } from "./range.js";

test.each([
  ["Your app has exceeded its compute units per second capacity", 200, "passing"],
  ["project ID request rate exceeded", 200, "passing"],
  ["block range too large", 429, "passing"],
  ["invalid project id", 200, "final"],
  ["the method eth_getLogs does not exist/is not available", 200, "final"],
  ["pruned history unavailable", 200, "no_history"],
  ["Not Found", 404, "final"],
  ["unknown block", 200, "node_behind"],
  ["header not found", 200, "node_behind"],
  ["requested to block 12 after last accepted block 10", 200, "node_behind"],
  ["query timeout exceeded", 200, "slow"],
  ["", 504, "slow"],
  ["too many addresses", 200, "too_many_addresses"],
  ["more than 10000 results: use fewer addresses", 200, "too_large"],
  ["a block range over 100 is not available on this plan", 200, "too_large"],
  ["limit exceeded", 200, "unknown"],
])("%j with HTTP %i means %s", async (message, status, means) => {
  expect(diagnose(await failureOf("eth_getLogs", message, status))).toBe(means);
});

test.each([
  ["exceed maximum block range 5000", { limit: 5000 }],
  ["eth_getLogs is limited to a 10,000 range", { limit: 10_000 }],
  ["range 1000000 exceeds limit of 10000", { limit: 10_000 }],
  ["Block range too large; currently limited to 9 blocks", { limit: 9 }],
  ["Max range: 800", { limit: 800 }],
  ["requested too many blocks from 0 to 9000, maximum is set to 2048", { limit: 2048 }],
  ["Maximum allowed number of requested blocks is 1000", { limit: 1000 }],
  ["ranges over 10000 blocks are not supported on freetier", { limit: 10_000 }],
  ["requests with up to a 2K block range", { limit: 2000 }],
  ["query returned more than 10000 results. Try with this block range [0x10, 0x2f].", { fits: 32 }],
  ["query exceeds max results 20000, retry with the range 16-19", { fits: 4 }],
  ["this block range should work: [0x11, 0x19]", {}],
  ["logs matched by query exceeds limit of 10000", {}],
  ["block range is too wide", {}],
])("from block 16, %j hints %j", async (words, hint) => {
  expect(rangeHintOf(await failureOf("eth_getLogs", words), 16)).toEqual(hint);
});
