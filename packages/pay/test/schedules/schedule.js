import assert from "node:assert/strict";
import { addressFromKey } from "@x/signer";
import { getAddress, toQuantity } from "ethers";
import { createAdversary } from "./adversary.js";
import { createGateway } from "./gateway.js";
import { judge } from "./judge.js";
import { createRandom } from "./random.js";
import { createProcesses, createThreads, providerOf } from "./workers.js";

const MILLI = 10n ** 15n;
const EXPECTED_ERRORS = ["not_allowed", "would_fail", "unknown_payment", "rpc_error"];
const CALM_ROUNDS = 30;

/** A sender, a few payments, and limits that are often too small for all of them. */
function writeStory(random) {
  const privateKey = random.hex(32);
  const payments = [];
  for (let index = random.between(2, 6); index > 0; index--) {
    // Equal payments under two ids must not be taken for each other.
    const twin = random.chance(0.25) ? payments.at(-1) : undefined;
    const asset = twin?.asset ?? random.pick(["TKN", "TKN", "ETH"]);
    const units = twin?.units ?? BigInt(random.between(1, 9)) * MILLI;
    payments.push({ id: `id-${index}`, to: twin?.to ?? getAddress(random.hex(20)), asset, units });
  }
  const limitOf = (asset, forFees) => {
    const own = payments.filter((each) => each.asset === asset);
    const total = own.reduce((sum, { units }) => sum + units, 0n);
    return random.chance(0.5)
      ? 1000n * MILLI
      : (total * BigInt(random.between(5, 10))) / 10n + forFees;
  };
  return {
    sender: { privateKey, address: addressFromKey(privateKey) },
    payments,
    limits: { TKN: limitOf("TKN", 1n), ETH: limitOf("ETH", BigInt(random.between(1, 4)) * MILLI) },
    funds: 10_000n * MILLI,
  };
}

function toPayment({ id, to, asset, units }) {
  return { id, to, amount: asset === "ETH" ? `${units} wei` : `${units} units TKN` };
}

function chooseJob(random, { payments }, options, earlier) {
  // Only a payment that was just asked for is likely to be there to cancel.
  const [last] = earlier?.name === "tryPay" ? earlier.args : [];
  const name = random.weighted({
    tryPay: 6,
    tryPayAll: 2,
    trySettlePayments: 3,
    tryCancelPayment: last ? 3 : 0.5,
  });
  const args = {
    tryPay: [toPayment(random.pick(payments))],
    tryPayAll: [payments.filter(() => random.chance(0.6)).map(toPayment)],
    trySettlePayments: [],
    tryCancelPayment: [(last ?? random.pick(payments)).id],
  }[name];
  return {
    name,
    args,
    options: {
      ...options,
      replaceAfter: random.pick([0, 3_600_000]),
      wait: random.chance(0.15) ? 3_600_000 : 0,
    },
  };
}

function chooseStop(random, { options }) {
  if (options.wait > 0) return { at: random.between(30, 90), isAfter: true, wakes: false };
  if (!random.chance(0.3)) return undefined;
  return {
    at: random.between(2, 30),
    atSend: random.chance(0.4),
    isAfter: random.chance(0.5),
    wakes: random.chance(0.3),
  };
}

/**
 * Runs the schedule of a seed, and throws if the library broke a promise. `count(what, n)` hears what
 * happened in it. With `processes`, its eight workers are processes of their own.
 */
export async function runSchedule({ library, world, database, seed, processes = false, count }) {
  const random = createRandom(seed);
  const story = writeStory(random);
  const { sender, limits, funds } = story;
  const { rpc, token, chainId } = world;
  const before = await rpc("evm_snapshot");
  await rpc("anvil_setBalance", [sender.address, toQuantity(funds)]);
  const mint = token.encode("mint", [sender.address, funds]);
  await rpc("eth_sendTransaction", [
    { from: world.owner, to: token.address, data: mint, gas: "0x20000" },
  ]);
  await rpc("anvil_setNextBlockBaseFeePerGas", ["0x3b9aca00"]);
  await rpc("evm_mine");

  const confirmations = random.pick([1, 1, 2, 5]);
  const adversary = await createAdversary(
    world,
    createRandom(`${seed} chain`),
    sender,
    confirmations,
    count,
  );
  const earlier = random.chance(0.15) ? random.pick(story.payments) : null;
  if (earlier !== null) await adversary.sendEarlier(earlier);
  const gateway = createGateway(world, adversary, createRandom(`${seed} node`), count, !!earlier);
  const workers = processes
    ? await createProcesses(world, gateway)
    : createThreads(library, gateway);
  const account = {
    privateKey: sender.privateKey,
    chainId,
    journal: await database.fresh(),
    names: { TKN: token.address },
    policy: {
      chainId,
      payees: "anyone",
      limits: [`${limits.TKN} units TKN per day`, `${limits.ETH} wei`],
    },
    retries: 0,
    timeout: 3_600_000,
  };
  // A job takes one step, or polls without a pause until it is done or stopped: no clock has a part.
  const options = { ...account, confirmations, wait: 0, pollInterval: 0 };

  try {
    const reported = [];
    const workerCount = processes ? 8 : random.pick([1, 1, 2, 3, 8]);
    const jobs = [];
    for (let length = processes ? 32 : random.between(7, 14); length > 0; length--) {
      const job = chooseJob(random, story, options, jobs.at(-1)?.job);
      jobs.push({
        job,
        stop: chooseStop(random, job),
        wakesOne: random.chance(0.3),
        movesBefore: random.between(0, 4),
      });
    }
    const work = async () => {
      for (let next = jobs.shift(); next !== undefined; next = jobs.shift()) {
        if (next.wakesOne) workers.wakeOne();
        for (let move = 0; move < next.movesBefore; move++) await gateway.inTurn(adversary.move);
        const outcome = await workers.run(next.job, next.stop);
        if (outcome === null) count("workers stopped");
        else if (outcome.error === undefined) reported.push(...outcome.results);
        else {
          assert.ok(EXPECTED_ERRORS.includes(outcome.error.code), outcome.error.message);
          if (outcome.error.reason === "over_limit") count("refused over a limit");
        }
      }
    };
    const ended = await Promise.allSettled(Array.from({ length: workerCount }, work));
    await workers.stop();
    for (const { status, reason } of ended) if (status === "rejected") throw reason;

    gateway.calmDown();
    const provider = providerOf(gateway.answer);
    await finish(library, adversary, gateway, { ...options, provider }, count);
    gateway.useArchive();
    const listed = await library.listPayments({ journal: account.journal });
    const left = await library.limitsLeft({ ...account, provider });
    await judge({ world, adversary, story, earlier, reported, listed, left, count });
    // A schedule that never asks for a payment makes no journal.
    if (listed.length === 0) return;
    const renewed =
      "SELECT payment_id FROM pay_transactions GROUP BY payment_id HAVING MIN(nonce) < MAX(nonce)";
    count("signed anew at another nonce", (await database.sql(account.journal, renewed)).length);
    count("gaps filled", listed.filter(({ id }) => id.startsWith("nonce-gap/")).length);
  } finally {
    await gateway.inTurn(() => rpc("evm_revert", [before]));
    await rpc("anvil_dropAllTransactions");
    await database.discard(account.journal);
  }
}

// On a chain that behaves again, one more process must be able to finish every payment.
async function finish(library, adversary, gateway, options, count) {
  const { journal } = options;
  await gateway.inTurn(adversary.relent);
  for (let round = 1; ; round++) {
    await gateway.inTurn(adversary.calm);
    const replaceAfter = round % 4 === 0 ? 0 : 3_600_000;
    const settled = await library.trySettlePayments({ ...options, confirmations: 1, replaceAfter });
    assert.ok(settled.ok || settled.error.reason === "unauthorized", settled.error?.message);
    const results = settled.value ?? [];
    const listed = await library.listPayments({ journal });
    if (listed.every(({ finalized }) => finalized)) return;
    assert.ok(
      round < CALM_ROUNDS,
      `still open: ${results.map(({ id, note }) => `${id}: ${note}`)}`,
    );
    if (round === 6) {
      const unproven = results.filter(({ note }) => /archive node/.test(note ?? ""));
      count("needed an archive node", unproven.length);
      gateway.useArchive();
    }
    if (round % 10 !== 0) continue;
    const doubted = results.filter(({ note }) => /was mined before this payment/.test(note ?? ""));
    count("ended by hand, for an earlier equal transfer", doubted.length);
    for (const { id } of [...doubted, ...doubted]) await library.cancelPayment(id, options);
    // What a spent limit holds up takes a person to end.
    const held = results.filter(({ note }) => /limit/.test(note ?? ""));
    count("ended by hand, for want of limit", held.length);
    for (const { id } of held) await library.cancelPayment(id, options);
    if (held.length > 0) await gateway.inTurn(adversary.useNextNonce);
  }
}
