// The kinds of node that people have, made from anvil by the proxy.
import { startProxy } from "@x/devnet";
import { id, toBeHex, toQuantity, zeroPadValue } from "ethers";
import { onTestFinished } from "vitest";

export const TRACES = [/^trace_/, /^debug_/];
const EIP_7708 = "0xfffffffffffffffffffffffffffffffffffffffe";

/**
 * The options for a proxy of the world's chain. `quirk(call, forward)` stands in for the node, and
 * `change(call, reply)` may replace each reply.
 */
export async function nodeOf(world, settings = {}) {
  const { hide = [], stateFrom = 0, logs = [], quirk, change, ...rest } = settings;
  const proxy = await startProxy(
    world.chain.url,
    async (call, forward) => {
      const { method, params } = call;
      const isState = /^eth_(getBalance|getTransactionCount|getCode|call)$/.test(method);
      if (isState && Number(params[1]) < stateFrom) {
        return {
          error: { code: -32000, message: "missing trie node 5f2c (path ) state is not available" },
        };
      }
      const reply = await (quirk ? quirk(call, forward) : forward());
      if (method === "eth_getBlockByNumber" && reply.result) {
        reply.result.withdrawals = world.withdrawals.get(Number(reply.result.number)) ?? [];
      }
      if (method === "eth_getLogs" && reply.result) {
        reply.result.push(...logs.filter((log) => isSelected(log, params[0])));
      }
      return (await change?.(call, reply)) ?? reply;
    },
    { hide, ...rest },
  );
  onTestFinished(proxy.stop);
  const count = (method) => proxy.calls.filter((call) => call.method === method).length;
  return { proxy, count, options: { rpcUrl: proxy.url, names: world.names, retries: 0 } };
}

/** The Transfer logs that `address` would emit for some moves, as EIP-7708 lays them out. */
export async function logsFor(world, moves, address = EIP_7708) {
  const logs = [];
  for (const [index, move] of moves.entries()) {
    const blockNumber = toQuantity(move.blockNumber);
    const { hash } = await world.chain.rpc("eth_getBlockByNumber", [blockNumber, false]);
    const parties = [move.from, move.to].map((party) => zeroPadValue(party, 32));
    logs.push({
      address,
      topics: move.topics ?? [id("Transfer(address,address,uint256)"), ...parties],
      data: toBeHex(move.amount, 32),
      blockNumber,
      blockHash: hash,
      transactionHash: move.transactionHash,
      transactionIndex: toQuantity(move.transactionIndex),
      logIndex: toQuantity(1000 + index),
      removed: false,
    });
  }
  return logs;
}

/** EIP-7708's logs for the world's payments from the block of the fork on. */
export function logsSinceFork(world, fork) {
  const payments = world.moves.filter(
    (move) => move.token === null && move.transactionHash !== null,
  );
  return logsFor(
    world,
    payments.filter(({ blockNumber }) => blockNumber >= fork),
  );
}

function isSelected(log, { fromBlock, toBlock, blockHash, address, topics = [] }) {
  const allows = (choice, value) => choice == null || [choice].flat().includes(value);
  const block = Number(log.blockNumber);
  const isInRange = blockHash
    ? blockHash === log.blockHash
    : block >= Number(fromBlock) && block <= Number(toBlock);
  return (
    isInRange &&
    allows(address, log.address) &&
    topics.every((choice, i) => allows(choice, log.topics[i]))
  );
}
