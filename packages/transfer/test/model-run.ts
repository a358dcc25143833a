import { expect, vi } from "vitest";
import { watchTransfers } from "../src/index.js";
import { quickly } from "./fake-node.js";
import {
  amountsIn,
  answer,
  bob,
  ledger,
  modelChain,
  refusal,
  seeded,
  serve,
  token,
} from "./model-chain.js";

const FAULTS = ["down", "hang", refusal("", 503), refusal("slow down", 429), { result: null }];
// The watch trusts back ends to agree on all but their newest 64 blocks.
const MOST_DISSENT = 40;

/**
 * Runs a watch on a chain that forks between any two requests, through back ends that lag and fail,
 * with restarts from old cursors. After each event it must hold the transfers of one real chain,
 * and no rollback may undo a block that the chain has finalized.
 */
async function modelRun(seed) {
  const random = seeded(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const pick = (...list) => list[upTo(list.length - 1)];
  const jitter = vi.spyOn(Math, "random").mockImplementation(seeded(-seed));

  const finalDepth = pick(Infinity, Infinity, 16, 32);
  const model = modelChain({
    length: pick(1, 20, 20, 200),
    logsIn: () => pick(0, 0, 0, 1, 2),
    plainIn: () => pick(0, 0, 0, 0, 1),
    finalDepth,
  });
  const needsAddress = random() < 0.1;
  const account = pick(undefined, undefined, bob);
  const filter = {
    fromBlock: pick(0, upTo(model.head())),
    account,
    standards: ["erc20"],
    ...(needsAddress && { address: token }),
  };
  const confirmations = pick(1, 1, 1, 3, 80);
  const hasForks = random() < 0.85;
  const [rangeLimit, lag, faults] = [pick(7, 50, 1e9), pick(0, 0.3), pick(0, 0.05)];
  const receipts = pick("block", "block", "each", lag === 0 && faults === 0 ? "none" : "block");
  // A node that offers no receipts gets 2 seconds to index a block.
  const indexDelay = pick(0, 300, receipts === "none" ? 1500 : 2500);
  const habits = {
    forgets: random() < 0.5,
    unknown: pick(undefined, undefined, { result: [] }),
    bloom: pick("real", "real", "zeros", "ones"),
    receipts,
    needsAddress,
    indexed,
    executed: pick(undefined, indexed),
  };
  const hosts = pick(["a.test"], ["a.test"], ["a.test", "b.test"], ["b.test", "a.test"]);
  const mayStall = hosts.length > 1 && hasForks && random() < 0.6;
  const counts = {
    events: 0,
    restarts: 0,
    rollbacks: 0,
    outages: 0,
    shortReplies: 0,
    stalledReplies: 0,
  };
  // The era in which b.test stalled, and the end of an outage of a.test alone.
  let stalledIn: number | undefined;
  let goodOutageEnd = 0;
  let changesLeft = 14;
  let outageEnd = 0;

  // A new block's transactions are indexed one by one, in the second half of the delay.
  function indexed({ number, minedAt, transactions }) {
    const age = Date.now() - minedAt;
    if (age >= indexDelay || number < model.head() - MOST_DISSENT) return Infinity;
    counts.shortReplies += Math.sign(transactions.length);
    return Math.max(0, Math.floor(((2 * age) / indexDelay - 1) * transactions.length));
  }

  function reorganise(wanted, growth) {
    const depth = Math.min(wanted, model.head() - model.finals.at(-1));
    model.reorganise(depth, Math.max(1, depth + growth));
  }

  function change() {
    changesLeft--;
    const roll = random();
    if (mayStall && stalledIn === undefined && random() < 0.3) {
      stalledIn = model.past.length - 1;
      reorganise(1 + upTo(3), pick(-1, 1, 40, 140));
    } else if (stalledIn !== undefined && random() < 0.3) {
      goodOutageEnd = Date.now() + pick(8000, 8000, 60_000);
    } else if (roll < 0.06) outageEnd = Date.now() + upTo(60_000);
    else if (roll < 0.1) model.mine(140);
    else if (roll < 0.6 || !hasForks) model.mine(1 + upTo(3));
    else reorganise(1 + upTo(roll < 0.95 ? 5 : 150), pick(-2, 0, 0, 1, 3));
  }

  function laggingEra() {
    const now = model.past.length - 1;
    const era = Math.max(0, now - upTo(3));
    const highest = Math.max(...model.past.slice(era).map(({ length }) => length));
    const settled = Math.max(0, highest - MOST_DISSENT);
    const agrees = model.past.slice(era).every((chain) => chain[settled] === model.chain[settled]);
    return agrees && model.chain[settled] ? era : now;
  }

  function handle(call) {
    const isPoll = call.params[0] === "latest";
    const isGoodDown = Date.now() < goodOutageEnd;
    if (changesLeft > 0 && !isGoodDown && random() < (isPoll ? 0.6 : 0.03)) change();
    if (Date.now() < outageEnd || (isGoodDown && call.host === "a.test")) return "down";
    if (random() < faults) return pick(...FAULTS);
    const { fromBlock, toBlock } = call.params[0] ?? {};
    if (toBlock - fromBlock >= rangeLimit) return refusal(`Max range: ${rangeLimit}`);
    if (stalledIn !== undefined && call.host === "b.test") {
      if (isGoodDown) counts.stalledReplies++;
      return answer(model, call, { ...habits, era: stalledIn });
    }
    return answer(model, call, { ...habits, era: random() < lag ? laggingEra() : undefined });
  }
  serve(Object.fromEntries(hosts.map((host) => [host, handle])), () => 1 + upTo(80));

  const known = new Map();
  function amountsUpTo(block) {
    if (block === undefined || block.number < filter.fromBlock) return "";
    if (!known.has(block)) {
      const own = amountsIn([block], account).map((amount) => `${amount},`);
      known.set(block, amountsUpTo(block.parent) + own.join(""));
    }
    return known.get(block);
  }

  const held = ledger(filter.fromBlock);
  const saved = [];
  const holding = () => held.transfers.map(({ amount }) => `${amount},`).join("");
  // Blocks without a transfer look alike on every fork, so it takes one to show which was held.
  function isHeld(first) {
    const finals = model.chain.slice(first.number, model.finals.at(-1) + 1);
    return held.transfers.some(
      ({ blockNumber, blockHash }) => finals[blockNumber - first.number]?.hash === blockHash,
    );
  }
  let last;
  function isDone() {
    // Only a chain that grows on tells a shorter fork from a back end that lags.
    if (last === undefined && changesLeft <= 0) {
      model.mine(
        Math.max(
          model.byNumber.length - model.head(),
          filter.fromBlock + confirmations - model.head(),
        ),
      );
      last = model.chain[model.head() - confirmations + 1];
    }
    return held.nextBlock - 1 === last?.number && holding() === amountsUpTo(last);
  }

  await quickly(async () => {
    const deadline = Date.now() + 3_600_000;
    while (!isDone()) {
      const stop = new AbortController();
      const check = () => {
        if (Date.now() > deadline) throw new Error(`Seed ${seed} is stuck at ${held.nextBlock}.`);
        if (isDone()) stop.abort();
      };
      const events = watchTransfers(filter, {
        rpcUrl: hosts.map((host) => `http://${host}/secret-key`),
        crossCheck: hosts.length > 1 && seed % 2 === 0 && faults === 0 && !mayStall,
        cursor: held.cursor,
        confirmations,
        signal: stop.signal,
        onProgress: check,
        onOutage: () => {
          counts.outages++;
          check();
        },
      });
      try {
        for await (const event of events) {
          const next = model.chain[event.toBlock + 1];
          if (event.type === "rollback" && next?.number <= model.finals.at(-1) && isHeld(next)) {
            throw new Error(`Seed ${seed} undid the finalized block ${next.number}.`);
          }
          held.apply(event);
          counts.events++;
          const real =
            event.toBlock < filter.fromBlock
              ? [""]
              : model.byNumber[event.toBlock].map(amountsUpTo);
          if (!real.includes(holding())) throw new Error(`Seed ${seed} holds no real chain.`);
          if (event.type === "transfers" && event.toBlock + confirmations > model.byNumber.length) {
            throw new Error(`Seed ${seed} got a block with too few confirmations.`);
          }
          saved.push({ ...held });
          if (changesLeft > 0 && random() < 0.03) break;
        }
      } catch (error) {
        if (error.code !== "aborted")
          throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
        continue;
      }
      counts.restarts++;
      const { transfers, nextBlock, cursor } = pick(saved.at(-1), pick(...saved));
      Object.assign(held, { transfers, nextBlock, cursor });
      for (let i = upTo(3); i > 0; i--) change();
    }
  });
  jitter.mockRestore();
  if (!hasForks) expect(held.rollbacks, `seed ${seed}`).toEqual([]);
  expect(Math.max(...saved.map(({ cursor }) => cursor.length))).toBeLessThan(4000);
  return { ...counts, rollbacks: held.rollbacks.length };
}

/** Many runs. They must between them have met what they are meant to meet. */
export async function modelRuns(firstSeed, count) {
  const totals = {};
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    for (const [key, value] of Object.entries(await modelRun(seed)))
      totals[key] = (totals[key] ?? 0) + value;
  }
  for (const total of Object.values(totals)) expect(total).toBeGreaterThan(count / 2);
  return totals;
}
