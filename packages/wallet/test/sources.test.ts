import { afterAll, describe, expect, test } from "vitest";
import { history, statement } from "../src/index.js";
import { logsSinceFork, nodeOf, TRACES } from "./nodes.js";
import { expectHistory, expectStatement, movesOf, SOURCES } from "./proof.js";
import { essence, startWorld, sum } from "./world.js";

const world = await startWorld();
afterAll(world.chain.stop);
const { alice, bob, mover } = world;
await world.steps.pay(alice, bob, 5n);
await world.steps.unwrap(alice, bob, 9n);
await world.live(1, 0);
for (const step of ["forward", "undone", "withdraw"]) await world.steps[step](bob, alice, 77n);
await world.steps.pay(alice, bob, 77n);
const head = await world.head();
const refusal = (message, status) => ({
  error: { code: -32000, message },
  ...(status && { status }),
});
const outer = (account, period) =>
  movesOf(world, account, period).filter(({ isInner }) => !isInner);

test.each(Object.keys(SOURCES))(
  "with %s, a history is whole and the statement adds up",
  async (source) => {
    const { options } = await nodeOf(world, await SOURCES[source](world));
    expect(await expectHistory(world, alice, options)).toEqual([]);
    expect(await expectStatement(world, alice, {}, options)).toEqual([]);
  },
);

test.each(["trace_block", "debug_traceBlockByNumber", "EIP-7708 alone"])(
  "with %s, so does a contract's, through which ether passes within a block",
  async (source) => {
    const { options } = await nodeOf(world, await SOURCES[source](world));
    await expectStatement(world, mover.address, { fromBlock: 3, toBlock: head - 3 }, options);
  },
);

test("a contract that was created, paid out and destroyed has its history, though its state shows none", async () => {
  const { to: child } = world.moves.find(
    ({ from, to }) => from === mover.address && movesOf(world, to).length === 2,
  );
  const { options } = await nodeOf(world);
  expect(await world.chain.rpc("eth_getTransactionCount", [child, "latest"])).toBe("0x0");
  expect(await expectHistory(world, child, options)).toEqual([]);

  const unfiltered = await nodeOf(world, { hide: [/^trace_/] });
  expect((await history({ account: child }, unfiltered.options)).notes).toEqual([
    expect.stringMatching(`destroyed contract.* in blocks 1 to ${head} `),
  ]);
});

describe("without traces", () => {
  test("inner calls are named as unseen, and are exactly what is unexplained", async () => {
    const { options } = await nodeOf(world, { hide: TRACES });
    const notes = await expectHistory(world, alice, options, outer(alice));
    const unseen = movesOf(world, alice).filter(({ isInner }) => isInner);
    expect(notes).toEqual([
      expect.stringContaining("Inner calls are unseen"),
      expect.stringMatching(`nothing found explains, in blocks ${unseen.at(-1).blockNumber}, `),
    ]);
    expect((await statement(alice, {}, options)).rows[0].unexplained.amount).toBe(sum(unseen));
  });

  test("EIP-7708 gives the inner calls after the fork, and the note keeps to the blocks before it", async () => {
    const fork = head >> 1;
    const logs = await logsSinceFork(world, fork);
    const { options } = await nodeOf(world, { hide: TRACES, logs });
    const expected = movesOf(world, alice).filter(
      (move) => !move.isInner || move.blockNumber >= fork,
    );
    const [note] = await expectHistory(world, alice, options, expected);
    expect(Number(/unseen in blocks \d+ to (\d+)/.exec(note)[1])).toBeLessThan(
      Number(logs[0].blockNumber),
    );
  });

  test("a contract's blocks are read up to maxBlocks, and the rest are named", async () => {
    const { options } = await nodeOf(world, { hide: TRACES });
    await expectHistory(world, mover.address, options, outer(mover.address));
    const { notes } = await history({ account: mover.address }, { ...options, maxBlocks: 3 });
    expect(notes).toContainEqual(
      expect.stringMatching(`has code, and of blocks \\d+ to ${head - 3} `),
    );
  });

  test.each([
    ["a plan without them", refusal("trace_block is not available on the Free tier", 400)],
    ["HTTP 403", refusal("forbidden", 403)],
    ["state that is gone", refusal("required historical state unavailable (reexec=128)")],
    ["null", { result: null }],
    ["an empty list", { result: [] }],
  ])("%s is no proof that nothing moved", async (_, reply) => {
    const change = ({ method }) => (/^(trace|debug)_/.test(method) ? reply : undefined);
    const { options } = await nodeOf(world, { change });
    const notes = await expectHistory(world, alice, options, outer(alice));
    expect(notes[0]).toContain("Inner calls are unseen");
  });
});

describe("without old state", () => {
  const stateFrom = head - 1;
  // The newest four blocks are read, whatever trace_filter says.
  const early = (move) => move.transactionHash === null && move.blockNumber <= head - 4;

  test("trace_filter finds the payments, and withdrawals are named as unsure", async () => {
    const { options } = await nodeOf(world, { stateFrom });
    const expected = movesOf(world, alice).filter((move) => !early(move));
    const notes = await expectHistory(world, alice, options, expected);
    expect(notes).toEqual([
      expect.stringContaining(`withdrawals and rewards in blocks 1 to ${head - 4} `),
    ]);
  });

  test("trace_filter is narrowed to a node's limit, stated or not", async () => {
    for (const words of ["Block range too large; currently limited to 9 blocks", "no"]) {
      const change = ({ method, params: [filter] }) =>
        method === "trace_filter" && filter.toBlock - filter.fromBlock >= 9
          ? refusal(words)
          : undefined;
      const { options } = await nodeOf(world, { stateFrom, change });
      await expectHistory(
        world,
        alice,
        options,
        movesOf(world, alice).filter((move) => !early(move)),
      );
    }
  });

  test("with geth's tracer, every block is read and nothing is missing", async () => {
    const { options } = await nodeOf(world, { stateFrom, hide: [/^trace_/] });
    expect(await expectHistory(world, alice, options)).toEqual([]);
  });

  test("at most maxBlocks are read, and the unread range is named", async () => {
    const { options, proxy } = await nodeOf(world, { stateFrom, hide: TRACES });
    const { movements, notes } = await history(
      { account: alice, token: "ETH" },
      { ...options, maxBlocks: 10 },
    );
    const first = stateFrom - 9;
    const expected = outer(alice, { fromBlock: first }).filter(({ token }) => token === null);
    expect(movements.map(essence)).toEqual(expected.map(essence).reverse());
    expect(notes).toContainEqual(
      expect.stringContaining(`in blocks 1 to ${first - 1} are left out`),
    );
    const read = proxy.calls.filter(
      ({ method, params }) => method === "eth_getBlockByNumber" && params[1],
    );
    expect(read).toHaveLength(11);
  });

  test("EIP-7708 gives the payments without a search of the blocks", async () => {
    const logs = await logsSinceFork(world, 0);
    const { options } = await nodeOf(world, { stateFrom, hide: TRACES, logs });
    const expected = movesOf(world, alice).filter((move) => move.transactionHash !== null);
    const notes = await expectHistory(world, alice, { ...options, maxBlocks: 0 }, expected);
    expect(notes[0]).toContain("withdrawals");
  });

  test("a statement says what it could not check, and fills in no zero", async () => {
    const { options } = await nodeOf(world, { stateFrom, hide: [/^trace_/] });
    const { rows, notes } = await statement(alice, { fromBlock: 10 }, options);
    const balance = BigInt(await world.chain.rpc("eth_getBalance", [alice, "latest"]));
    expect(rows[0]).toMatchObject({
      opening: null,
      unexplained: null,
      closing: { amount: balance },
    });
    expect(rows.map(({ opening }) => opening)).toEqual([null, null, null]);
    expect(notes).toEqual([
      expect.stringContaining("no state for block 9, so the opening balances"),
    ]);
  });
});

describe("a node that fails", () => {
  test.each([
    "eth_getLogs",
    "eth_getBalance",
    "eth_getTransactionCount",
    "eth_getCode",
    "eth_getTransactionReceipt",
    "eth_call",
    "trace_block",
  ])("at %s gives an error, never a shorter answer", async (broken) => {
    const change = ({ method }) =>
      method === broken ? { body: "Bad gateway", status: 502 } : undefined;
    const { options } = await nodeOf(world, { change });
    await expect(statement(alice, { fromBlock: head - 3 }, options)).rejects.toMatchObject({
      code: "rpc_error",
    });
  });

  test("for a moment, as one back end lags, is waited for", async () => {
    const failed = new Set();
    const change = ({ method }) => {
      if (failed.has(method) || /chainId|blockNumber|getLogs/.test(method)) return undefined;
      failed.add(method);
      return /Receipt|trace/.test(method) ? { result: null } : refusal("header not found");
    };
    const { options } = await nodeOf(world, { change });
    expect(
      await expectStatement(world, alice, { fromBlock: head - 3 }, { ...options, retries: 3 }),
    ).toEqual([]);
    expect([...failed]).toEqual(expect.arrayContaining(["trace_block", "eth_getBalance"]));
  });

  test("to take batches still answers", async () => {
    const { options } = await nodeOf(world, { batchLimit: 0 });
    expect(await expectStatement(world, alice, { fromBlock: head - 9 }, options)).toEqual([]);
  });
});

describe("a hidden log is exactly what is unexplained", () => {
  const hiding = (hash) => (call, reply) =>
    call.method === "eth_getLogs"
      ? { result: reply.result.filter((log) => log.transactionHash !== hash) }
      : undefined;

  test.each(["usdc", "weth"])("of %s", async (name) => {
    const lost = movesOf(world, alice).find(({ token }) => token === world[name].address);
    const { options } = await nodeOf(world, { change: hiding(lost.transactionHash) });
    const { rows } = await statement(alice, {}, options);
    const off = rows.filter(({ unexplained }) => unexplained.amount !== 0n);
    const amount = lost.to === alice ? lost.amount : -lost.amount;
    expect(off).toMatchObject([{ token: lost.token, unexplained: { amount } }]);
  });

  test("of ether, under EIP-7708", async () => {
    const logs = await logsSinceFork(world, 0);
    const { options } = await nodeOf(world, {
      hide: TRACES,
      logs,
      change: hiding(world.moves.at(-1).transactionHash),
    });
    expect((await statement(alice, {}, options)).rows[0].unexplained.text).toBe(
      "-0.000000000000000077 ETH",
    );
  });
});
