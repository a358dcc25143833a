// What must hold of any history, on any node that can show it.
import { toQuantity } from "ethers";
import { expect } from "vitest";
import { history, statement } from "../src/index.js";
import { logsSinceFork, TRACES } from "./nodes.js";
import { essence, sum } from "./world.js";

/** Each source that sees all ether, as the settings of a proxy. */
export const SOURCES = {
  trace_block: async () => ({ hide: [/^debug_/] }),
  debug_traceBlockByNumber: async () => ({ hide: [/^trace_/] }),
  "trace_filter alone": async () => ({ hide: [/^debug_/, "trace_block"] }),
  "EIP-7708 alone": async (world) => ({ hide: TRACES, logs: await logsSinceFork(world, 0) }),
  "traces and EIP-7708 from halfway": async (world) => ({
    logs: await logsSinceFork(world, (await world.head()) >> 1),
  }),
};

export function movesOf(world, account, { fromBlock = 0, toBlock = Infinity } = {}) {
  return world.moves.filter(
    ({ from, to, blockNumber }) =>
      (from === account || to === account) && blockNumber >= fromBlock && blockNumber <= toBlock,
  );
}

export async function expectHistory(world, account, options, expected = movesOf(world, account)) {
  const { movements, more, notes } = await history({ account }, { ...options, limit: 10_000 });
  // Nothing fixes the order within one transaction.
  const inOrder = (list) =>
    list
      .map(essence)
      .sort(
        (a, b) =>
          b.blockNumber - a.blockNumber ||
          `${a.token}${a.from}`.localeCompare(`${b.token}${b.from}`),
      );
  expect(inOrder(movements)).toEqual(inOrder(expected));
  expect(movements.map((each) => each.blockNumber)).toEqual(
    inOrder(expected).map((each) => each.blockNumber),
  );
  expect(more).toBe(false);
  return notes;
}

/** What an account's statement must show for a token. */
function sumsOf(world, account, period, token) {
  const { fromBlock = 0, toBlock = Infinity } = period;
  const moves = movesOf(world, account, period).filter((move) => move.token === token);
  const fees = world.fees.filter(
    ({ from, blockNumber }) =>
      from === account && blockNumber >= fromBlock && blockNumber <= toBlock,
  );
  return {
    received: sum(moves.filter(({ to }) => to === account)),
    sent: sum(moves.filter(({ from }) => from === account)),
    fees: token === null ? sum(fees) : 0n,
  };
}

/** On any node, each sum is either right, or marked and no more than is right. */
export async function expectHonestSums(world, account, period, options) {
  const result = await statement(account, period, options);
  const moves = movesOf(world, account, period).filter(({ tokenId }) => tokenId === null);
  expect(result.rows.map(({ token }) => token)).toEqual(
    expect.arrayContaining([null, ...moves.map(({ token }) => token)]),
  );
  const ends = { opening: Math.max(result.fromBlock - 1, 0), closing: result.toBlock };
  for (const [end, block] of Object.entries(ends)) {
    const balance = BigInt(await world.chain.rpc("eth_getBalance", [account, toQuantity(block)]));
    expect(result.rows[0][end]?.amount ?? balance, end).toBe(balance);
  }
  for (const row of result.rows) {
    for (const [key, whole] of Object.entries(sumsOf(world, account, period, row.token))) {
      const { amount, incomplete } = row[key];
      if (incomplete) expect(amount, key).toBeLessThanOrEqual(whole);
      else expect(amount, key).toBe(whole);
      if (incomplete) expect(result.notes).not.toEqual([]);
    }
  }
  return result;
}

export async function expectStatement(world, account, period, options) {
  const { rows, notes } = await expectHonestSums(world, account, period, options);
  for (const row of rows) {
    const [received, sent, fees] = [row.received, row.sent, row.fees].map(({ amount }) => amount);
    expect({ received, sent, fees }).toEqual(sumsOf(world, account, period, row.token));
    expect(row.unexplained).toMatchObject({ amount: 0n });
  }
  return notes;
}
