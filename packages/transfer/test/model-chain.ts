// A chain with forks, and nodes that serve it, for runs that anvil would take hours over.
import { keccak256 } from "ethers";
import { onTestFinished, vi } from "vitest";
import { addressOf, encode, quantity } from "./logs.js";

export const [alice, bob] = ["alice", "bob"].map(addressOf);
export const token = addressOf("token");
const carol = addressOf("carol");
const TOPICS = [
  [alice, bob],
  [bob, carol],
  [carol, alice],
].map(([from, to]) => encode.erc20(from, to, 0).topics);

const word = (number) => `0x${number.toString(16).padStart(64, "0")}`;

// The Yellow Paper's M3:2048, as a number.
const bitsOf = new Map(
  [token.toLowerCase(), ...TOPICS.flat()].map((value) => {
    const pairs = keccak256(value).slice(2, 14).match(/.{4}/g);
    return [value, pairs.reduce((bits, pair) => bits | (1n << (BigInt(`0x${pair}`) % 2048n)), 0n)];
  }),
);
const BLOOMS = {
  zeros: () => `0x${"00".repeat(256)}`,
  ones: () => `0x${"ff".repeat(256)}`,
  real(logs) {
    const values = logs.flatMap(({ address, topics }) => [address, ...topics]);
    const bits = values.reduce((sum, value) => sum | bitsOf.get(value), 0n);
    return `0x${bits.toString(16).padStart(512, "0")}`;
  },
};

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
 * `plainIn` counts the transactions without a log that end a block. With `finalDepth`, `finals` holds
 * the number of the finalized block after each change.
 */
export function modelChain({
  length = 1,
  logsIn = () => 1,
  plainIn = () => 0,
  salt = 0,
  chainId = 1,
  finalDepth = Infinity,
} = {}) {
  const model = { chainId, chain: [], past: [], finals: [], byHash: new Map(), byNumber: [] };
  const byTransaction = new Map();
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
      const plain = Array.from({ length: number === 0 ? 0 : plainIn(number) }, (_, index) =>
        word(1e12 + 10 * model.byHash.size + index),
      );
      const transactions = [...logs.map((log) => log.transactionHash), ...plain];
      const era = model.past.length;
      const minedAt = era === 0 ? 0 : Date.now();
      const block = { number, hash, parent, logs, transactions, era, minedAt };
      for (const each of transactions) byTransaction.set(each, block);
      chain.push(block);
      model.byHash.set(hash, block);
      model.byNumber[number] = [...(model.byNumber[number] ?? []), block];
    }
    model.chain = chain;
    model.past.push(chain);
    model.finals.push(Math.max(model.finals.at(-1) ?? -1, chain.length - 1 - finalDepth));
  }

  model.mine = (count = 1) => grow([...model.chain], count);
  model.reorganise = (depth, count = depth + 1) =>
    grow(model.chain.slice(0, Math.max(1, model.chain.length - depth)), count);
  model.blockOf = (transaction) => byTransaction.get(transaction);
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

const all = () => Infinity;
const NO_METHOD = { error: { code: -32601, message: "Method not found" } };
const receiptsOf = ({ transactions, logs }, count) =>
  transactions
    .slice(0, count)
    .map((transactionHash, i) => ({ transactionHash, logs: logs.slice(i, i + 1) }));

export const refusal = (message, status = 200) => ({ status, error: { code: -32000, message } });

/**
 * An honest reply from a back end that has seen the chain as it was in `era`. `unknown` is its reply
 * for the logs of a hash that it lacks; with `forgets`, it lacks those of blocks that were undone.
 * `indexed(block)` is how many of a block's transactions `eth_getLogs` sees, and `executed(block)` how
 * many have a receipt. `receipts` says whether it offers those of a `"block"`, of `"each"` transaction,
 * or `"none"`. `bloom` is `"real"`, `"ones"` or `"zeros"`.
 */
export function answer(model, { method, params: [first] }, how = {}) {
  const { era = model.past.length - 1, unknown = refusal("unknown block"), forgets } = how;
  const { bloom = "zeros", receipts = "block", needsAddress, indexed = all, executed = all } = how;
  const chain = model.past[era];
  const among = (choice, value) => choice == null || [choice].flat().includes(value);

  function find(id) {
    if (id === "finalized") return chain[model.finals[era]];
    if (id.length < 66) return id === "latest" ? chain.at(-1) : chain[Number(id)];
    const block = model.byHash.get(id);
    const isKnown = forgets ? block && chain[block.number] === block : block?.era <= era;
    return isKnown ? block : undefined;
  }

  if (method === "eth_chainId") return { result: quantity(model.chainId) };
  if (method === "eth_blockNumber") return { result: quantity(chain.length - 1) };
  if (method === "eth_getLogs") {
    if (needsAddress && !first.address) return refusal("Please specify an address in your request");
    if (first.blockHash && !find(first.blockHash)) return unknown;
    const blocks = first.blockHash
      ? [find(first.blockHash)]
      : chain.slice(Number(first.fromBlock), Number(first.toBlock) + 1);
    const selects = ({ address, topics }) =>
      among(first.address, address) && first.topics.every((each, i) => among(each, topics[i]));
    return {
      result: blocks.flatMap((block) => block.logs.slice(0, indexed(block))).filter(selects),
    };
  }
  if (method === "eth_getTransactionReceipt") {
    if (receipts === "none") return NO_METHOD;
    const block = model.blockOf(first);
    const known = block && chain[block.number] === block ? receiptsOf(block, executed(block)) : [];
    return { result: known.find(({ transactionHash }) => transactionHash === first) ?? null };
  }
  if (method === "eth_getBlockReceipts" && receipts !== "block") return NO_METHOD;
  const block = find(first);
  if (block === undefined) return { result: null };
  if (method === "eth_getBlockReceipts") {
    return { result: executed(block) === 0 ? null : receiptsOf(block, executed(block)) };
  }
  return {
    result: {
      number: quantity(block.number),
      hash: block.hash,
      parentHash: block.parent?.hash ?? word(0),
      timestamp: quantity(1_000_000 + 12 * block.number),
      logsBloom: BLOOMS[bloom](block.logs),
      transactions: block.transactions,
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
