import { toBeHex, toQuantity } from "ethers";
import { describe, expect, test } from "vitest";
import { Spender } from "../src/guard/index.js";
import { limitsLeft, pay, payAll } from "../src/index.js";
import { without } from "./clients.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, GWEI, newAddress, useStage } from "./stage.js";

const DAY = 86_400;
const YEAR = 365 * DAY;
const gasLimitOf = async (stage, { transactionHash }) =>
  BigInt((await stage.transaction(transactionHash)).gas);
const estimateOf = async (stage, call) =>
  BigInt(await stage.rpc("eth_estimateGas", [{ from: stage.sender, ...call }]));

/** A node on which each look at the chain finds a new block. */
const mining = (stage) => async (method, params, forward) => {
  if (method === "eth_getBlockByNumber" && params[0] === "latest") await stage.mine();
  return forward();
};

describe("on a chain like Ethereum", () => {
  const stage = useStage(databases()[0]);
  const NO_SIMULATION = ["eth_simulateV1", "debug_traceCall"];

  test.each([
    ["feeOnTransfer", []],
    ["hiddenTax", []],
    ["feeOnTransfer", ["eth_simulateV1", "overrides"]],
    ["hiddenTax", NO_SIMULATION],
  ])("a tax of 100%% is refused: %s, on a node without %j", async (kind, missing) => {
    const token = await stage.token("TKN", kind, [10_000]);
    const payment = { id: "taxed", to: "Bob", amount: "1 TKN" };
    expect(await errorOf(pay(payment, stage.through(without(missing))))).toMatchObject({
      code: "would_fail",
      reason: "nothing_arrives",
    });
    expect(await token.read("balanceOf", [stage.sender])).toBe(1000n * ETHER);
  });

  test("a payee whose code passes a token on has been paid", async () => {
    const token = await stage.token("TKN", "hooked");
    const next = newAddress();
    // When it is called with an amount: caller.transfer(next, amount).
    const code = `0x63a9059cbb60e01b5f5273${next.slice(2)}6004526024356024525f5f60445f5f335af100`;
    await stage.rpc("anvil_setCode", [stage.names.Bob, code]);
    expect((await pay({ id: "on", to: "Bob", amount: "1 TKN" }, stage.options)).status).toBe(
      "paid",
    );
    expect(await token.read("balanceOf", [next])).toBe(ETHER);
  });

  describe("a token's silent fee of 10%, without eth_simulateV1", () => {
    const rows = (count) =>
      Array.from({ length: count }, (_, index) => ({
        id: `row-${index}`,
        to: newAddress(),
        amount: "10 TKN",
      }));
    async function setUp(missing, limit) {
      const token = await stage.token("TKN", "takesMore", [1000, false]);
      await stage.stopMining();
      const policy = stage.policy([limit], { payees: "anyone", fees: "1 ETH" });
      return {
        options: { ...stage.through(without(missing, mining(stage))), policy },
        spent: async () => 1000n * ETHER - (await token.read("balanceOf", [stage.sender])),
      };
    }

    test("is foreseen through a state override", async () => {
      const { options } = await setUp(NO_SIMULATION, "100 TKN");
      expect(await errorOf(payAll(rows(10), options))).toMatchObject({
        reason: "over_limit",
        faults: [{ index: 9 }],
      });
    });

    test("is learnt from the first payments, without overrides too", async () => {
      const { options, spent } = await setUp([...NO_SIMULATION, "overrides"], "100 TKN");
      const results = await payAll(rows(10), options);
      expect(results.filter(({ status }) => status === "paid")).toHaveLength(9);
      expect(results.at(-1).error.reason).toBe("over_limit");
      expect(await spent()).toBe(99n * ETHER);
    });

    test.each([[NO_SIMULATION], [[...NO_SIMULATION, "overrides"]]])(
      "is counted when payments share a block, without %j",
      async (missing) => {
        const { options, spent } = await setUp(missing, "500 TKN");
        const results = await payAll(rows(3), options);
        expect(new Set(results.map(({ blockNumber }) => blockNumber)).size).toBe(1);
        expect(results.map(({ sent }) => sent.text)).toEqual(["11 TKN", "11 TKN", "11 TKN"]);
        expect((await limitsLeft(options))[0].left.amount).toBe(500n * ETHER - (await spent()));
      },
    );
  });

  test("Scroll's data fee is held against the limits", async () => {
    const oracle = "0x5300000000000000000000000000000000000002";
    const fee = toBeHex(ETHER / 100n, 32).slice(2);
    await stage.rpc("anvil_setCode", [oracle, `0x7f${fee}5f5260205ff3`]);
    const policy = stage.policy(["1 ETH per payment"], { fees: "0.005 ETH" });
    const payment = { id: "scroll", to: "Bob", amount: "1 ETH" };
    const error = await errorOf(pay(payment, { ...stage.options, policy }));
    const { privateKey, chainId, rpcUrl } = stage.options;
    const recipients = new Set([stage.names.Bob]);
    const rules = { chainId, maxValue: ETHER / 200n, recipients, calls: new Set() };
    const guarded = await errorOf(
      new Spender(privateKey, rules).send(stage.names.Bob, "0x", { chainId, rpcUrl, nonce: 0 }),
    );
    await stage.rpc("anvil_setCode", [oracle, "0x"]);
    expect([error.reason, guarded.reason]).toEqual(["over_limit", "over_limit"]);
  });

  test.each([
    ["today's", 0n, 20_000n],
    ["EIP-8037's", 77_920n, 97_920n],
  ])("the gas margin holds a new slot at %s price", async (_, surcharge, slot) => {
    const node = stage.through(async (method, [call], forward) => {
      const result = await forward();
      const fillsSlot =
        method === "eth_estimateGas" && call.to === undefined && /^0x6001/.test(call.data);
      return fillsSlot ? toQuantity(BigInt(result) + surcharge) : result;
    });
    const data = stage.usdc.encode("transfer", [stage.names.Bob, 1_000000n]);
    const estimate = await estimateOf(stage, { to: stage.usdc.address, data });
    const result = await pay({ id: "slot", to: "Bob", amount: "1 USDC" }, node);
    expect(await gasLimitOf(stage, result)).toBe(estimate + (estimate + 4n) / 5n + slot);
  });
});

for (const database of databases()) {
  describe.skipIf(database.isMissing)(`a clock that is a year ahead, on ${database.name}`, () => {
    const stage = useStage(database);
    const payment = (id) => ({ id, to: "Bob", amount: "6 USDC" });
    const limited = (options = stage.options) => ({
      ...options,
      policy: stage.policy(["10 USDC per day"], { fees: "1 ETH" }),
    });

    test("blocks a limit no longer than its period, once it is put right", async () => {
      await stage.setClockAhead(YEAR);
      await payAll([payment("a"), payment("b")], stage.options);
      await stage.setClockAhead(0);
      expect((await errorOf(pay(payment("c"), limited()))).reason).toBe("over_limit");
      await stage.rpc("evm_increaseTime", [DAY + 60]);
      await stage.mine();
      expect((await pay(payment("c"), limited())).status).toBe("paid");
      expect((await limitsLeft(limited()))[0].left.text).toBe("4 USDC");
    });

    test("does not free a limit", async () => {
      await pay(payment("a"), limited());
      await stage.setClockAhead(YEAR);
      expect((await errorOf(pay(payment("b"), limited()))).reason).toBe("over_limit");
    });

    test("does not put off a speed-up", async () => {
      await stage.stopMining();
      await stage.setClockAhead(YEAR);
      const first = await pay(payment("a"), { ...stage.options, wait: 0 });
      await stage.setClockAhead(0);
      const second = await pay(payment("a"), { ...stage.options, wait: 0 });
      expect(second.transactionHash).not.toBe(first.transactionHash);
    });

    test.skipIf(database.name !== "SQLite")("is found out without a pending block", async () => {
      await pay(payment("a"), limited());
      await stage.setClockAhead(YEAR);
      const rollup = stage.through((method, params, forward) =>
        method === "eth_getBlockByNumber" && params[0] === "pending"
          ? stage.forward(method, ["latest", false])
          : mining(stage)(method, params, forward),
      );
      expect((await errorOf(pay(payment("b"), limited(rollup)))).reason).toBe("over_limit");
    });

    test("frees no limit where only some calls find it out", async () => {
      await stage.setClockAhead(YEAR);
      await pay(payment("a"), limited());
      await stage.rpc("evm_increaseTime", [60]);
      await stage.mine();
      const idle = stage.through((method, params, forward) =>
        params[0] === "pending" ? stage.forward(method, ["latest", false]) : forward(),
      );
      expect((await errorOf(pay(payment("b"), limited(idle)))).reason).toBe("over_limit");
    });
  });
}

describe("on Monad", () => {
  const stage = useStage(databases()[0], ["--chain-id", "143"]);
  const payment = (id) => ({ id, to: "Bob", amount: "1 MON" });

  test("the forecast is of the whole gas limit, whose margin is one slot", async () => {
    const invoice = { id: "token", to: "Bob", amount: "1 USDC" };
    const data = stage.usdc.encode("transfer", [stage.names.Bob, 1_000000n]);
    const estimate = await estimateOf(stage, { to: stage.usdc.address, data });
    const { baseFeePerGas } = await stage.rpc("eth_getBlockByNumber", ["latest", false]);
    const options = { ...stage.options, maxPriorityFeePerGas: "1 gwei" };
    const { fee } = await pay(invoice, { ...options, dryRun: true });
    const gasLimit = await gasLimitOf(stage, await pay(invoice, options));
    expect(gasLimit).toBe(estimate + 20_000n);
    expect(fee.amount).toBe(gasLimit * (BigInt(baseFeePerGas) + GWEI));
  });

  test("each payment that goes below the reserve follows three blocks without one", async () => {
    await stage.rpc("anvil_setBalance", [stage.sender, toQuantity(12_500n * 10n ** 15n)]);
    await stage.stopMining();
    const results = await payAll(["a", "b", "c", "d"].map(payment), stage.through(mining(stage)));
    const [a, b, c, d] = results.map(({ blockNumber }) => blockNumber);
    expect(results.map(({ status }) => status)).toEqual(["paid", "paid", "paid", "paid"]);
    expect(b).toBe(a);
    expect(Math.min(c - b, d - c)).toBeGreaterThan(3);
  });

  test("one that must wait for that says so, and keeps its id", async () => {
    await pay(payment("a"), stage.options);
    expect(await pay(payment("b"), { ...stage.options, wait: 0 })).toMatchObject({
      status: "pending",
      transactionHash: null,
      note: expect.stringContaining("reserve balance of 10 MON"),
    });
  });

  test("an account with a delegation keeps the reserve", async () => {
    await stage.rpc("anvil_setCode", [stage.sender, `0xef0100${newAddress().slice(2)}`]);
    expect(await errorOf(pay(payment("a"), stage.options))).toMatchObject({
      code: "would_fail",
      reason: "insufficient_funds",
      message: expect.stringContaining("reserve balance"),
    });
  });
});

describe("on Arbitrum", () => {
  const stage = useStage(databases()[0], ["--chain-id", "42161"]);

  test("the forecast leaves the tip out", async () => {
    const { baseFeePerGas } = await stage.rpc("eth_getBlockByNumber", ["latest", false]);
    const options = { ...stage.options, maxPriorityFeePerGas: "30 gwei", dryRun: true };
    const { fee } = await pay({ id: "a", to: "Bob", amount: "1 ETH" }, options);
    expect(fee.amount).toBe(21_000n * BigInt(baseFeePerGas));
  });
});
