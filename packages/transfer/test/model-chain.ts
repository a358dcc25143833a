// A chain with forks, and nodes that serve it, for runs that anvil would take hours over.
import { onTestFinished, vi } from "vitest";
import { addressOf, encode, quantity } from "./logs.js";

export const [alice, bob] = ["alice", "bob"].map(addressOf);
const [token, carol] = ["token", "carol"].map(addressOf);
const TOPICS = [
  [alice, bob],
  [bob, carol],
  [carol, alice],
].map(([from, to]) => encode.erc20(from, to, 0).topics);

const word = (number) => `0x${number.toString(16).padStart(64, "0")}`;

/** Seeded numbers from 0 up to 1 (mulberry32). */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * A tree of blocks. `chain` is the canonical list, and `past` holds what it was after each change.
 * Every transfer has an amount of its own, so a list of amounts names a version of the chain.
 */
export function modelChain({ length = 1, logsIn = () => 1, salt = 0, chainId = 1 } = {}) {
  const model = { chainId, chain: [], past: [], byHash: new Map(), byNumber: [] };
  let amounts = 0;

  function grow(chain, count) {
    for (let i = 0; i < count; i++) {
      const [number, parent] = [chain.length, chain.at(-1)];
      const hash = word(salt * 1e9 + model.byHash.size + 1);
      const logs = Array.from({ length: number === 0 ? 0 : logsIn(number) }, (_, index) => ({
        address: token.toLowerCase(),
        topics: TOPICS[++amounts % 3],
        data: word(amounts),
        blockNumber: quantity(number),
        blockHash: hash,
        transactionHash: word(amounts),
        transactionIndex: quantity(index),
        logIndex: quantity(index),
        removed: false,
      }));
      const block = { number, hash, parent, logs, era: model.past.length };
      chain.push(block);
      model.byHash.set(hash, block);
      model.byNumber[number] = [...(model.byNumber[number] ?? []), block];
    }
    model.chain = chain;
    model.past.push(chain);
  }

  model.mine = (count = 1) => grow([...model.chain], count);
  model.reorganise = (depth, count = depth + 1) =>
    grow(model.chain.slice(0, Math.max(1, model.chain.length - depth)), count);
  model.head = () => model.chain.length - 1;
  model.mine(length);
  return model;
}

/** The amounts that some blocks hold, of transfers from or to `account` if it is given. */
export function amountsIn(blocks, account?) {
  const topic = account && word(BigInt(account));
  return blocks
    .flatMap(({ logs }) => logs)
    .filter(({ topics }) => !topic || topics.includes(topic))
    .map(({ data }) => BigInt(data));
}

export const refusal = (message, status = 200) => ({ status, error: { code: -32000, message } });

/**
 * An honest reply from a back end that has seen the chain as it was in `era`. `unknown` is its reply
 * for the logs of a hash that it lacks; with `forgets`, it lacks those of blocks that were undone.
 */
export function answer(model, { method, params: [first] }, how = {}) {
  const { era = model.past.length - 1, unknown = refusal("unknown block"), forgets } = how;
  const chain = model.past[era];
  const among = (choice, value) => choice == null || [choice].flat().includes(value);

  function find(id) {
    if (id.length < 66) return id === "latest" ? chain.at(-1) : chain[Number(id)];
    const block = model.byHash.get(id);
    const isKnown = forgets ? block && chain[block.number] === block : block?.era <= era;
    return isKnown ? block : undefined;
  }

  if (method === "eth_chainId") return { result: quantity(model.chainId) };
  if (method === "eth_blockNumber") return { result: quantity(chain.length - 1) };
  if (method === "eth_getLogs") {
    if (first.blockHash && !find(first.blockHash)) return unknown;
    const blocks = first.blockHash
      ? [find(first.blockHash)]
      : chain.slice(Number(first.fromBlock), Number(first.toBlock) + 1);
    const selects = ({ address, topics }) =>
      among(first.address, address) && first.topics.every((each, i) => among(each, topics[i]));
    return { result: blocks.flatMap(({ logs }) => logs).filter(selects) };
  }
  const block = find(first);
  if (block === undefined) return { result: null };
  if (method === "eth_getBlockReceipts") {
    return {
      result: block.logs.map((log) => ({ transactionHash: log.transactionHash, logs: [log] })),
    };
  }
  return {
    result: {
      number: quantity(block.number),
      hash: block.hash,
      parentHash: block.parent?.hash ?? word(0),
      timestamp: quantity(1_000_000 + 12 * block.number),
      // Wrong for every block that has a log.
      logsBloom: `0x${"00".repeat(256)}`,
      transactions: block.logs.map((log) => log.transactionHash),
    },
  };
}

/**
 * Puts handlers in place of `fetch` for this test, by host; nothing reaches a network. A handler gives
 * a reply, `"down"` or `"hang"`. The result is the list of all calls.
 */
export function serve(handlers, latency = () => 20) {
  const calls = [];
  vi.stubGlobal("fetch", async (url, { body }) => {
    const { id, method, params } = JSON.parse(body);
    const call = { host: url.split("/")[2], method, params, at: Date.now() };
    calls.push(call);
    await new Promise((resolve) => setTimeout(resolve, latency()));
    const reply = await handlers[call.host](call);
    if (reply === "hang") return new Promise(() => {});
    if (reply === "down") throw new TypeError("fetch failed", { cause: { code: "ECONNREFUSED" } });
    const { status = 200, headers = {}, ...rest } = reply;
    const text = async () => JSON.stringify({ jsonrpc: "2.0", id, ...rest });
    return { ok: status === 200, status, headers: new Map(Object.entries(headers)), text };
  });
  onTestFinished(() => vi.unstubAllGlobals());
  return calls;
}

/** What a consumer holds. `apply` refuses an event that does not follow from the one before. */
export function ledger(firstBlock = 0) {
  const state = { transfers: [], nextBlock: firstBlock, cursor: undefined, rollbacks: [] };
  state.amounts = () => state.transfers.map(({ amount }) => amount);
  state.apply = (event) => {
    if (event.type === "rollback") {
      if (event.toBlock >= state.nextBlock - 1) throw new Error("A rollback that undoes nothing.");
      state.rollbacks.push(event.toBlock);
      state.transfers = state.transfers.filter(({ blockNumber }) => blockNumber <= event.toBlock);
    } else {
      if (event.fromBlock !== state.nextBlock) throw new Error(`A gap at ${state.nextBlock}.`);
      state.transfers = state.transfers.concat(event.transfers);
    }
    state.nextBlock = event.toBlock + 1;
    state.cursor = event.cursor;
  };
  /** Applies events until it holds block `last`, and `also` is true. */
  state.reach = async (events, last, also = () => true) => {
    do state.apply((await events.next()).value);
    while (state.nextBlock <= last || !also());
  };
  return state;
}
