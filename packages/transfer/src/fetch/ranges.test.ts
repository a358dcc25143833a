import { id } from "ethers";
import { describe, expect, test } from "vitest";
import {
  alice,
  bob,
  drainFake,
  fakeNode,
  logAt,
  quickly,
  refuse,
  times,
  token,
  transfersOf,
} from "../../test/fake-node.js";
import { encode, failureOf, quantity } from "../../test/logs.js";
import { answer, modelChain, serve } from "../../test/model-chain.js";
import { fetchTransfers, parseLogs } from "../index.js";
import { resolveRange, streamLogs, transferQueries } from "../toolkit.js";

const rpcUrl = "http://a.test";
// Block n has one transfer, and the time 1,000,000 + 12 n: 12 January 1970 ends within block 3066.
const model = modelChain({ length: 4000 });

describe("since and until", () => {
  test.each([
    [{ since: "1970-01-13", until: "1970-01-13" }, 3067, 3999],
    [{ until: "1970-01-12" }, 0, 3066],
    [{ since: "1970-01-12T13:48:40Z", until: new Date(1_000_240_000) }, 10, 19],
    [{ since: "1970-01-12T14:48:41+01:00", toBlock: 12 }, 11, 12],
    [{ fromBlock: 3060, until: "1970-01-12" }, 3060, 3066],
    [{ since: "2000-01-01" }, 4000, 3999],
    [{ until: "1970-01-01" }, 0, -1],
  ])("%j is blocks %i to %i", async (range, fromBlock, toBlock) => {
    serve({ "a.test": (call) => answer(model, call) });
    expect(await quickly(() => resolveRange(range, { rpcUrl }))).toEqual({ fromBlock, toBlock });
    const transfers = await quickly(() => fetchTransfers(range, { rpcUrl }));
    const blocks = times(toBlock - fromBlock + 1, (i) => fromBlock + i).filter(Boolean);
    expect(transfers.map(({ blockNumber }) => blockNumber)).toEqual(blocks);
  });

  test.each([
    [{ since: "2024-02-30" }, "since"],
    [{ until: 1_700_000_000 }, "until"],
    [{ since: "2024-01-01", fromBlock: 5 }, "since"],
    [{ until: "2024-01-01", blockHash: id("") }, "blockHash"],
    [{ since: "2024-01-02", until: "2024-01-01" }, "since"],
  ])("%j is refused", async (filter, field) => {
    const provider = fakeNode({ head: 1 });
    expect(await failureOf(fetchTransfers(filter, { provider }))).toMatchObject({
      code: "invalid_filter",
      field,
    });
  });
});

test.each([{ fromBlock: 50 }, { fromBlock: 48, toBlock: 50 }])(
  "%j reaches block 50 though the head has gone back to 49",
  async (filter) => {
    const intercept = ({ method }, reply) =>
      method === "eth_blockNumber" ? quantity(49) : reply();
    const logs = [logAt(50)];
    expect(await drainFake(fakeNode({ head: 50, logs, intercept }), filter)).toMatchObject({
      transfers: transfersOf(logs),
      error: undefined,
    });
  },
);

test("the logs of ether payments are skipped, unless ether is set or the filter names their address", async () => {
  const source = `0x${"f".repeat(39)}e`;
  const logs = [logAt(1), { ...logAt(2), address: source }];
  const blocks = async (filter, options?) =>
    (
      await drainFake(fakeNode({ head: 9, logs }), { fromBlock: 0, ...filter }, options)
    ).transfers.map(({ blockNumber }) => blockNumber);
  expect(await blocks({ to: bob })).toEqual([1]);
  expect(await blocks({ to: bob }, { ether: true })).toEqual([1, 2]);
  expect(await blocks({ address: [token, source] })).toEqual([1, 2]);
});

describe("streamLogs", () => {
  const approval = encode.approval(alice, bob, 1);
  const logs = times(60, (i) => logAt(i * 17, i, i % 3 === 0 ? { event: approval } : {}));
  const queries = [
    ...transferQueries({ account: bob }),
    { address: [token], topics: [[approval.topics[0]]] },
  ];
  const intercept = ({ width }, reply) => (width > 90 ? refuse("Max range: 90") : reply());

  async function take(provider, options, most = Infinity) {
    const chunks = [];
    await quickly(async () => {
      for await (const chunk of streamLogs(queries, { fromBlock: 0 }, { provider, ...options })) {
        if (chunks.push(chunk) >= most) break;
      }
    });
    return chunks;
  }

  test.each([false, true])(
    "gives other events beside transfers, with newestFirst %s",
    async (newestFirst) => {
      const chunks = await take(fakeNode({ head: 1010, logs, intercept }), { newestFirst });
      if (newestFirst) chunks.reverse();
      expect([...chunks.map(({ fromBlock }) => fromBlock), 1011]).toEqual([
        0,
        ...chunks.map(({ toBlock }) => toBlock + 1),
      ]);
      const found = chunks.flatMap((chunk) => chunk.logs);
      expect(found.map(({ topics }) => topics)).toEqual(logs.map(({ topics }) => topics));
      expect(parseLogs(found)).toEqual(transfersOf(logs));
    },
  );

  test("asks for no old block when the reader leaves after the newest", async () => {
    const node = fakeNode({ head: 1010, logs, intercept });
    await take(node, { newestFirst: true }, 1);
    expect(Math.min(...node.logCalls().map(({ from }) => from))).toBeGreaterThan(900);
  });
});
