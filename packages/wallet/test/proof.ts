// What must hold of any history, on any node that can show it.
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

export async function expectStatement(world, account, period, options) {
  const { rows, notes } = await statement(account, period, options);
  const { fromBlock = 0, toBlock = Infinity } = period;
  const moves = movesOf(world, account, period).filter(({ tokenId }) => tokenId === null);
  const fees = world.fees.filter(
    ({ from, blockNumber }) =>
      from === account && blockNumber >= fromBlock && blockNumber <= toBlock,
  );
  expect(rows.map(({ token }) => token)).toEqual(
    expect.arrayContaining([null, ...moves.map(({ token }) => token)]),
  );
  for (const row of rows) {
    const own = moves.filter(({ token }) => token === row.token);
    expect(row).toMatchObject({
      received: { amount: sum(own.filter(({ to }) => to === account)) },
      sent: { amount: sum(own.filter(({ from }) => from === account)) },
      fees: { amount: row.token === null ? sum(fees) : 0n },
      unexplained: { amount: 0n },
    });
  }
  return notes;
}
