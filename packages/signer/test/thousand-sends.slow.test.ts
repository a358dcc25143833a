import { setTimeout as sleep } from "node:timers/promises";
import { startProxy } from "@x/devnet";
import { getAddress, id } from "ethers";
import { expect, test } from "vitest";
import { tryBroadcastTransaction, trySendTransaction } from "../src/index.js";
import { useChain } from "./chain.js";

// By default anvil moves old states to disk, and reading them back would take most of the time.
const { chain, newSender, mined } = useChain({ args: ["--prune-history", "5000"] });
const [SENDERS, PAYMENTS_EACH] = [50, 20];

// A choice depends on the payment, the method and its count alone, and so not on any timing.
const choose = (choices, ...seed) => choices[Number(id(seed.join()).slice(0, 10)) % choices.length];
const times = (count, choice) => Array(count).fill(choice);

const late = [];
const FAULTS = {
  none: (forward) => forward(),
  dropRequest: () => "reset",
  dropReply: (forward) => forward().then(() => "reset"),
  badGateway: (forward) => forward().then(() => ({ status: 502, body: "" })),
  timeoutIn200: (forward) =>
    forward().then(() => ({ error: { code: -32000, message: "upstream timed out" } })),
  rateLimit: () => ({ status: 429, body: "" }),
  repeat: (forward) =>
    forward()
      .then(() => sleep(30))
      .then(() => forward()),
  // The request reaches the node only after the gateway has given up on it.
  delay(forward) {
    late.push(sleep(400).then(() => forward()));
    return { status: 504, body: "" };
  },
  notIndexed: () => ({ result: null }),
};
const MIX = {
  eth_sendRawTransaction: [
    ...times(8, "none"),
    ...times(3, "dropRequest"),
    ...times(3, "dropReply"),
    ...times(3, "repeat"),
    "badGateway",
    "timeoutIn200",
    "rateLimit",
    "delay",
  ],
  eth_getTransactionByHash: ["none", "none", "notIndexed", "dropRequest"],
  other: [...times(40, "none"), "dropRequest", "rateLimit"],
};

test("1,000 payments through a faulty proxy are each made exactly once", {
  timeout: 600_000,
}, async () => {
  const counts = new Map();
  const count = (name) => counts.set(name, (counts.get(name) ?? 0) + 1).get(name);
  const proxy = await startProxy(chain.url, ({ method, path }, forward) => {
    const fault = choose(MIX[method] ?? MIX.other, path, method, count(path + method));
    count(fault);
    return FAULTS[fault](forward);
  });
  const [returned, rejected, recipients] = [[], [], []];

  // This caller believes every answer: it pays anew after any failure but outcome_unknown.
  async function pay(sender, number, isFirst) {
    const to = getAddress(id(`recipient ${number}`).slice(0, 42));
    recipients.push(to);
    const node = { rpcUrl: `${proxy.url}/${number}`, retries: number % 3 };
    const mistakes = [...times(8, {}), { gasLimit: 1 }, isFirst ? {} : { nonce: 0 }];
    for (let mistake = choose(mistakes, number); ; mistake = {}) {
      const options = { ...sender.options, ...node, value: 1000, nonce: "pending", ...mistake };
      let result = await trySendTransaction(to, "0x", options);
      const raw = result.error?.raw;
      while (raw !== undefined && !result.ok && result.error.code !== "rejected") {
        count(result.error.code);
        result = await tryBroadcastTransaction(raw, node);
      }
      if (result.ok) return returned.push(await mined(result.value));
      if (count(result.error.code) && result.error.code === "rejected")
        rejected.push(result.error.hash);
    }
  }

  const senders = await Promise.all(Array.from({ length: SENDERS }, () => newSender()));
  await Promise.all(
    senders.map(async (sender, index) => {
      for (let i = 0; i < PAYMENTS_EACH; i++) await pay(sender, index * PAYMENTS_EACH + i, i === 0);
    }),
  );
  await Promise.all(late);
  await proxy.stop();
  await chain.rpc("evm_mine");

  expect(new Set(returned.map(({ transactionHash }) => transactionHash)).size).toBe(1000);
  for (const to of recipients)
    expect(BigInt(await chain.rpc("eth_getBalance", [to, "latest"]))).toBe(1000n);
  for (const hash of rejected)
    expect(await chain.rpc("eth_getTransactionByHash", [hash])).toBeNull();
  for (const seen of [...Object.keys(FAULTS), "outcome_unknown", "rejected", "rpc_error"]) {
    expect(counts.get(seen), seen).toBeGreaterThan(20);
  }
});
