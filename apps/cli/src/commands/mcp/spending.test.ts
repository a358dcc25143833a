import { startDevnet, startProxy } from "@x/devnet";
import { id } from "ethers/hash";
import { parseEther } from "ethers/utils";
import { Wallet } from "ethers/wallet";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { payment, startAgent } from "../../../test/agent.js";

const chain = await startDevnet();
afterAll(chain.stop);
const [bob, carol] = chain.accounts;
let senders = 0;
const ask = async (method, address) => BigInt(await chain.rpc(method, [address, "latest"]));

/** A server with a sender of its own, which may pay Bob 1 ether, behind a node that `handle` plays. */
async function start(handle = (_, forward) => forward()) {
  const { address, privateKey: key } = new Wallet(id(`sender ${senders++}`));
  await chain.rpc("anvil_setBalance", [address, `0x${parseEther("100").toString(16)}`]);
  const proxy = await startProxy(chain.url, handle);
  onTestFinished(proxy.stop);
  const limits = ["--chain-id", "31337", "--max-value", "1 ether", "--allow-to", bob.address];
  const agent = await startAgent(["--allow-send", ...limits, "--retries", "0"], {
    key,
    url: proxy.url,
  });
  const before = await ask("eth_getBalance", address);
  return {
    ...agent,
    key,
    address,
    send: (input, options) => agent.call("signer", "sendTransaction", input, options),
    reasonOf: async (name, input) => (await agent.call("signer", name, input)).error?.reason,
    broadcasts: () => proxy.calls.filter((call) => call.method === "eth_sendRawTransaction"),
    async settled() {
      await chain.rpc("evm_mine");
      const count = Number(await ask("eth_getTransactionCount", address));
      return { count, spent: before - (await ask("eth_getBalance", address)) };
    },
  };
}

test("every route to the node passes the guard", async () => {
  const { value, call, reasonOf, broadcasts } = await start();
  const built = (to, amount) => value("buildTransaction", payment(to, amount, { nonce: 0 }));
  const foreign = (to, amount) =>
    new Wallet(carol.privateKey).signTransaction({
      type: 2,
      chainId: 31337,
      to,
      value: parseEther(amount),
      gasLimit: 60_000,
      maxFeePerGas: 10n ** 10n,
    });
  for (const [to, amount, reason] of [
    [carol.address, "0.1", "recipient"],
    [null, "0", "contract_creation"],
    [bob.address, "1", "over_limit"],
  ]) {
    const unsigned = await built(to, `${amount} ether`);
    expect([
      await reasonOf("sendTransaction", payment(to, `${amount} ether`)),
      await reasonOf("trySendTransaction", payment(to, `${amount} ether`)),
      await reasonOf("signTransaction", { unsigned, chainId: 31337 }),
      await reasonOf("trySignTransaction", { unsigned, chainId: 31337 }),
      await reasonOf("broadcastTransaction", { raw: await foreign(to, amount) }),
    ]).toEqual(Array(5).fill(reason));
  }
  expect(await reasonOf("sendTransaction", payment(bob.address, 1, { chainId: 1 }))).toBe("chain");
  expect(await reasonOf("sendTransaction", payment(bob.address, 1, {}, "0xa9059cbb"))).toBe(
    "calldata",
  );
  for (const extra of [
    { rpcUrl: chain.url },
    { privateKey: carol.privateKey },
    { from: carol.address },
    { provider: {} },
  ]) {
    const { error } = await call("signer", "sendTransaction", payment(bob.address, 1, extra));
    expect(error.code).toBe("invalid_arguments");
  }
  expect(broadcasts()).toEqual([]);
});

test("a signature counts at once, and its broadcast and replacement do not count again", async () => {
  const { value, reasonOf, settled } = await start();
  const sign = (unsigned) => value("signTransaction", { unsigned, chainId: 31337 });
  const first = await sign(
    await value("buildTransaction", payment(bob.address, "0.9 ether", { nonce: 0 })),
  );
  expect(await reasonOf("sendTransaction", payment(bob.address, "0.2 ether", { nonce: 1 }))).toBe(
    "over_limit",
  );
  const signed = await sign(await value("bumpFees", { transaction: first }));
  const raw = await value("encodeTransaction", { signed });
  expect(await value("broadcastTransaction", { raw })).toBe(
    await value("broadcastTransaction", { raw }),
  );
  expect((await settled()).count).toBe(1);
});

test("fees that the node fills in count against the limit", async () => {
  const { send, broadcasts } = await start((call, forward) =>
    call.method === "eth_maxPriorityFeePerGas"
      ? { result: `0x${(10n ** 14n).toString(16)}` }
      : forward(),
  );
  expect((await send(payment(bob.address, 1))).error.reason).toBe("over_limit");
  expect(broadcasts()).toEqual([]);
});

test("racing sends stay under the limit, each with its own nonce, though the node is behind", async () => {
  const { send, settled } = await start((call, forward) =>
    call.method === "eth_getTransactionCount" ? { result: "0x0" } : forward(),
  );
  const amounts = Array.from({ length: 8 }, (_, i) => `0.30${i} ether`);
  const results = await Promise.all(amounts.map((amount) => send(payment(bob.address, amount))));
  expect(results.map((result) => result.error?.reason ?? "sent").sort()).toEqual([
    ...Array(5).fill("over_limit"),
    ...Array(3).fill("sent"),
  ]);
  const { count, spent } = await settled();
  expect(count).toBe(3);
  expect(spent).toBeLessThanOrEqual(parseEther("1"));
});

test("a repeated payment is made once, unless it names a new nonce", async () => {
  const { send, settled } = await start();
  const pay = (options) => send(payment(bob.address, "0.1 ether", options));
  const [first, second] = await Promise.all([pay(), pay()]);
  expect(second.error).toMatchObject({ reason: "possible_duplicate", hash: first.value, nonce: 0 });
  await settled();
  expect(await pay({ nonce: 0 })).toEqual(first);
  expect((await settled()).count).toBe(1);
  expect((await pay({ nonce: 1 })).ok).toBe(true);
  expect((await settled()).count).toBe(2);
});

test("an unknown outcome keeps its hash and raw, stays counted, and is not paid again", async () => {
  let isDown = true;
  const { send, value, settled } = await start(async (call, forward) => {
    const reply = await forward();
    return isDown && /sendRaw|ByHash/.test(call.method) ? "reset" : reply;
  });
  const { error } = await send(payment(bob.address, "0.6 ether"));
  expect(error.code).toBe("outcome_unknown");
  isDown = false;
  await settled();
  expect((await send(payment(bob.address, "0.6 ether"))).error.reason).toBe("possible_duplicate");
  expect((await send(payment(bob.address, "0.5 ether"))).error.reason).toBe("over_limit");
  expect(await value("broadcastTransaction", { raw: error.raw })).toBe(error.hash);
  expect((await settled()).count).toBe(1);
});

test("a client that gives up during the broadcast and retries learns the first hash", async () => {
  const controller = new AbortController();
  const { send, heard, settled } = await start(async (call, forward) => {
    const reply = await forward();
    if (call.method !== "eth_sendRawTransaction") return reply;
    controller.abort();
    return "hang";
  });
  await expect(
    send(payment(bob.address, "0.1 ether"), { signal: controller.signal }),
  ).rejects.toThrow();
  const { error } = await send(payment(bob.address, "0.1 ether"));
  expect(error.reason).toBe("possible_duplicate");
  await vi.waitFor(() => expect(heard.join("")).toContain(`Broadcasting ${error.hash}`), 30_000);
  expect((await settled()).count).toBe(1);
  expect(await chain.rpc("eth_getTransactionReceipt", [error.hash])).toMatchObject({
    status: "0x1",
  });
});

test("a retry that names gas or fees gets the hash of the try that was mined", async () => {
  const { send, settled, broadcasts } = await start();
  const pay = (options) =>
    send(payment(bob.address, "0.1 ether", { gasLimit: 21_000, ...options }));
  const first = await pay();
  // A new block has another base fee, so signing anew would give other bytes.
  await settled();
  expect(await pay({ nonce: 0 })).toEqual(first);
  expect(new Set(broadcasts().map(({ params }) => params[0])).size).toBe(1);
  expect(await pay({ nonce: 0, maxFeePerGas: "50 gwei" })).toEqual(first);
  expect((await settled()).count).toBe(1);
});

test("a refused retry names the earlier try if no receipt shows", async () => {
  const { send, settled } = await start((call, forward) =>
    call.method === "eth_getTransactionReceipt" ? { result: null } : forward(),
  );
  const first = await send(payment(bob.address, 1));
  await settled();
  const { error } = await send(payment(bob.address, 1, { nonce: 0, maxFeePerGas: "50 gwei" }));
  expect(error.message).toContain(`went out before as ${first.value}`);
});

test("bytes that an earlier run left in the pool are no second success", async () => {
  await chain.rpc("evm_setAutomine", [false]);
  onTestFinished(() => chain.rpc("evm_setAutomine", [true]));
  const { key, send, settled } = await start(({ method }, forward) =>
    method === "eth_getTransactionCount" ? { result: "0x0" } : forward(),
  );
  const fees = { gasLimit: 250_000, maxFeePerGas: 10 ** 10, maxPriorityFeePerGas: 1 };
  const earlier = { type: 2, chainId: 31337, nonce: 0, to: bob.address, value: 7, ...fees };
  const hash = await chain.rpc("eth_sendRawTransaction", [
    await new Wallet(key).signTransaction(earlier),
  ]);
  const again = payment(bob.address, 7, fees);
  expect((await send(again)).error).toMatchObject({
    code: "outcome_unknown",
    reason: "already_known",
    hash,
  });
  expect((await send(again)).error.reason).toBe("possible_duplicate");
  // Its nonce is taken, though the node's count says otherwise.
  expect((await send(payment(bob.address, 8, fees))).ok).toBe(true);
  expect((await settled()).count).toBe(2);
});
