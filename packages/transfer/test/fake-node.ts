// A node in memory, for what anvil cannot show in a test's time: millions of blocks, and forks.
import { vi } from "vitest";
import { streamTransfers } from "../src/index.js";
import { addressOf, decodeWithEthers, encode, quantity } from "./logs.js";

export const [token, alice, bob] = ["token", "alice", "bob"].map(addressOf);
const payment = encode.erc20(alice, bob, 1);
const [paid] = decodeWithEthers({ address: token, ...payment });

const hashOf = (...numbers) => `0x${numbers.map((n) => n.toString(16).padStart(32, "0")).join("")}`;

/** The `index`th log of a block, alone in its transaction. A `fork` has block hashes of its own. */
export const logAt = (block, index = 0, { fork = 0, event = payment } = {}) => ({
  address: token.toLowerCase(),
  ...event,
  blockNumber: quantity(block),
  blockHash: hashOf(fork, block),
  transactionHash: hashOf(block, index),
  transactionIndex: quantity(index),
  logIndex: quantity(index),
  removed: false,
});

export const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** The transfers in logs that `logAt` made, less the cost of asking ethers about each payment. */
export const transfersOf = (logs) =>
  logs.flatMap((log) => {
    if (log.topics !== payment.topics || log.data !== payment.data) return decodeWithEthers(log);
    const { blockHash, transactionHash } = log;
    const place = { blockNumber: Number(log.blockNumber), logIndex: Number(log.logIndex) };
    return [{ ...paid, ...place, blockHash, transactionHash }];
  });

export const refuse = (message, code = -32000) => Promise.reject({ code, message });

/**
 * An EIP-1193 provider over `logs`. `intercept(call, answer)` may change any reply; a call of
 * eth_getLogs has `from`, `to` and `width`. Blocks from `forkAt` on have the hashes of fork 1.
 */
export function fakeNode({ head, logs = [], intercept = (_, answer) => answer() }) {
  const node = { head, logs, forkAt: Number.POSITIVE_INFINITY, calls: [], mostAtOnce: 0 };
  const blockOf = (id) => Number(id.length === 66 ? `0x${id.slice(34)}` : id);
  const blocksOf = new WeakMap();
  function within(from, to) {
    const blocks = blocksOf.get(node.logs) ?? node.logs.map((log) => Number(log.blockNumber));
    blocksOf.set(node.logs, blocks);
    return node.logs.filter((_, i) => blocks[i] >= from && blocks[i] <= to);
  }
  const among = (choice, value) => choice == null || [choice].flat().includes(value);

  function answer({ method, params: [first], from, to }) {
    if (method === "eth_blockNumber") return quantity(node.head);
    if (method === "eth_getLogs") {
      return within(from, to).filter(
        (log) =>
          among(first.address, log.address) &&
          first.topics.every((t, i) => among(t, log.topics[i])),
      );
    }
    const number = blockOf(first);
    if (number > node.head) return null;
    const own = within(number, number);
    if (method === "eth_getBlockReceipts") {
      return own.map((log) => ({ transactionHash: log.transactionHash, logs: [log] }));
    }
    return {
      number: quantity(number),
      hash: hashOf(number >= node.forkAt ? 1 : 0, number),
      logsBloom: `0x${(own.length > 0 ? "ff" : "00").repeat(256)}`,
      transactions: own.map((log) => log.transactionHash),
    };
  }

  let running = 0;
  node.request = async ({ method, params }) => {
    const call = { method, params, at: Date.now() };
    if (method === "eth_getLogs") {
      const { blockHash, fromBlock = blockHash, toBlock = blockHash } = params[0];
      const [from, to] = [blockOf(fromBlock), blockOf(toBlock)];
      Object.assign(call, { from, to, width: to - from + 1, byHash: blockHash !== undefined });
    }
    node.calls.push(call);
    node.mostAtOnce = Math.max(node.mostAtOnce, ++running);
    await new Promise((resolve) => setTimeout(resolve, 50));
    running--;
    return intercept(call, () => answer(call));
  };
  node.logCalls = () => node.calls.filter(({ method }) => method === "eth_getLogs");
  return node;
}

/** Runs work on a fake clock, so that waits take no time. */
export async function quickly(work) {
  vi.useFakeTimers();
  try {
    let isDone = false;
    const outcome = work().finally(() => {
      isDone = true;
    });
    outcome.catch(() => {});
    while (!isDone) await vi.advanceTimersToNextTimerAsync();
    return await outcome;
  } finally {
    vi.useRealTimers();
  }
}

/** All that a stream gives before it ends or fails. */
export async function drain(filter, options) {
  const seen = { transfers: [], nextBlock: filter.fromBlock, error: undefined };
  try {
    for await (const { fromBlock, toBlock, transfers } of streamTransfers(filter, options)) {
      if (fromBlock !== (seen.nextBlock ?? fromBlock))
        throw new Error(`A gap at block ${fromBlock}.`);
      seen.transfers = seen.transfers.concat(transfers);
      seen.nextBlock = toBlock + 1;
    }
  } catch (error) {
    seen.error = error;
  }
  return seen;
}

/** `drain` from a fake node, on a fake clock. */
export const drainFake = (provider, filter = { fromBlock: 0 }, options = {}) =>
  quickly(() => drain(filter, { provider, ...options }));
