import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { fetchTransfers } from "../src/index.js";
import { BAD_KEY, HABITS, lagging, PASSING, SILENT } from "./faults.js";
import { failureOf, meets } from "./logs.js";
import { useProxiedChain } from "./proxied-chain.js";

const { chain, behindProxy } = useProxiedChain();

const onLogs = (change) => (call, reply) =>
  call.method === "eth_getLogs" ? change(reply.result, call.params[0]) : reply;
const everything = { fromBlock: 0 };
// One request for logs, with no reading of the newest blocks alongside it.
const oneWindow = { fromBlock: 0, toBlock: 99 };
const inOneWindow = () => chain.transfers.filter((each) => meets(oneWindow, each));

describe.concurrent("one fault at a time", () => {
  test.each(Object.entries({ ...PASSING, ...SILENT }))(
    "%s, once for each method, is overcome",
    async (_, fault) => {
      const hit = new Set();
      const { url } = await behindProxy(({ method }, reply) =>
        hit.has(method) ? reply : hit.add(method) && fault(reply),
      );
      expect(await fetchTransfers(everything, { rpcUrl: url, timeout: 1500 })).toEqual(
        chain.transfers,
      );
      expect(hit.size).toBe(4);
    },
  );

  test.each(Object.entries(PASSING))("%s, every time, is an error", async (_, fault) => {
    const { url } = await behindProxy((call, reply) =>
      call.method === "eth_getLogs" ? fault(reply) : reply,
    );
    const error = await failureOf(fetchTransfers(everything, { rpcUrl: url, retries: 1 }));
    expect(error).toMatchObject({ code: "rpc_error", resumeFrom: 0 });
  });

  test.each(Object.entries(HABITS))(
    "a provider that %s gives the same transfers",
    async (_, habit) => {
      const { url } = await behindProxy(onLogs(habit));
      const filter = { fromBlock: 0, account: [chain.alice, chain.bob, chain.carol] };
      expect(await fetchTransfers(filter, { rpcUrl: url })).toEqual(chain.transfers);
    },
  );

  test("a node that lags in silence is found out by the blocks' blooms", async () => {
    let lags = 1;
    const { url } = await behindProxy(
      onLogs((logs, query) =>
        Number(query.toBlock) === chain.head && lags-- > 0
          ? lagging(logs, query, chain.head)
          : { result: logs },
      ),
    );
    const filter = {
      fromBlock: 0,
      to: chain.carol,
      address: chain.items.address,
      standards: ["erc1155"],
    };
    expect(await fetchTransfers(filter, { rpcUrl: url })).toEqual(
      chain.transfers.filter((each) => meets(filter, each)),
    );
    expect(lags).toBeLessThan(1);
  });

  test("a reply too long to hold is dropped, and asked for in halves", async () => {
    const widths = [];
    const { url } = await behindProxy(
      onLogs((logs, { fromBlock, toBlock }) => {
        widths.push(toBlock - fromBlock + 1);
        return { result: widths.length > 1 ? logs : [{ padding: " ".repeat(9_000_000) }] };
      }),
    );
    expect(await fetchTransfers(oneWindow, { rpcUrl: url })).toEqual(inOneWindow());
    expect(widths.slice(0, 2)).toEqual([100, 50]);
  });

  test("nothing is sent until Retry-After has passed", async () => {
    const times = [];
    const { url } = await behindProxy(
      onLogs((logs) =>
        times.push(performance.now()) === 1
          ? { status: 429, headers: { "retry-after": "1" }, body: "" }
          : { result: logs },
      ),
    );
    expect(await fetchTransfers(oneWindow, { rpcUrl: url })).toEqual(inOneWindow());
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  });

  test.each([
    ["a request", "hang"],
    ["a wait", { status: 429, headers: { "retry-after": "100" }, body: "" }],
  ])("signal ends %s, and nothing follows", async (_, reply) => {
    const controller = new AbortController();
    const { url, calls } = await behindProxy(
      onLogs(() => {
        setTimeout(() => controller.abort(), 100);
        return reply;
      }),
    );
    const options = { rpcUrl: url, signal: controller.signal, timeout: 600_000 };
    expect(await failureOf(fetchTransfers(oneWindow, options))).toMatchObject({ code: "aborted" });
    expect(await failureOf(fetchTransfers(oneWindow, options))).toMatchObject({ code: "aborted" });
    await sleep(300);
    expect(calls).toHaveLength(2);
  });

  test("credentials in the URL become basic authentication, and no error shows them", async () => {
    const { url, calls } = await behindProxy(onLogs(() => BAD_KEY));
    const rpcUrl = `${url.replace("//", "//user:hunter2222@")}/v3/secret-path`;
    const error = await failureOf(fetchTransfers(everything, { rpcUrl }));
    expect(error.reason).toBe("unauthorized");
    expect(calls[0].headers.authorization).toBe(`Basic ${btoa("user:hunter2222")}`);
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toMatch(/hunter2222|secret-path/);
  });
});
