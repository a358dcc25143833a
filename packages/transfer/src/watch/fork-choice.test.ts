import { describe, expect, test } from "vitest";
import { quickly } from "../../test/fake-node.js";
import { amountsIn, answer, ledger, modelChain, serve } from "../../test/model-chain.js";
import { fetchTransfers, watchTransfers } from "../index.js";

const [good, spare] = ["http://good.test", "http://spare.test"];
const filter = { fromBlock: 0, standards: ["erc20"] };
const watch = (rpcUrl, cursor?) => watchTransfers(filter, { rpcUrl, cursor });

/** A chain whose blocks 45 to 49 were replaced. The spare has stalled on the old ones. */
function forked(growth, finalDepth = 16) {
  const model = modelChain({ length: 50, finalDepth });
  model.reorganise(5, 5 + growth);
  const nodes = {
    good: (call) => answer(model, call),
    spare: (call) => answer(model, call, { era: 0 }),
  };
  serve({ "good.test": (call) => nodes.good(call), "spare.test": (call) => nodes.spare(call) });
  /** The good node answers with `fault` for a minute, and then has a new block. */
  function outage(fault = () => "down") {
    const usual = nodes.good;
    nodes.good = fault;
    setTimeout(() => {
      model.mine();
      nodes.good = usual;
    }, 60_000);
  }
  return { model, nodes, outage };
}

describe.each([
  ["has long been final", 100, 16],
  ["is not final yet", 2, 16],
  ["has no finality", 100, Infinity],
])("a spare that stalled on an orphan undoes nothing of a chain that %s", (_, growth, depth) => {
  test.each([
    ["running", [good, spare], false],
    ["running, with the spare first", [spare, good], false],
    ["resumed", [good, spare], true],
  ])("in an outage, when the watch is %s", async (_, rpcUrl, isResumed) => {
    const { model, outage } = forked(growth, depth);
    const held = ledger();
    await quickly(async () => {
      const events = watch(rpcUrl);
      await held.reach(events, model.head());
      outage();
      await held.reach(isResumed ? watch(rpcUrl, held.cursor) : events, model.head() + 1);
    });
    expect([held.rollbacks, held.amounts()]).toEqual([[], amountsIn(model.chain)]);
  });
});

test.each([false, true])(
  "one URL that leads to the stalled node for a while undoes nothing final (resumed: %s)",
  async (isResumed) => {
    const { model, nodes, outage } = forked(20);
    const held = ledger();
    await quickly(async () => {
      const events = watch(good);
      await held.reach(events, model.head());
      outage(nodes.spare);
      await held.reach(isResumed ? watch(good, held.cursor) : events, model.head() + 1);
    });
    expect(held.rollbacks).toEqual([]);
  },
);

test("a cursor that is below the orphan's tip is not taken over to the orphan", async () => {
  const { model, outage } = forked(20);
  const held = ledger();
  await quickly(async () => {
    await held.reach(watch(good), 47);
    outage();
    await held.reach(watch([good, spare], held.cursor), model.head() + 1);
  });
  expect([held.rollbacks, held.amounts()]).toEqual([[], amountsIn(model.chain)]);
});

test.each([false, true])(
  "a minority's fork that outgrows the chain undoes nothing final (resumed: %s)",
  async (isResumed) => {
    const { model, nodes, outage } = forked(100);
    const minority = modelChain({ length: 50, finalDepth: 16 });
    // Its hashes must differ from those of the real chain's blocks.
    minority.reorganise(1, 1000);
    minority.reorganise(1000, 110);
    nodes.spare = (call) => {
      if (call.params[0] === "latest" && minority.head() < 400) minority.mine();
      return answer(
        minority,
        call.params[0] === "finalized" ? { ...call, params: ["0x21"] } : call,
      );
    };
    const held = ledger();
    const growing = nodes.spare;
    nodes.spare = () => "down";
    await quickly(async () => {
      const events = watch([good, spare]);
      await held.reach(events, model.head());
      nodes.spare = growing;
      outage();
      setTimeout(() => model.mine(500), 59_000);
      await held.reach(isResumed ? watch([good, spare], held.cursor) : events, 160);
    });
    expect([minority.head() > 160, held.rollbacks]).toEqual([true, []]);
  },
);

test("a real reorganisation is followed while the spare is stalled or down", async () => {
  const { model, nodes } = forked(20);
  const held = ledger();
  await quickly(async () => {
    const events = watch([good, spare]);
    await held.reach(events, model.head());
    for (const count of [1, 2]) {
      model.reorganise(3, 3);
      await held.reach(events, model.head(), () => held.rollbacks.length === count);
      nodes.spare = () => "down";
    }
  });
  expect([held.rollbacks, held.amounts()]).toEqual([[66, 66], amountsIn(model.chain)]);
});

test.each([
  [100, undefined],
  [100, 49],
  [20, 49],
])(
  "a fetch takes no orphan from a spare that is %i blocks behind, up to block %s",
  async (growth, toBlock) => {
    const { model } = forked(growth);
    const transfers = await quickly(() =>
      fetchTransfers({ ...filter, toBlock }, { rpcUrl: [spare, good] }),
    );
    expect(transfers.map(({ amount }) => amount)).toEqual(
      amountsIn(model.chain.slice(0, toBlock && toBlock + 1)),
    );
  },
);
