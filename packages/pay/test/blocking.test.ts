import { Transaction, toBeHex, toQuantity } from "ethers";
import { describe, expect, test } from "vitest";
import { listPayments, pay, payAll, settlePayments } from "../src/index.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, GWEI, newAddress, refusal, useStage } from "./stage.js";

const [sqlite] = databases();
const stage = useStage(sqlite);
// EIP-7825.
const CAP = 2n ** 24n;
const FIRST = { id: "first", to: "Bob", amount: "1 ETH" };
const SECOND = { id: "second", to: "Carol", amount: "1 ETH" };
const statuses = (results) => results.map(({ status }) => status);

/** A node that refuses a transaction in the words that `objection` gives for it. */
const refusing = (objection) =>
  stage.through((method, [raw], forward) => {
    const words = method === "eth_sendRawTransaction" && objection(Transaction.from(raw));
    return words ? Promise.reject(refusal(words)) : forward();
  });
const cappedAt = (cap) =>
  refusing(
    ({ gasLimit }) =>
      gasLimit > cap && `transaction gas limit too high (cap: ${cap}, tx: ${gasLimit})`,
  );

// Code that reverts unless it is given this much gas: GAS < gas ? revert : stop.
const demandGas = (address, gas) =>
  stage.rpc("anvil_setCode", [address, `0x63${toBeHex(gas, 4).slice(2)}5a10600b57005b5f5ffd`]);

describe("a payment that a node will never take blocks no other", () => {
  test("the margin on 14.5 million gas stops at EIP-7825's cap", async () => {
    await demandGas(stage.names.Bob, 14_500_000);
    const results = await payAll([FIRST, SECOND], cappedAt(CAP));
    expect(statuses(results)).toEqual(["paid", "paid"]);
    expect(BigInt((await stage.transaction(results[0].transactionHash)).gas)).toBe(CAP);
  });

  test("under a chain's lower cap, the margin is given up", async () => {
    await demandGas(stage.names.Bob, 9_000_000);
    expect(statuses(await payAll([FIRST, SECOND], cappedAt(10_000_000n)))).toEqual([
      "paid",
      "paid",
    ]);
    expect(await stage.etherOf(stage.names.Bob)).toBe(ETHER);
  });

  test("one that needs more than the cap is cancelled, and says why", async () => {
    await demandGas(stage.names.Bob, 17_000_000);
    expect(await payAll([FIRST, SECOND], cappedAt(CAP))).toMatchObject([
      { status: "cancelled", note: expect.stringContaining("gas limit too high") },
      { status: "paid" },
    ]);
    expect(await stage.etherOf(stage.names.Bob)).toBe(0n);
  });

  test("one that is stuck at its fee ceiling is mended by the next call", async () => {
    await demandGas(stage.names.Bob, 9_000_000);
    const down = refusing(() => "txpool is full");
    let last = await pay(FIRST, { ...down, wait: 0 });
    while (!last.note.includes("ceiling")) {
      [last] = await settlePayments({ ...down, wait: 0, replaceAfter: 0 });
    }
    expect((await pay(SECOND, cappedAt(10_000_000n))).status).toBe("paid");
    expect(statuses(await listPayments(stage.options))).toEqual(["paid", "paid"]);
  });

  test("one that no block can hold is refused, and keeps its id", async () => {
    const node = stage.through((method, _, forward) =>
      method === "eth_estimateGas" ? toQuantity(10n ** 9n) : forward(),
    );
    expect(await errorOf(pay(FIRST, node))).toMatchObject({
      code: "would_fail",
      reason: "gas_too_high",
    });
    expect((await pay(FIRST, stage.options)).status).toBe("paid");
  });

  test("an offer above geth's cap on fees is lowered", async () => {
    await demandGas(stage.names.Bob, 1_000_000);
    await stage.setBaseFee(100n * GWEI);
    const node = refusing(
      ({ gasLimit, maxFeePerGas }) =>
        gasLimit * maxFeePerGas > ETHER / 5n &&
        "tx fee (0.24 ether) exceeds the configured cap (0.20 ether)",
    );
    expect(statuses(await payAll([FIRST, SECOND], node))).toEqual(["paid", "paid"]);
  });

  test("a gas limit that has become too low is raised", async () => {
    const rollup = stage.through(async (method, params, forward) => {
      if (method === "eth_estimateGas") return "0x9c40";
      if (method === "eth_sendRawTransaction" && Transaction.from(params[0]).gasLimit < 40_000n) {
        throw refusal("intrinsic gas too low");
      }
      return forward();
    });
    await pay(FIRST, { ...refusing(() => "txpool is full"), wait: 0 });
    expect((await pay(FIRST, rollup)).status).toBe("paid");
  });

  test("one to a payee that the node bars gives way once replaceAfter has passed", async () => {
    const node = refusing(({ to }) => to === stage.names.Bob && "address is on a deny list");
    expect(await payAll([FIRST, SECOND], { ...node, wait: 0 })).toMatchObject([
      { status: "pending", note: expect.stringContaining("deny list") },
      { status: "pending", note: expect.stringMatching(/"first" holds it up.*deny list/) },
    ]);
    expect(await settlePayments({ ...node, replaceAfter: 0 })).toMatchObject([
      { status: "cancelled", note: expect.stringContaining("deny list") },
      { status: "paid" },
    ]);
  });

  test.each(["sequencer is busy", "gas limit reached"])(
    "%j, said briefly of an old payment, cancels nothing",
    async (words) => {
      await payAll([FIRST, SECOND], { ...refusing(() => "txpool is full"), wait: 0 });
      await stage.setClockAhead(7200);
      let refusals = 3;
      const node = refusing(({ nonce }) => nonce === 0 && refusals-- > 0 && words);
      expect(statuses(await payAll([FIRST, SECOND], node))).toEqual(["paid", "paid"]);
    },
  );

  test("an estimate that fails once is no reason to cancel", async () => {
    await demandGas(stage.names.Bob, 9_000_000);
    await payAll([FIRST, SECOND], { ...refusing(() => "txpool is full"), wait: 0 });
    let failures = 1;
    const { provider } = cappedAt(10_000_000n);
    const node = stage.through((method, params) =>
      method === "eth_estimateGas" && failures-- > 0
        ? Promise.reject(refusal("execution aborted"))
        : provider.request({ method, params }),
    );
    expect(statuses(await payAll([FIRST, SECOND], node))).toEqual(["paid", "paid"]);
  });

  test.each([
    ["address already reserved", ({ nonce }) => nonce === 0],
    ["insufficient funds for gas * price + value", ({ nonce }) => nonce === 0],
    ["closed for maintenance", () => true],
  ])("%j is shown, and cancels nothing", async (words, applies) => {
    const node = refusing((transaction) => applies(transaction) && words);
    const [first] = await payAll([FIRST, SECOND], { ...node, wait: 0, replaceAfter: 0 });
    expect(first.note).toContain(words);
    await stage.rpc("anvil_dropAllTransactions");
    expect(statuses(await payAll([FIRST, SECOND], stage.options))).toEqual(["paid", "paid"]);
  });
});

test("a gap in the nonces that cannot be filled says why", async () => {
  await stage.stopMining();
  const foreign = await stage.sendForeign({ nonce: 0 });
  const fees = `${100_000n * GWEI} wei`;
  const policy = stage.policy(["1 ETH per payment"], { fees });
  await pay(FIRST, { ...stage.options, policy, wait: 0 });
  await stage.rpc("anvil_dropTransaction", [foreign]);
  const { note } = await pay(FIRST, { ...stage.options, policy, wait: 0, replaceAfter: 0 });
  expect(note).toMatch(/No transaction has nonce 0.*cannot fill that gap.*limit/);
});

test("a nonce that a block above the node's head has used says so", async () => {
  const token = await stage.token("TKN", "pausable");
  const doomed = { id: "doomed", to: "Bob", amount: "1 TKN" };
  const snapshot = await stage.rpc("evm_snapshot");
  await pay(doomed, { ...refusing(() => "txpool is full"), wait: 0 });
  await token.send("setPaused", [true]);
  const { blockNumber } = await pay(doomed, stage.options);
  await stage.rpc("evm_revert", [snapshot]);
  const { note } = await pay(SECOND, { ...stage.options, wait: 0, replaceAfter: 0, retries: 0 });
  expect(note).toContain(`"doomed" used in block ${blockNumber}`);
});

describe("a token that is paused during a list", () => {
  const rows = Array.from({ length: 150 }, (_, index) => ({
    id: `row-${index}`,
    to: newAddress(),
    amount: "1 TKN",
  }));
  const tally = (results) =>
    ["paid", "failed", "refused"].map(
      (status) => results.filter((each) => each.status === status).length,
    );

  // `act` runs just before the first request that `isDue`. Each look at the chain finds a new block.
  async function payWith(isDue, act, more) {
    let isDone = false;
    await stage.stopMining();
    const node = stage.through(async (method, params, forward) => {
      if (!isDone && (await isDue(method, params))) {
        isDone = true;
        await act();
      }
      if (method === "eth_getBlockByNumber" && params[0] === "latest") await stage.mine();
      return forward();
    });
    return payAll(rows, { ...node, ...more });
  }
  const pause = (token) =>
    stage.rpc("eth_sendTransaction", [
      {
        from: stage.chain.accounts[0].address,
        to: token.address,
        data: token.encode("setPaused", [true]),
        maxFeePerGas: toQuantity(1000n * GWEI),
        maxPriorityFeePerGas: toQuantity(500n * GWEI),
      },
    ]);

  test.each([1, 2])(
    "fails only what was on its way, with %i confirmations",
    async (confirmations) => {
      const token = await stage.token("TKN", "pausable");
      const isLastSend = (method, [raw]) =>
        method === "eth_sendRawTransaction" && Transaction.from(raw).nonce === 63;
      const results = await payWith(isLastSend, () => pause(token), { confirmations });
      expect(tally(results)).toEqual([0, 64, 86]);
      expect(results.at(-1).error).toMatchObject({ code: "would_fail", reason: "reverted" });
      expect(await listPayments(stage.options)).toHaveLength(64);
    },
  );

  test("fails nothing if nothing was on its way", async () => {
    const token = await stage.token("TKN", "pausable");
    const isAllMined = async (method, [block]) =>
      method === "eth_getBlockByNumber" &&
      block === "latest" &&
      Number(await stage.rpc("eth_getTransactionCount", [stage.sender, "pending"])) === 64;
    const results = await payWith(isAllMined, async () => {
      await stage.mine();
      await pause(token);
    });
    expect(tally(results)).toEqual([64, 0, 86]);
  });

  test("a payee who is blocked later is caught after another's failure", async () => {
    const token = await stage.token("TKN", "pausable");
    const block = async () => {
      for (const { to } of [rows[0], rows[100]]) {
        const data = token.encode("setBlocked", [to, true]);
        const from = stage.chain.accounts[0].address;
        await stage.rpc("eth_sendTransaction", [{ from, to: token.address, data }]);
      }
      await stage.mine();
    };
    const results = await payWith(() => false, block, { onChecked: block });
    expect(tally(results)).toEqual([148, 1, 1]);
  });
});
