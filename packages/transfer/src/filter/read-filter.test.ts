import { expect, test } from "vitest";
import { addressOf } from "../../test/logs.js";
import { tryFetchTransfers, tryStreamTransfers } from "../index.js";

const alice = addressOf("alice");
const word = `0x${"12".repeat(32)}`;
const provider = { request: () => expect.unreachable() };

test.each([
  [undefined, "must be an object"],
  [{ fromblock: 1 }, 'Did you mean "fromBlock"?'],
  [{ token: alice }, 'Did you mean "address"?'],
  [{ address: [] }, "filter.address is an empty list"],
  [{ account: [] }, "filter.account is an empty list"],
  [{ to: null }, "filter.to must be"],
  [{ from: [alice, "vitalik.eth"] }, "filter.from[1] must be"],
  [{ to: "0x5aaeb6053F3E94C9b9A09f33669435E7Ef1BeAed" }, "checksum"],
  [{ fromBlock: 9, toBlock: 8 }, "(9) is after toBlock (8)"],
  [{ fromBlock: -1 }, "filter.fromBlock must be"],
  [{ fromBlock: 1.5 }, "filter.fromBlock must be"],
  [{ toBlock: "finalised" }, 'Did you mean "finalized"?'],
  [{ toBlock: "pending" }, "no block yet"],
  [{ blockHash: word, fromBlock: 0 }, "leave out fromBlock"],
  [{ blockHash: "0x12" }, "filter.blockHash must be"],
  [{ standards: [] }, "empty list"],
  [{ standards: ["ERC-20"] }, 'Did you mean "erc20"?'],
  [{ topics: [word] }, "names no transfer event"],
  [{ topics: [null, []] }, "filter.topics[1] is an empty list"],
  [{ topics: [null, alice] }, "filter.topics[1] must be"],
  [{ topics: [null, null, null, null, null] }, "up to 4"],
])("the filter %j is refused before any request", async (filter, words) => {
  const expected = { code: "invalid_filter", message: expect.stringContaining(words) };
  expect((await tryFetchTransfers(filter, { provider })).error).toMatchObject(expected);
  expect(tryStreamTransfers(filter, { provider }).error).toMatchObject(expected);
});

test.each([
  [undefined, "missing_option"],
  [{}, "missing_option"],
  [{ rpcURL: "http://127.0.0.1" }, "invalid_option"],
  [{ provider, concurrency: 0 }, "invalid_option"],
  [{ provider, onProgress: 1 }, "invalid_option"],
  [{ provider, signal: new AbortController() }, "invalid_option"],
  [{ provider, retries: -1 }, "invalid_option"],
])("the options %j are a %s", async (options, code) => {
  expect((await tryFetchTransfers({}, options)).error.code).toBe(code);
});
