import { describe, expect, test } from "vitest";
import { limitsLeft, listPayments, pay, payAll, tryPay } from "../src/index.js";
import { checkSetup } from "../src/toolkit.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, GWEI, newAddress, useStage } from "./stage.js";

const FEES = { fees: "0.01 ETH per day" };
const DAY = 86_400;

for (const database of databases()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    const stage = useStage(database);
    let count = 0;
    const payBob = (amount, policy, more) =>
      pay({ id: `id-${count++}`, to: "Bob", amount }, { ...stage.options, policy, ...more });
    const left = async (policy) => {
      return (await limitsLeft({ ...stage.options, policy })).map((each) => each.left.amount);
    };
    const pass = async (seconds) => {
      await stage.rpc("evm_increaseTime", [seconds]);
      await stage.mine();
    };

    describe("limits", () => {
      test("hold for tokens, leave a refused id free, and roll", async () => {
        const policy = stage.policy(["50 USDC per payment", "80 USDC per day"], FEES);
        await pass(DAY);
        const first = await payBob("50 USDC", policy);
        const { timestamp } = await stage.rpc("eth_getBlockByNumber", ["latest", false]);
        const growsAt = new Date((Number(timestamp) + DAY) * 1000).toISOString();
        expect(await errorOf(payBob("50.000001 USDC", policy))).toMatchObject({
          reason: "over_limit",
          limit: "50 USDC per payment",
        });

        const again = () =>
          pay({ id: "b", to: "Bob", amount: "30.000001 USDC" }, { ...stage.options, policy });
        const refused = await errorOf(again());
        expect(refused).toMatchObject({
          code: "not_allowed",
          reason: "over_limit",
          left: "30 USDC",
          growsAt,
        });
        expect(refused.message).toContain(`What is left is 30 USDC. That grows at ${growsAt}.`);
        expect(await left(policy)).toEqual([
          50_000000n,
          30_000000n,
          ETHER / 100n - first.fee.amount,
        ]);

        await pass(DAY - 600);
        expect((await errorOf(again())).reason).toBe("over_limit");
        await pass(600);
        expect(await again()).toMatchObject({ status: "paid", repeated: false });
      });

      test("without a period last for the journal's life, for each sender", async () => {
        const policy = stage.policy(["1 ETH"]);
        await payBob("0.6 ETH", policy);
        await pass(400 * DAY);
        expect((await errorOf(payBob("0.6 ETH", policy))).message).toContain("does not renew");
        const other = { privateKey: stage.chain.accounts[2].privateKey };
        expect((await payBob("0.6 ETH", policy, other)).status).toBe("paid");
      });

      test("of ether count fees: the worst while open, in every period, then the true cost", async () => {
        const policy = stage.policy(["1 ETH per hour", "100 USDC"]);
        expect((await errorOf(payBob("1 ETH", policy))).reason).toBe("over_limit");
        await stage.stopMining();
        const { transactionHash } = await payBob("60 USDC", policy, { wait: 0 });
        const { gas, maxFeePerGas } = await stage.transaction(transactionHash);
        const raw = await stage.rpc("eth_getRawTransactionByHash", [transactionHash]);
        await stage.rpc("anvil_dropAllTransactions");
        await pass(DAY);
        expect(await left(policy)).toEqual([
          ETHER - BigInt(gas) * BigInt(maxFeePerGas),
          40_000000n,
        ]);
        expect((await errorOf(payBob("60 USDC", policy))).message).toContain(
          "Open payments hold 60 USDC",
        );

        await stage.rpc("eth_sendRawTransaction", [raw]);
        await stage.mine();
        expect(await left(policy)).toEqual([
          ETHER - (await stage.feeOf(transactionHash)),
          40_000000n,
        ]);
      });

      test("hold against calls that overlap", async () => {
        const options = { ...stage.options, policy: stage.policy(["100 USDC per week"], FEES) };
        const results = await Promise.all(
          ["a", "b", "c", "d", "e"].map((id) =>
            tryPay({ id, to: "Bob", amount: "40 USDC" }, options),
          ),
        );
        expect(results.map((result) => result.value?.status ?? result.error.reason).sort()).toEqual(
          ["over_limit", "over_limit", "over_limit", "paid", "paid"],
        );
        expect(await stage.usdcOf(stage.names.Bob)).toBe(80_000000n);
      });

      test("bound a replacement's fees", async () => {
        const policy = stage.policy(["100 USDC"], { fees: "0.001 ETH per day" });
        await stage.stopMining();
        const { id, transactionHash } = await payBob("1 USDC", policy, { wait: 0 });
        const step = () =>
          pay({ id, to: "Bob", amount: "1 USDC" }, { ...stage.options, policy, wait: 0 });
        await stage.setBaseFee(20n * GWEI);
        expect(await step()).toMatchObject({
          transactionHash,
          note: expect.stringContaining("the policy's limits"),
        });
        await stage.setBaseFee(8n * GWEI);
        const { gas, maxFeePerGas } = await stage.transaction((await step()).transactionHash);
        expect(BigInt(maxFeePerGas)).toBeGreaterThan(8n * GWEI);
        expect(BigInt(gas) * BigInt(maxFeePerGas)).toBeLessThanOrEqual(ETHER / 1000n);
      });
    });

    describe("an agent", () => {
      test("must say that a second equal payment within ten minutes is meant", async () => {
        const policy = stage.policy(["100 USDC"], FEES);
        const agent = { agent: true };
        const { id } = await payBob("5 USDC", policy, agent);
        expect(await errorOf(payBob("5 USDC", policy, agent))).toMatchObject({
          code: "not_allowed",
          reason: "possible_duplicate",
          earlierId: id,
        });
        await payBob("6 USDC", policy, agent);
        await payBob("5 USDC", policy, { ...agent, allowDuplicate: true });
        await pass(601);
        await payBob("5 USDC", policy, agent);
        expect(await stage.usdcOf(stage.names.Bob)).toBe(21_000000n);
      });

      test("cannot repeat a payment that was long stuck and has just been mined", async () => {
        const policy = stage.policy(["100 USDC"], FEES);
        await stage.stopMining();
        await payBob("5 USDC", policy, { agent: true, wait: 0 });
        await pass(3600);
        const again = payBob("5 USDC", policy, { agent: true, wait: 0 });
        expect((await errorOf(again)).reason).toBe("possible_duplicate");
      });

      test("cannot slip a duplicate past in a list, or by asking twice at once", async () => {
        const options = { ...stage.options, agent: true, policy: stage.policy(["100 USDC"], FEES) };
        const twins = ["a", "b"].map((id) => ({ id, to: "Bob", amount: "5 USDC" }));
        expect((await errorOf(payAll(twins, options))).faults).toMatchObject([
          { index: 1, reason: "possible_duplicate" },
        ]);
        await Promise.all(twins.map((payment) => tryPay(payment, options)));
        expect(await stage.usdcOf(stage.names.Bob)).toBe(5_000000n);
      });
    });

    // The rest does not depend on the database.
    if (database.name !== "SQLite") return;

    describe("a policy", () => {
      test("refuses another payee, an asset that no limit names, and another chain", async () => {
        const policy = stage.policy(["100 USDC"], FEES);
        const stranger = { id: "a", to: newAddress(), amount: "1 USDC" };
        const errors = [
          await errorOf(pay(stranger, { ...stage.options, policy })),
          await errorOf(payBob("1 wei", policy)),
          await errorOf(payBob("1 USDC", { ...policy, chainId: 1 })),
          await errorOf(payBob("1 USDC", undefined, { chainId: 1 })),
        ];
        expect(errors.map(({ code, reason }) => `${code} ${reason}`)).toEqual(
          ["payee", "asset", "chain", "chain"].map((each) => `not_allowed ${each}`),
        );
        expect(await listPayments({ journal: stage.options.journal })).toEqual([]);
        const open = { ...stage.options, policy: { ...policy, payees: "anyone" } };
        expect((await pay(stranger, open)).status).toBe("paid");
      });

      test("permits just the NFT that it names", async () => {
        const deed = await stage.chain.deploy("erc721");
        for (const id of [7, 8]) await deed.send("mint", [stage.sender, id]);
        stage.names.DEED = deed.address;
        const policy = stage.policy(["DEED #7"], FEES);
        expect((await errorOf(payBob("DEED #8", policy))).reason).toBe("asset");
        expect((await payBob("DEED #7", policy)).received.text).toBe("DEED #7");
        expect(await deed.read("ownerOf", [7])).toBe(stage.names.Bob);
        expect((await left(policy))[0]).toBe(0n);
      });

      test("that has a fault stops a server at its start", async () => {
        const good = stage.policy(["1 ETH per day"]);
        expect(await checkSetup({ ...stage.options, policy: good })).toEqual({
          from: stage.sender,
        });
        const cases = [
          [{ limit: [] }, 'unknown key "limit". Did you mean "limits"?'],
          [{ payees: undefined }, 'or the word "anyone"'],
          [{ payees: "Bob" }, 'or the word "anyone"'],
          [{ payees: ["Bob", "Mallory"] }, "payees[1]"],
          [{ chainId: "31337" }, '"chainId"'],
          [{ limits: "1 ETH" }, '"limits"'],
          [{ limits: ["1 ETH", "5 DAI per day"] }, "limits[1]"],
          [{ limits: ["1 ETH", `5 ${newAddress()}`] }, "limits[1]"],
          [{ limits: ["1 ETH per fortnight"] }, "unknown period"],
          [{ limits: ["1,000 ETH"] }, "limits[0]"],
          [{ limits: [1] }, "needs text"],
          [{ limits: ["5 USDC per day"] }, "leaves fees unlimited"],
          [{ limits: ["1 ETH per payment"] }, "leaves fees unlimited"],
          [{ fees: "1 USDC per day" }, 'needs "fees" in ETH'],
          [{ fees: "0.1 ETH per payment" }, 'needs "fees" in ETH'],
        ];
        for (const [change, words] of cases) {
          const error = await errorOf(
            checkSetup({ ...stage.options, policy: { ...good, ...change } }),
          );
          expect(error).toMatchObject({
            code: "invalid_policy",
            message: expect.stringContaining(words),
          });
        }
        expect((await errorOf(checkSetup({ ...stage.options, policy: null }))).code).toBe(
          "invalid_policy",
        );
        expect((await errorOf(checkSetup({ ...stage.options, agent: true }))).code).toBe(
          "missing_option",
        );
      });
    });
  });
}
