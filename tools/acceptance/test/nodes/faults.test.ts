import { inspect } from "node:util";
import { startProxy } from "@x/devnet";
import { createTransport } from "@x/evm";
import { describe, expect, onTestFinished, test } from "vitest";
import { ROUTES } from "./nodes.js";

const refuse = (message, status, data) => ({ error: { code: -32005, message, data }, status });

async function failureOf(route, reply) {
  // The proxy answers all by itself, so it needs no node behind it.
  const proxy = await startProxy("", () => reply);
  onTestFinished(() => proxy.stop());
  const node = createTransport(ROUTES[route]({ url: `${proxy.url}/v3/PathMark01` }));
  return node.attempt("eth_getLogs", [{}]).then(expect.unreachable, (error) => error);
}

// @x/evm's own tests put the same faults through a URL, ethers 6 and viem.
describe.each(["ethers 5", "web3.js 4"])("through %s", (route) => {
  test.each([
    [refuse("block range too large", 200), { reason: "refused", delivery: "refused" }],
    [refuse("block range too large", 400), { nodeMessage: "block range too large" }],
    [refuse("no project PathMark01", 401), { reason: "unauthorized" }],
    [refuse("try later", 503), { reason: "server_error", delivery: "unknown" }],
    [refuse("limit", 200, { rate: { backoff_seconds: 30 } }), { retryAfter: 30_000 }],
    [{ status: 502, body: "<html>PathMark01</html>" }, { delivery: "unknown" }],
    ["reset", { reason: "connection_lost", delivery: "unknown" }],
  ])("%j is %j, and shows no secret", async (reply, expected) => {
    const failure = await failureOf(route, reply);
    expect(failure).toMatchObject({ code: "rpc_error", ...expected });
    expect(inspect(failure, { depth: null, showHidden: true })).not.toContain("Mark01");
  });
});

test("a result that was cut short is noticed through web3.js, which passes the whole reply on", async () => {
  const reply = { result: [], extra: { _streamStatus: "truncated" } };
  expect((await failureOf("web3.js 4", reply)).reason).toBe("truncated");
});
