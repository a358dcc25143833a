import { inspect } from "node:util";
import { isApiError } from "@x/descripex";
import { startProxy } from "@x/devnet";
import { getBytes, id, JsonRpcProvider, SigningKey } from "ethers";
import { createPublicClient, http } from "viem";
import { expect, onTestFinished, test } from "vitest";
import * as signer from "../src/index.js";
import { nativeKey } from "../src/native.js";
import { useChain } from "./chain.js";
import { KEY, TO, word } from "./support.js";

const { chain } = useChain();
const SECRET = id("the marked key");
const [TOKEN, QUERY, PASSWORD, HEADER] = [
  "PathToken4711",
  "QueryToken4712",
  "Password4713",
  "HeaderToken4714",
];

// Any twelve characters in a row of the key count, in each way that it might be printed.
const pieces = (text) =>
  Array.from({ length: text.length - 11 }, (_, at) => text.slice(at, at + 12));
const bytes = getBytes(SECRET);
const MARKS = [
  SECRET.slice(2),
  String(BigInt(SECRET)),
  bytes.join(","),
  Buffer.from(bytes).toString("base64"),
]
  .flatMap(pieces)
  .concat(TOKEN, QUERY, PASSWORD, HEADER)
  .map((mark) => mark.toLowerCase());

function leaksOf(error) {
  const views = [
    inspect(error, { showHidden: true, depth: null, maxArrayLength: null, maxStringLength: null }),
  ];
  for (let link = error; link; link = link.cause) {
    const json = JSON.stringify(link, (_, item) => (typeof item === "bigint" ? `${item}` : item));
    views.push(link.message, link.stack, json);
  }
  const text = views.join().replace(/\s+/g, "").toLowerCase();
  return MARKS.filter((mark) => text.includes(mark));
}

/** How many of the calls failed. Each failure must be one of ours, and show no secret. */
async function countCleanFailures(calls) {
  let failures = 0;
  for (const call of calls) {
    try {
      await call();
    } catch (error) {
      failures++;
      expect(leaksOf(error), error.message).toEqual([]);
      expect(isApiError(error), error.stack).toBe(true);
    }
  }
  return failures;
}

async function nodeThat(handle) {
  const proxy = await startProxy(chain.url, handle);
  onTestFinished(proxy.stop);
  const plainUrl = `${proxy.url}/v2/${TOKEN}?key=${QUERY}`;
  const rpcUrl = plainUrl.replace("//", `//user:${PASSWORD}@`);
  return { proxy, plainUrl, node: { rpcUrl, headers: { "x-key": HEADER }, retries: 0 } };
}

// As a careless node would: the request as it came, its numbers in decimal, and the URL.
function echo({ params, path, headers }) {
  const request = JSON.stringify(params);
  const decimals = (request.match(/0x[0-9a-f]{1,64}\b/g) ?? []).map(BigInt);
  return `bad ${request.toUpperCase()} ${decimals.join(" ")} at ${path} for ${headers["x-key"]}`;
}

const unsigned = signer.buildTransaction(TO, "0x", { nonce: 0, chainId: 31337 });
const signed = signer.signTransaction(unsigned, KEY, 31337);
const raw = signer.encodeTransaction(signed);

/** Each copy of `value` that has `secret` in one of its places, or as one of its keys. */
function withSecret(value, secret) {
  if (typeof value !== "object" || value === null) return [secret];
  const copies = Object.entries(value).flatMap(([key, item]) =>
    withSecret(item, secret).map((copy) =>
      Array.isArray(value) ? value.with(Number(key), copy) : { ...value, [key]: copy },
    ),
  );
  const asKey =
    typeof secret === "string" && !Array.isArray(value) ? [{ ...value, [secret]: 1 }] : [];
  return [secret, ...copies, ...asKey];
}

test("the search finds a key in a cause, in bytes and as a number", () => {
  for (const cause of [SECRET.slice(0, -1), bytes, Buffer.from(bytes), BigInt(SECRET)]) {
    expect(leaksOf(new Error("clean", { cause: { deep: [cause] } }))).not.toEqual([]);
  }
});

test.each([
  ["hex", SECRET],
  ["hex without 0x", SECRET.slice(2)],
  ["one digit short", SECRET.slice(0, -1)],
  ["one byte short", SECRET.slice(0, -2)],
  ["with a newline", `${SECRET}\n`],
  ["bytes", bytes],
  ["a bigint", BigInt(SECRET)],
  ["a decimal string", String(BigInt(SECRET))],
  ["a SigningKey", new SigningKey(SECRET)],
  ["a nativeKey", nativeKey(SECRET)],
])("a key as %s, in any position of any function, shows in no error", async (_, secret) => {
  const { node } = await nodeThat((call, forward) =>
    /estimateGas|sendRaw|Receipt/.test(call.method)
      ? { error: { code: -32000, message: echo(call), data: call.params } }
      : forward(),
  );
  const fields = {
    nonce: 0,
    chainId: 31337,
    value: [1, "gwei"],
    maxFeePerGas: "9 gwei",
    maxPriorityFeePerGas: 1,
    accessList: [{ address: TO, storageKeys: [word(1)] }],
  };
  const online = { ...node, timeout: 30_000, signal: undefined, provider: undefined };
  const calls = [
    [signer.addressFromKey, [KEY]],
    [nativeKey, [KEY]],
    [nativeKey(KEY).sign, [word(1)]],
    [signer.toWei, [[1, "gwei"]]],
    [signer.buildTransaction, [TO, "0x", { ...fields, gasLimit: 1 }]],
    [signer.signTransaction, [{ ...unsigned, from: TO }, KEY, 31337]],
    [signer.signingHash, [unsigned]],
    [signer.attachSignature, [unsigned, { ...signed.signature, v: undefined }, TO]],
    [signer.encodeTransaction, [{ ...signed, hash: word(1) }]],
    [signer.decodeTransaction, [raw]],
    [signer.bumpFees, [unsigned, 10]],
    [signer.prepareTransaction, [TO, "0x", { ...fields, ...online, from: TO }]],
    [signer.sendTransaction, [TO, "0x", { ...fields, ...online, privateKey: KEY }]],
    [signer.sendTransaction, [TO, "0x", { ...fields, ...node, gasLimit: 1, privateKey: KEY }]],
    [signer.broadcastTransaction, [raw, online]],
    [signer.waitForReceipt, [word(1), { ...online, confirmations: 1, pollInterval: 1 }]],
  ].flatMap(([fn, args]) =>
    withSecret(args, secret)
      .slice(1)
      .map((each) => () => fn(...each)),
  );
  expect(await countCleanFailures(calls)).toBeGreaterThan(calls.length / 2);
});

const FAULTS = {
  "a reset": () => "reset",
  "a refusal": (text) => ({ error: { code: -32000, message: text, data: { text } } }),
  "nonce too low": (text) => ({ error: { code: -32000, message: `nonce too low ${text}` } }),
  "a revert": (text) => ({
    error: { code: 3, message: `reverted ${text}`, data: `0x12345678${SECRET.slice(2)}` },
  }),
  "a 401": (text) => ({ status: 401, body: text }),
  "a 502": (text) => ({ status: 502, body: text }),
  "a broken body": (text) => ({ body: `{"${text}` }),
  "a wrong result": (text) => ({ result: text }),
};

test.each(Object.entries(FAULTS))(
  "%s at any step of a send shows neither key nor URL",
  async (_, fault) => {
    const methods = [
      "eth_chainId",
      "eth_getTransactionCount",
      "eth_estimateGas",
      "eth_getBlockByNumber",
      "eth_maxPriorityFeePerGas",
      "eth_sendRawTransaction",
    ];
    for (const method of methods) {
      const { node, plainUrl } = await nodeThat((call, forward) =>
        call.method === method
          ? fault(`${SECRET} ${call.path} ${call.headers["x-key"]}`)
          : forward(),
      );
      const ethers = new JsonRpcProvider(plainUrl, 31337, {
        staticNetwork: true,
        batchMaxCount: 1,
      });
      onTestFinished(() => ethers.destroy());
      const viem = createPublicClient({ transport: http(plainUrl, { retryCount: 0 }) });
      const ways = [
        { ...node, privateKey: SECRET },
        { provider: ethers, privateKey: new SigningKey(SECRET) },
        { provider: viem, privateKey: nativeKey(SECRET) },
      ];
      const calls = ways.map(
        (way) => () =>
          signer.sendTransaction(TO, "0x", {
            nonce: "pending",
            chainId: 31337,
            retries: 0,
            ...way,
          }),
      );
      expect(await countCleanFailures(calls)).toBe(3);
    }
  },
);

test("a timeout, an abort, a closed port and a key object's own error show nothing", async () => {
  const { node } = await nodeThat(() => "hang");
  const { node: working } = await nodeThat((_, forward) => forward());
  const { node: closed, proxy } = await nodeThat(() => "reset");
  await proxy.stop();
  const send = (options) => () =>
    signer.sendTransaction(TO, "0x", { privateKey: SECRET, nonce: 0, chainId: 31337, ...options });
  const failing = { sign: () => getBytes(`${SECRET}\n`) };
  const calls = [
    send({ ...node, timeout: 20 }),
    send({ ...node, signal: AbortSignal.abort(new Error(SECRET)) }),
    send(closed),
    send({ ...working, privateKey: failing }),
    () => signer.waitForReceipt(SECRET, { ...working, timeout: 100 }),
  ];
  expect(await countCleanFailures(calls)).toBe(calls.length);
});

test("a key that is also the calldata never reaches the node", async () => {
  const { node, proxy } = await nodeThat((_, forward) => forward());
  const result = await signer.trySendTransaction(TO, SECRET, {
    ...node,
    privateKey: SECRET,
    nonce: 0,
    chainId: 31337,
  });
  expect([result.error.reason, proxy.calls]).toEqual(["key_in_transaction", []]);
});
