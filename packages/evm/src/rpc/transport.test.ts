import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import { startDevnet, startProxy } from "@x/devnet";
import { BrowserProvider, JsonRpcProvider } from "ethers/providers";
import { createPublicClient, fallback, http } from "viem";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createTransport, wordsToMatch } from "../index.js";

let chain;
beforeAll(async () => {
  chain = await startDevnet();
});
afterAll(() => chain.stop());
afterEach(() => vi.restoreAllMocks());

/** A proxy that gives these replies in turn, and then forwards. */
async function scripted(...replies) {
  const proxy = await startProxy(chain.url, (_, forward) => replies.shift() ?? forward());
  onTestFinished(() => proxy.stop());
  return proxy;
}

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const refusal = (message, more = {}, code = -32000) => ({ error: { code, message }, ...more });
const ethers = (url) => new JsonRpcProvider(url, 31337, { staticNetwork: true });
const viem = (url) => createPublicClient({ transport: http(url, { retryCount: 0 }) });
const routes = {
  rpcUrl: (url) => ({ rpcUrl: url }),
  ethers: (url) => ({ provider: ethers(url) }),
  viem: (url) => ({ provider: viem(url) }),
};

describe.each(Object.entries(routes))("through %s", (_, route) => {
  test("a result comes back", async () => {
    expect(await createTransport(route(chain.url)).request("eth_chainId", [])).toBe("0x7a69");
  });

  test.each([
    [
      refusal("nonce too low"),
      { reason: "refused", delivery: "refused", nodeMessage: "nonce too low", rpcCode: -32000 },
    ],
    [
      refusal("block range too large", { status: 400 }),
      { reason: "refused", nodeMessage: "block range too large" },
    ],
    [
      refusal("backend response too large", { status: 503 }),
      { reason: "server_error", delivery: "unknown", nodeMessage: "backend response too large" },
    ],
    [refusal("project ID request rate exceeded", {}, -32005), { reason: "rate_limited" }],
    [refusal("query returned more than 10000 results", {}, -32005), { reason: "refused" }],
    [refusal("ranges over 10000 blocks are not supported on freetier"), { reason: "refused" }],
    [refusal("execution reverted: rate limit, unauthorized"), { reason: "refused" }],
    [
      { error: { code: -32005, message: "limit", data: { rate: { backoff_seconds: 30 } } } },
      { reason: "rate_limited", retryAfter: 30_000 },
    ],
    [refusal("Invalid API key"), { reason: "unauthorized" }],
    [
      refusal("the method eth_getLogs does not exist/is not available"),
      { reason: "unsupported_method" },
    ],
    [{ error: { code: 3, message: "execution reverted", data: "0x1234" } }, { data: "0x1234" }],
    [
      { status: 401, body: "invalid project id" },
      { reason: "unauthorized", status: 401 },
    ],
    [{ status: 413, body: "" }, { reason: "too_large" }],
    [
      { status: 502, body: "<html>Bad gateway</html>" },
      { reason: "server_error", delivery: "unknown" },
    ],
    [{ result: null }, { reason: "bad_reply", delivery: "unknown" }],
    ["reset", { reason: "connection_lost", delivery: "unknown" }],
  ])("%j is %j", async (reply, expected) => {
    const { url } = await scripted(reply);
    const failure = await failureOf(createTransport(route(url)).attempt("eth_getLogs", []));
    expect(failure).toMatchObject({ code: "rpc_error", method: "eth_getLogs", ...expected });
  });

  test.each([["hang"], [{ result: "0x1", broken: "stall" }]])("timeout ends %j", async (reply) => {
    const { url } = await scripted(reply);
    const failure = await failureOf(
      createTransport({ ...route(url), timeout: 200 }).attempt("eth_chainId", []),
    );
    expect(failure).toMatchObject({ code: "timeout", delivery: "unknown" });
  });

  test("an abort ends a request that is under way, and no other is sent", async () => {
    const proxy = await scripted("hang");
    const controller = new AbortController();
    const transport = createTransport({ ...route(proxy.url), signal: controller.signal });
    const first = failureOf(transport.request("eth_chainId", []));
    await vi.waitFor(() => expect(proxy.calls).toHaveLength(1), { timeout: 30_000 });
    controller.abort();
    expect(await first).toMatchObject({ code: "aborted", delivery: "unknown" });
    expect(await failureOf(transport.request("eth_chainId", []))).toMatchObject({
      code: "aborted",
      delivery: "not_sent",
    });
    expect(proxy.calls).toHaveLength(1);
  });

  test("no failure shows the URL's path, query or password, even when the node repeats them", async () => {
    const echo = "bad /v3/PathMark01?key=QueryMark02 for PathMark01 QueryMark02 Pass@Mark03";
    const replies = [
      { error: { code: -32000, message: echo, data: { echo, [echo]: [echo] } } },
      { status: 403, body: echo },
      { status: 500, body: `<html>${echo}</html>` },
      { body: echo },
      "reset",
    ];
    const { url } = await scripted(...replies);
    const secretUrl = `${url.replace("//", "//me:Pass%40Mark03@")}/v3/PathMark01?key=QueryMark02`;
    const transport = createTransport(route(secretUrl));
    for (const _ of replies) {
      const failure = await failureOf(transport.attempt("eth_chainId", []));
      expect(
        inspect(failure, { depth: null, showHidden: true }) + JSON.stringify(failure),
      ).not.toMatch(/Mark0\d/);
    }
    expect(inspect(transport, { depth: null, showHidden: true })).not.toMatch(/Mark0\d/);
  });
});

test("an ethers BrowserProvider passes on its wallet's refusal", async () => {
  const { url } = await scripted(refusal("already known"));
  const provider = new BrowserProvider({ request: viem(url).request }, 31337, {
    staticNetwork: true,
  });
  const failure = await failureOf(
    createTransport({ provider }).attempt("eth_sendRawTransaction", ["0x"]),
  );
  expect(failure.nodeMessage).toContain("already known");
});

test("passing faults are retried until the node answers", async () => {
  const proxy = await scripted(
    { status: 429, body: "" },
    { body: "<html>Down</html>" },
    { result: "0x1", broken: "cut" },
    { result: "0x1", broken: "short" },
  );
  expect(await createTransport({ rpcUrl: proxy.url }).request("eth_chainId", [])).toBe("0x7a69");
  expect(proxy.calls).toHaveLength(5);
});

test.each([
  ["retries is spent", ["reset", "reset"], 2],
  ["the node refuses", [refusal("no")], 1],
  ["the key is bad", [{ status: 401, body: "" }], 1],
  [
    "Retry-After asks for an hour",
    [{ status: 429, body: "", headers: { "retry-after": "3600" } }],
    1,
  ],
  ["the node redirects", [{ status: 307, body: "", headers: { location: "/elsewhere" } }], 1],
])("it gives up when %s", async (_, replies, count) => {
  const proxy = await scripted(...replies);
  const failure = await failureOf(
    createTransport({ rpcUrl: proxy.url, retries: 1 }).request("eth_chainId", []),
  );
  expect(failure.code).toBe("rpc_error");
  expect(proxy.calls).toHaveLength(count);
});

test.each([
  ["seconds", () => "100"],
  ["a date", () => new Date(Date.now() + 100_000).toUTCString()],
])("it waits for a Retry-After in %s, until an abort", async (_, header) => {
  const proxy = await scripted({ status: 429, body: "", headers: { "retry-after": header() } });
  const timers = vi.spyOn(globalThis, "setTimeout");
  const controller = new AbortController();
  const failure = failureOf(
    createTransport({ rpcUrl: proxy.url, signal: controller.signal }).request("eth_chainId", []),
  );
  await vi.waitFor(
    () => expect(timers.mock.calls.some(([, ms]) => ms > 60_000 && ms < 101_000)).toBe(true),
    { timeout: 30_000 },
  );
  controller.abort();
  expect((await failure).code).toBe("aborted");
  expect(proxy.calls).toHaveLength(1);
});

test("a refused connection proves that nothing was sent", async () => {
  const proxy = await scripted();
  await proxy.stop();
  const failure = await failureOf(
    createTransport({ rpcUrl: proxy.url }).attempt("eth_chainId", []),
  );
  expect(failure).toMatchObject({ reason: "unreachable", delivery: "not_sent" });
});

test.each([
  ["answers in plain text", (socket) => socket.end("HTTP/1.1 400 Bad Request\r\n\r\n")],
  ["resets", (socket) => socket.resetAndDestroy()],
  ["hangs up", (socket) => socket.end()],
  ["sends an alert", (socket) => socket.end(Buffer.from("15030300020228", "hex"))],
])("a server that %s in the TLS handshake was sent nothing", async (_, react) => {
  const server = createServer((socket) =>
    socket.on("error", () => {}).once("data", () => react(socket)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const node = createTransport({ rpcUrl: `https://127.0.0.1:${server.address().port}` });
  expect(await failureOf(node.attempt("eth_chainId", []))).toMatchObject({
    reason: "unreachable",
    delivery: "not_sent",
  });
});

test.each(["truncated", "timeout", "cancelled", "failed"])(
  "a result whose stream is %s is no result",
  async (_streamStatus) => {
    const replies = [_streamStatus, "complete"].map((status) => ({
      result: [1],
      extra: { _streamStatus: status },
    }));
    const node = createTransport({ rpcUrl: (await scripted(...replies)).url });
    expect((await failureOf(node.request("eth_getLogs", []))).reason).toBe("truncated");
    expect(await node.request("eth_getLogs", [])).toEqual([1]);
  },
);

test("the result of another request is not taken", async () => {
  const { url } = await scripted({ body: '{"jsonrpc":"2.0","id":99,"result":"0x1"}' });
  expect(
    (await failureOf(createTransport({ rpcUrl: url }).attempt("eth_chainId", []))).reason,
  ).toBe("bad_reply");
});

test("read may accept null, and refuse a result", async () => {
  const { url } = await scripted({ result: null }, { result: "soon" });
  const transport = createTransport({ rpcUrl: url });
  const read = (result) => (result === null ? null : undefined);
  expect(await transport.attempt("eth_getTransactionReceipt", [], { read })).toBeNull();
  expect(
    (await failureOf(transport.attempt("eth_getTransactionReceipt", [], { read }))).reason,
  ).toBe("bad_reply");
});

test("credentials in the URL become basic authentication, as in RFC 7617's example", async () => {
  const proxy = await scripted();
  const rpcUrl = `${proxy.url.replace("//", "//Aladdin:open%20sesame@")}/a?b=c`;
  await createTransport({ rpcUrl, headers: { "X-Team": "blue" } }).request("eth_chainId", []);
  expect(proxy.calls[0]).toMatchObject({
    path: "/a?b=c",
    headers: { authorization: "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", "x-team": "blue" },
  });
});

test("a node's words lose header tokens, hidden text and terminal escapes", async () => {
  const { url } = await scripted(refusal("\u001b[2Jtoken HeaderMark1 and hiddenmark2\n"));
  const transport = createTransport(
    { rpcUrl: url, headers: { authorization: "Bearer HeaderMark1" } },
    ["HiddenMark2"],
  );
  expect((await failureOf(transport.attempt("eth_chainId", []))).nodeMessage).toBe(
    "[2Jtoken [hidden] and [hidden]",
  );
});

test.each([
  [{}, "missing_option", undefined],
  [{ rpcUrl: "node.example/Mark01" }, "invalid_option", "rpcUrl"],
  [{ rpcUrl: "wss://node.example/Mark01" }, "invalid_option", "rpcUrl"],
  [{ provider: "http://node.example/Mark01" }, "invalid_option", "provider"],
  [{ rpcUrl: "http://node.example", provider: { send() {} } }, "invalid_option", "provider"],
  [{ provider: { send() {} }, headers: {} }, "invalid_option", "headers"],
  [
    { rpcUrl: "http://node.example", headers: { key: "Mark01\nmore" } },
    "invalid_option",
    "headers",
  ],
  [
    { rpcUrl: "http://node.example", timeout: Number.POSITIVE_INFINITY },
    "invalid_option",
    "timeout",
  ],
  [{ rpcUrl: "http://node.example", retries: 1.5 }, "invalid_option", "retries"],
  [{ rpcUrl: "http://node.example", signal: new AbortController() }, "invalid_option", "signal"],
])("the options %j are refused without being repeated", async (options, code, option) => {
  const failure = await failureOf((async () => createTransport(options))());
  expect([failure.code, failure.option]).toEqual([code, option]);
  expect(inspect(failure, { depth: null })).not.toContain("Mark01");
});

test("a reply longer than maxBytes is too_large, and one within it comes whole", async () => {
  const result = "é".repeat(100_000);
  const node = createTransport({ rpcUrl: (await scripted({ result }, { result })).url });
  const error = await failureOf(node.request("eth_getLogs", [], { maxBytes: 150_000 }));
  expect(error.reason).toBe("too_large");
  expect(await node.request("eth_getLogs", [], { maxBytes: 250_000 })).toBe(result);
});

test.each([
  ["viem's fallback", (url) => createPublicClient({ transport: fallback([http(url)]) })],
  ["ethers around viem", (url) => new BrowserProvider(viem(url), 31337, { staticNetwork: true })],
])("a URL behind %s is hidden too", async (_, wrap) => {
  const { url } = await scripted(refusal("no such project: s3cret-path, s3cret-query"));
  const provider = wrap(`${url}/v3/s3cret-path?key=s3cret-query`);
  const error = await failureOf(createTransport({ provider }).attempt("eth_blockNumber", []));
  expect(error.nodeMessage).toBe("no such project: [hidden], [hidden]");
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain("s3cret");
});

test("a word that the URL hides can still be matched, and is nowhere in the error", async () => {
  const { url } = await scripted(refusal("archive state is gone"));
  const node = createTransport({ rpcUrl: `${url}/archive` });
  const error = await failureOf(node.attempt("eth_call", []));
  expect(wordsToMatch(error).nodeMessage).toBe("archive state is gone");
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain("archive");
});
