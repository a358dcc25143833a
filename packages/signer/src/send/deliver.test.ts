import { JsonRpcProvider, keccak256, Transaction, Wallet } from "ethers";
import { createPublicClient, http } from "viem";
import { describe, expect, onTestFinished, test } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { rejectionOf, TO, word } from "../../test/support.js";
import { broadcastTransaction, sendTransaction, trySendTransaction } from "../index.js";
import { broadcastNew } from "../toolkit.js";

const { chain, newSender, proxy, mined, stopMining } = useChain();
const unseen = () => ({ result: null });
const broken = () => ({ status: 500, body: "" });
const inTurn =
  (...handlers) =>
  (call) =>
    handlers[call.count - 1]?.(call);

/** Lets the transaction be mined, and then gives another reply than the node's. */
const mineThen =
  (reply) =>
  async ({ forward }) => {
    await mined((await forward()).result);
    return reply ?? forward();
  };

async function send(handlers, options = {}, sender = undefined) {
  const { url, paramsOf } = await proxy(handlers);
  const { options: own } = sender ?? (await newSender());
  const result = await trySendTransaction(TO, "0x", {
    ...own,
    value: 1,
    rpcUrl: url,
    retries: 1,
    ...options,
  });
  const raws = paramsOf("eth_sendRawTransaction");
  return { ...result, raws, hash: raws[0] && keccak256(raws[0]) };
}

async function usedSender(laterBlocks) {
  const sender = await newSender();
  await mined(await sendTransaction(TO, "0x", sender.options));
  await chain.rpc("anvil_mine", [laterBlocks]);
  return sender;
}

const LOSSES = [
  ["a reset", "reset"],
  ["a 502", { status: 502, body: "<html>Bad Gateway</html>" }],
  ["half a reply", { result: word(1), broken: "short" }],
  ["a null result", { result: null }],
  ["another hash", { result: word(1) }],
  ["a gateway's timeout in a 200", refuse("context deadline exceeded")],
  ["an internal error", refuse("oops", { code: -32603 })],
];

describe("once the bytes may have left", () => {
  test.each(LOSSES)("%s is retried with the same bytes", async (_, loss) => {
    const { value, hash, raws } = await send({ eth_sendRawTransaction: inTurn(() => loss) });
    expect([value, raws]).toEqual([hash, [raws[0], raws[0]]]);
    await mined(hash);
  });

  test.each(LOSSES)("%s at every try is an unknown outcome, which raw settles", async (_, loss) => {
    const { error, hash, raws } = await send(
      { eth_sendRawTransaction: () => loss },
      { retries: 0 },
    );
    expect(error.toJSON()).toMatchObject({ code: "outcome_unknown", hash, raw: raws[0], nonce: 0 });
    expect(await broadcastTransaction(error.raw, { rpcUrl: chain.url })).toBe(hash);
    await mined(hash);
  });

  test("a timeout is an unknown outcome", async () => {
    const { error } = await send(
      { eth_sendRawTransaction: () => "hang" },
      { timeout: 1500, retries: 0 },
    );
    expect(error).toMatchObject({ code: "outcome_unknown", reason: "timeout" });
  });

  test.each(["hang", "reset"])("an abort during a %s is an unknown outcome", async (reply) => {
    const controller = new AbortController();
    const abort = () => setTimeout(() => controller.abort(), 20) && reply;
    const { error } = await send(
      { eth_sendRawTransaction: abort },
      { signal: controller.signal, retries: 50 },
    );
    expect(error).toMatchObject({ code: "outcome_unknown", reason: "aborted" });
  });

  test("a refusal by one upstream beside a timeout of another is an unknown outcome", async () => {
    const both = refuse(
      "all upstreams failed: [a: request timed out] [b: transaction underpriced]",
    );
    const { error } = await send({ eth_sendRawTransaction: () => both }, { retries: 0 });
    expect(error).toMatchObject({ code: "outcome_unknown", reason: "fee_too_low" });
  });

  test("a lost reply is a success if the node shows the transaction", async () => {
    const { value, hash } = await send(
      { eth_sendRawTransaction: mineThen("reset") },
      { retries: 0 },
    );
    expect(value).toBe(hash);
  });

  test("a retry that the node already knows is a success", async () => {
    await stopMining();
    const loseReply = ({ forward }) => forward().then(() => "reset");
    const { value, hash } = await send({
      eth_sendRawTransaction: inTurn(loseReply),
      eth_getTransactionByHash: broken,
    });
    expect(value).toBe(hash);
  });

  test.each([
    refuse("insufficient funds for gas * price + value"),
    refuse("replacement transaction underpriced"),
    refuse("nonce too low"),
    { ...refuse("slow down"), status: 429 },
    { ...refuse("key revoked"), status: 401 },
  ])("a later $error.message cannot rule out the earlier try", async (reply) => {
    const { error, hash } = await send({
      eth_sendRawTransaction: inTurn(
        () => "reset",
        () => reply,
      ),
    });
    expect(error).toMatchObject({
      code: "outcome_unknown",
      hash,
      nodeMessage: reply.error.message,
    });
  });
});

describe("while no bytes have left", () => {
  test("a rate limit is retried, and then is a plain failure", async () => {
    const { error, raws } = await send({
      eth_sendRawTransaction: () => ({ status: 429, body: "" }),
    });
    expect([error.code, error.reason, raws.length]).toEqual(["rpc_error", "rate_limited", 2]);
  });

  test("an abort is only an abort", async () => {
    const { error, raws } = await send({}, { signal: AbortSignal.abort() });
    expect([error.code, raws]).toEqual(["aborted", []]);
  });

  test("a refusal is not retried", async () => {
    const { error, raws } = await send({
      eth_sendRawTransaction: () => ({ ...refuse("transaction underpriced"), status: 503 }),
    });
    expect([error.reason, raws.length]).toEqual(["fee_too_low", 1]);
  });
});

describe("nonce too low", () => {
  test.each([
    ["our own earlier try", inTurn(mineThen("reset"))],
    ["a gateway's repeat", inTurn(mineThen())],
  ])("is a success after %s, even if the node cannot find the hash", async (_, handler) => {
    for (const lookUp of [undefined, unseen]) {
      const { value, hash } = await send({
        eth_sendRawTransaction: handler,
        eth_getTransactionByHash: lookUp,
      });
      expect(value).toBe(hash);
    }
  });

  test("waits for a node that is behind", async () => {
    const behind = await chain.rpc("eth_blockNumber");
    const { value, hash } = await send({
      eth_sendRawTransaction: mineThen(),
      eth_getTransactionByHash: inTurn(unseen),
      eth_blockNumber: () => ({ result: behind }),
    });
    expect(value).toBe(hash);
  });

  test("is a success however many blocks ago our own try was mined", async () => {
    const buryThenRepeat = async ({ forward }) => {
      await mined((await forward()).result);
      await chain.rpc("anvil_mine", [70]);
      return forward();
    };
    const { value, hash } = await send({
      eth_sendRawTransaction: buryThenRepeat,
      eth_getTransactionByHash: unseen,
    });
    expect(value).toBe(hash);
  });

  test("is an unknown outcome when the search of the blocks breaks off", async () => {
    const handlers = {
      eth_sendRawTransaction: mineThen(),
      eth_getTransactionByHash: unseen,
      eth_getTransactionCount: () => "reset",
    };
    expect((await send(handlers, { retries: 0 })).error.code).toBe("outcome_unknown");
  });

  test.each([
    [1, "outcome_unknown"],
    [12, "rejected"],
  ])("before a node's oldest state, with blocks of %i seconds, is %s", async (seconds, code) => {
    const sender = await usedSender(0);
    for (let i = 0; i < 10; i++) {
      const { timestamp } = await chain.rpc("eth_getBlockByNumber", ["latest", false]);
      await chain.rpc("evm_mine", [Number(timestamp) + seconds]);
    }
    const oldest = Number(await chain.rpc("eth_blockNumber")) - 8;
    const pruned = ({ params }) =>
      Number(params[1]) < oldest ? refuse("missing trie node") : undefined;
    const { error } = await send({ eth_getTransactionCount: pruned }, { retries: 0 }, sender);
    expect(error).toMatchObject({ code, reason: "nonce_too_low" });
  });

  test("is an unknown outcome when the look-up fails", async () => {
    const { error } = await send({
      eth_sendRawTransaction: mineThen(),
      eth_getTransactionByHash: broken,
    });
    expect(error).toMatchObject({ code: "outcome_unknown", reason: "nonce_too_low" });
  });

  test.each([0, 5, 70])(
    "is a refusal, even after a lost try, if another took the nonce %i blocks ago",
    async (blocks) => {
      const { error } = await send(
        { eth_sendRawTransaction: inTurn(() => "reset") },
        {},
        await usedSender(blocks),
      );
      expect(error).toMatchObject({ code: "rejected", reason: "nonce_too_low" });
    },
  );
});

describe("a node that has the bytes at the first try", () => {
  const fees = { gasLimit: 50_000, maxFeePerGas: 10n ** 10n, maxPriorityFeePerGas: 1 };
  const stale = { eth_getTransactionCount: () => ({ result: "0x0" }) };

  test.each([
    ["in its pool", stopMining],
    ["in a block", () => {}],
  ])("%s makes a second, equal payment with a pending nonce unknown", async (_, arrange) => {
    await arrange();
    const sender = await newSender();
    const first = await send(stale, { ...fees, nonce: "pending" }, sender);
    const { error, raws } = await send(stale, { ...fees, nonce: "pending" }, sender);
    expect(error).toMatchObject({
      code: "outcome_unknown",
      reason: "already_known",
      hash: first.value,
      message: expect.stringMatching(/gateway.*earlier, equal payment/),
    });
    expect(raws).toEqual(first.raws);

    const again = await send({}, { ...fees, nonce: 0 }, sender);
    const node = { rpcUrl: chain.url };
    expect([again.value, await broadcastTransaction(error.raw, node)]).toEqual([
      first.value,
      first.value,
    ]);
    expect((await rejectionOf(broadcastNew(error.raw, node))).reason).toBe("already_known");
  });

  test("and says so in words that we do not know is no second success", async () => {
    const sender = await newSender();
    const options = { ...fees, nonce: "pending" };
    const first = await send(stale, options, sender);
    const odd = { ...stale, eth_sendRawTransaction: () => refuse("duplicate submission") };
    const { error } = await send(odd, options, sender);
    expect(error).toMatchObject({ reason: "already_known", hash: first.value });
  });

  test("is not the same as one that has them after our own lost try", async () => {
    await stopMining();
    const loseReply = ({ forward }) => forward().then(() => "reset");
    const handlers = { eth_sendRawTransaction: inTurn(loseReply) };
    const { value, hash } = await send(handlers, { nonce: "pending" });
    expect(value).toBe(hash);
  });
});

describe("a list of nodes", () => {
  const SEND = "eth_sendRawTransaction";
  async function sendTo(list, options = {}) {
    const nodes = await Promise.all(list.map((handlers) => proxy(handlers)));
    const rpcUrl = nodes.map(({ url }) => url);
    const given = { ...(await newSender()).options, rpcUrl, retries: 0, ...options };
    const result = await trySendTransaction(TO, "0x", given);
    return { ...result, raws: nodes.flatMap(({ paramsOf }) => paramsOf(SEND)) };
  }
  const answer = (reply) => ({ [SEND]: () => reply });
  const limited = answer({ status: 429, body: "" });
  const badKey = answer({ status: 401, body: "" });
  const poor = answer(refuse("insufficient funds for gas * price + value"));

  test.each([
    ["is down", answer("reset")],
    ["loses its reply", { [SEND]: mineThen("reset") }],
    ["is rate-limited", limited],
    ["refuses the key", badKey],
    ["is syncing", answer(refuse("node is syncing"))],
  ])("sends the same bytes to the next when the first %s", async (_, first) => {
    const { value, raws } = await sendTo([first, {}], { nonce: "pending" });
    expect(raws).toEqual([raws[0], raws[0]]);
    expect((await mined(value)).transactionHash).toBe(keccak256(raws[0]));
  });

  test.each([
    ["a refusal is final", [poor, {}], "rejected", 1],
    ["a refusal after a rate limit stands", [limited, poor], "rejected", 2],
    ["a refusal after a lost try does not", [answer("reset"), poor], "outcome_unknown", 2],
    ["a bad key after a lost try is unknown", [answer("reset"), badKey], "outcome_unknown", 2],
    ["a lost try after a rate limit is unknown", [limited, answer("reset")], "outcome_unknown", 2],
    ["nodes that took nothing are a plain failure", [limited, badKey], "rpc_error", 2],
  ])("%s", async (_, list, code, count) => {
    const { error, raws } = await sendTo(list);
    expect([error.code, raws.length]).toEqual([code, count]);
  });

  test("a pending nonce counts a payment that only a later node has heard of", async () => {
    const { options } = await usedSender(0);
    const unaware = { eth_getTransactionCount: () => ({ result: "0x0" }) };
    const failing = { eth_getTransactionCount: broken };
    const { raws } = await sendTo([unaware, failing, {}], {
      privateKey: options.privateKey,
      nonce: "pending",
    });
    expect(raws.map((raw) => Transaction.from(raw).nonce)).toEqual([1]);
  });

  test("a node that could not name its chain was sent nothing", async () => {
    const { error, raws } = await sendTo([limited, { eth_chainId: () => "reset" }]);
    expect([error.code, raws.length]).toEqual(["rpc_error", 1]);
  });

  test("a lost try is a success if any node shows the transaction", async () => {
    const blind = { ...poor, eth_getTransactionByHash: unseen };
    const { value, raws } = await sendTo([{ [SEND]: mineThen("reset") }, blind]);
    expect(value).toBe(keccak256(raws[0]));
  });

  test("nothing is sent when the nodes are on two chains", async () => {
    const { error, raws } = await sendTo([{}, { eth_chainId: () => ({ result: "0x1" }) }]);
    expect([error.code, error.reason, raws]).toEqual(["rpc_error", "chain_mismatch", []]);
  });
});

describe("broadcastTransaction", () => {
  const sign = ({ options }, fields) =>
    new Wallet(options.privateKey).signTransaction({
      type: 2,
      chainId: 31337,
      to: TO,
      value: 1,
      gasLimit: 21_000,
      maxFeePerGas: 10n ** 10n,
      ...fields,
    });

  test("gives the same hash while pending, once mined, and long after", async () => {
    const raw = await sign(await newSender());
    const broadcast = () => broadcastTransaction(raw, { rpcUrl: chain.url });
    await stopMining();
    for (const blocks of [0, 1, 70, 0]) {
      expect(await broadcast()).toBe(keccak256(raw));
      await chain.rpc("anvil_mine", [blocks]);
    }
  });

  test("does not take a lagging node's word against a transaction that is mined", async () => {
    const behind = await chain.rpc("eth_blockNumber");
    const raw = await sign(await newSender());
    await mined(await broadcastTransaction(raw, { rpcUrl: chain.url }));
    const { url } = await proxy({
      eth_getTransactionByHash: unseen,
      eth_blockNumber: () => ({ result: behind }),
    });
    const error = await rejectionOf(broadcastTransaction(raw, { rpcUrl: url, retries: 0 }));
    expect(error).toMatchObject({ code: "outcome_unknown", raw });
  });

  test("a failed TLS handshake sent nothing", async () => {
    const rpcUrl = (await proxy({})).url.replace("http:", "https:");
    const raw = await sign(await newSender());
    expect(await rejectionOf(broadcastTransaction(raw, { rpcUrl, retries: 0 }))).toMatchObject({
      code: "rpc_error",
      reason: "unreachable",
    });
  });

  test.each([
    [{ nonce: 0 }, "nonce_too_low"],
    [{ nonce: 1, value: 10n ** 30n }, "insufficient_funds"],
    [{ nonce: 1, chainId: 1 }, "chain_mismatch"],
  ])("reports the refusal of %o", async (fields, reason) => {
    const raw = await sign(await usedSender(0), fields);
    expect(await rejectionOf(broadcastTransaction(raw, { rpcUrl: chain.url }))).toMatchObject({
      code: "rejected",
      reason,
    });
  });

  test("sends nothing that does not decode", async () => {
    const { url, calls } = await proxy({});
    const error = await rejectionOf(
      broadcastTransaction(`${await sign(await newSender())}00`, { rpcUrl: url }),
    );
    expect([error.code, calls]).toEqual(["decode_error", []]);
  });
});

describe("a provider", () => {
  async function sendThrough(connect, handlers) {
    const provider = connect((await proxy(handlers)).url);
    onTestFinished(() => provider.destroy?.());
    return trySendTransaction(TO, "0x", {
      ...(await newSender()).options,
      rpcUrl: undefined,
      provider,
      retries: 0,
    });
  }
  const viem = (url) =>
    createPublicClient({ transport: http(url, { retryCount: 1, retryDelay: 1 }) });
  const ethers = (url) => new JsonRpcProvider(url, 31337, { staticNetwork: true });

  test.each([[viem], [ethers]])(
    "whose reply is lost still gives the hash (%#)",
    async (connect) => {
      const { value } = await sendThrough(connect, {
        eth_sendRawTransaction: inTurn(mineThen("reset")),
      });
      expect((await mined(value)).status).toBe("0x1");
    },
  );

  test("that hides a lost try behind a rate limit gives an unknown outcome", async () => {
    const replies = inTurn(broken, () => ({ status: 429, body: "" }));
    expect((await sendThrough(viem, { eth_sendRawTransaction: replies })).error.code).toBe(
      "outcome_unknown",
    );
  });
});

test.each([
  ["/base", "max fee per gas less than block base fee", { reason: "fee_too_low" }],
  ["/internal", "internal error", { code: "outcome_unknown" }],
  ["?route=upstream", "upstream is down", { code: "outcome_unknown" }],
])("a URL that ends in %s does not change what %j means", async (path, words, expected) => {
  const { url } = await proxy({ eth_sendRawTransaction: () => refuse(words) });
  const { options } = await newSender();
  const result = await trySendTransaction(TO, "0x", { ...options, rpcUrl: url + path, retries: 0 });
  expect(result.error).toMatchObject(expected);
});
