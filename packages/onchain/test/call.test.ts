import { startDevnet, startProxy } from "@x/devnet";
import { Ajv2020 } from "ajv/dist/2020.js";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { onchain } from "../src/index.js";

const MAX = "115792089237316195423570985008687907853269984665640564039457584007913129639935";
const chain = await startDevnet();
afterAll(chain.stop);
const [alice, bob] = chain.accounts;
const secrets = { privateKey: alice.privateKey, rpcUrl: chain.url };
const payment = (options) => ({
  to: bob.address,
  calldata: "0x",
  options: { nonce: "pending", chainId: chain.chainId, ...options },
});

/** Calls as over a wire, and holds the result to the function's published schema. */
async function value(module, fn, args, host) {
  const result = await onchain.call(module, fn, JSON.parse(JSON.stringify(args)), {
    secrets,
    host,
  });
  expect(result).toMatchObject({ ok: true });
  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  ajv.validate(onchain.describe(module, fn).returns.schema, result.value);
  expect(ajv.errors).toBeNull();
  return result.value;
}

async function through(handle) {
  const proxy = await startProxy(chain.url, handle);
  onTestFinished(proxy.stop);
  return { ...secrets, rpcUrl: `${proxy.url}/v3/0123456789abcdef` };
}

test("2^256-1 survives building, signing, encoding and decoding", async () => {
  const unsigned = await value("signer", "buildTransaction", payment({ nonce: 0, value: MAX }));
  const signed = await value("signer", "signTransaction", { unsigned, chainId: chain.chainId });
  const raw = await value("signer", "encodeTransaction", { signed });
  expect(raw).toContain(`a0${"ff".repeat(32)}`);
  expect(await value("signer", "decodeTransaction", { raw })).toMatchObject({
    value: MAX,
    from: alice.address,
  });
});

test("2^256-1 tokens are sent and read back, with the host's key and node", async () => {
  const coin = await chain.deploy("erc20");
  await coin.send("mint", [alice.address, MAX]);
  const calldata = coin.encode("transfer", [bob.address, MAX]);
  const hash = await value("signer", "sendTransaction", {
    ...payment(),
    to: coin.address,
    calldata,
  });
  const { logs, blockNumber } = await value("signer", "waitForReceipt", { hash });
  const expected = [{ from: alice.address, to: bob.address, amount: MAX, transactionHash: hash }];
  expect(await value("transfer", "parseLogs", { logs })).toMatchObject(expected);
  for (const fromBlock of [blockNumber, String(blockNumber), "latest"]) {
    expect(await value("transfer", "fetchTransfers", { filter: { fromBlock } })).toMatchObject(
      expected,
    );
  }
  const asTheNodeSendsThem = (await chain.rpc("eth_getTransactionReceipt", [hash])).logs;
  expect(await value("transfer", "parseLogs", { logs: asTheNodeSendsThem })).toMatchObject(
    expected,
  );
  expect(await coin.read("balanceOf", [bob.address])).toBe(2n ** 256n - 1n);
});

test("an agent asks about a wallet by the host's names, and cannot bring its own", async () => {
  const usdc = await chain.deploy("custom", ["USDC", 6]);
  await usdc.send("mint", [bob.address, 12_500_000]);
  const host = { names: { Bob: bob.address, USDC: usdc.address } };
  const ask = (fn, args) => value("wallet", fn, args, host);
  const amount = { text: "12.5 USDC", amount: "12500000" };
  const filter = { to: "Bob", token: "USDC" };
  expect(await ask("holdings", { account: "Bob" })).toContainEqual(expect.objectContaining(amount));
  expect(await ask("history", { filter })).toMatchObject({ movements: [amount] });
  expect(await ask("totals", { filter, by: "day" })).toMatchObject({ rows: [amount] });
  const { rows } = await ask("statement", {
    account: "Bob",
    period: {},
    options: { entries: true },
  });
  expect(rows[1]).toMatchObject({ closing: amount, unexplained: { amount: "0" } });
  expect(await ask("blockAt", { time: "2100-01-01" })).toBe(
    Number(await chain.rpc("eth_blockNumber")),
  );

  const { error } = await onchain.call(
    "wallet",
    "history",
    { filter, options: host },
    { secrets, host },
  );
  expect(error).toMatchObject({
    code: "invalid_arguments",
    message: expect.stringContaining("host"),
  });
});

test("every example of a callable function gives its result through call", async () => {
  const cases = onchain
    .manifest()
    .modules.flatMap(({ module, functions }) =>
      functions.flatMap(({ name, hints }) =>
        (hints.twinOf ? [] : (hints.examples ?? [])).map((each) => ({ module, name, ...each })),
      ),
    );
  expect(cases.length).toBeGreaterThan(5);
  for (const { module, name, args, result } of cases) {
    const outcome = await onchain.call(module, name, args);
    if (outcome.error?.code === "not_callable") expect(module).toBe("Descripex");
    else expect({ name, ...outcome }).toEqual({ name, ok: true, value: result });
  }
});

test.each([
  [payment({ value: 2 ** 53 }), "invalid_arguments", "options.value"],
  [payment({ gas: "21000" }), "invalid_arguments", 'Did you mean "gasLimit"?'],
  [payment({ privateKey: bob.privateKey }), "invalid_arguments", "options.privateKey is a secret"],
  [payment({ rpcUrl: chain.url }), "invalid_arguments", "options.rpcUrl is a secret"],
  [payment({ provider: {} }), "invalid_arguments", "options.provider"],
  [{ ...payment(), to: undefined }, "invalid_arguments", "to is missing"],
  [{ ...payment(), to: bob.address.replace("C5", "c5") }, "invalid_address", "checksum"],
  [{ ...payment(), to: bob.privateKey }, "invalid_address", "to"],
])("case %#: a bad send is refused, and repeats no key", async (args, code, words) => {
  const { error } = await onchain.call("signer", "sendTransaction", args, { secrets });
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(JSON.stringify(error)).not.toContain(bob.privateKey.slice(2));
});

test("an unknown outcome carries the hash and the bytes that settle it", async () => {
  const flaky = await through(async (call, forward) => {
    const reply = await forward();
    return /sendRaw|ByHash/.test(call.method) ? "reset" : reply;
  });
  const { error } = await onchain.call("signer", "sendTransaction", payment({ retries: 0 }), {
    secrets: flaky,
  });
  expect(error.code).toBe("outcome_unknown");
  expect(JSON.stringify(error)).not.toContain("0123456789abcdef");
  expect(await value("signer", "broadcastTransaction", { raw: error.raw })).toBe(error.hash);
});

test("the host's signal stops a request", async () => {
  const controller = new AbortController();
  const silent = await through(() => {
    controller.abort();
    return "hang";
  });
  const options = { secrets: silent, signal: controller.signal };
  expect(
    (await onchain.call("transfer", "fetchTransfers", { filter: {} }, options)).error.code,
  ).toBe("aborted");
});

test("a function that returns a stream is not callable", async () => {
  const { error } = await onchain.call("transfer", "streamTransfers", { filter: {} }, { secrets });
  expect(error.code).toBe("not_callable");
});
