import { Transaction, Wallet } from "ethers";
import { describe, expect, test } from "vitest";
import { cancelPayment, listPayments, pay, payAll, settlePayments } from "../src/index.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, GWEI, refusal, useStage } from "./stage.js";

const INVOICE = { id: "invoice-42", to: "Bob", amount: "12.5 USDC" };
const UNITS = 12_500000n;

for (const database of databases()) {
  describe.skipIf(database.isMissing)(`on ${database.name}`, () => {
    const stage = useStage(database);
    const step = (more) => pay(INVOICE, { ...stage.options, wait: 0, ...more });
    const bobHas = () => stage.usdcOf(stage.names.Bob);
    const withoutSends = () =>
      stage.through((method, _, forward) => {
        if (method === "eth_sendRawTransaction") throw new Error("socket hang up");
        return forward();
      });

    describe("one id, one payment", () => {
      test("pays by name, and gives the same outcome when asked again", async () => {
        const first = await pay(INVOICE, stage.options);
        expect(first).toMatchObject({
          id: "invoice-42",
          status: "paid",
          from: stage.sender,
          to: stage.names.Bob,
          sent: { text: "12.5 USDC", amount: UNITS, token: stage.usdc.address },
          received: { text: "12.5 USDC" },
          fee: { token: null, amount: await stage.feeOf(first.transactionHash) },
          repeated: false,
        });
        const respelt = { id: INVOICE.id, to: stage.names.Bob, amount: "12500000 units usdc" };
        expect(await pay(respelt, stage.options)).toEqual({ ...first, repeated: true });
        expect(await listPayments(stage.options)).toEqual([first]);
        expect([await bobHas(), await stage.minedCount()]).toEqual([UNITS, 1]);
      });

      test("refuses the id for another payee, amount, sender or chain", async () => {
        await pay(INVOICE, stage.options);
        const otherChain = stage.through((method, _, forward) =>
          method === "eth_chainId" ? "0x1" : forward(),
        );
        const errors = [
          await errorOf(pay({ ...INVOICE, to: "Carol" }, stage.options)),
          await errorOf(pay({ ...INVOICE, amount: "12.500001 USDC" }, stage.options)),
          await errorOf(pay({ ...INVOICE, amount: "12500000 wei" }, stage.options)),
          await errorOf(step({ privateKey: stage.chain.accounts[1].privateKey })),
          await errorOf(pay(INVOICE, { ...otherChain, chainId: 1 })),
        ];
        expect(errors.map(({ code, reason }) => `${code} ${reason}`)).toEqual(
          ["payee", "amount", "amount", "sender", "chain"].map((each) => `id_conflict ${each}`),
        );
      });

      test("pays once for calls that overlap, and twice for two ids", async () => {
        const ids = ["a", "b", "a", "b", "a", "b"];
        const results = await Promise.all(ids.map((id) => pay({ ...INVOICE, id }, stage.options)));
        expect(results.map(({ status }) => status)).toEqual(ids.map(() => "paid"));
        expect(results.filter(({ repeated }) => !repeated)).toHaveLength(2);
        expect(await bobHas()).toBe(2n * UNITS);
      });

      test("commits the bytes before they leave", async () => {
        const held = [];
        const spying = stage.through(async (method, [raw], forward) => {
          if (method === "eth_sendRawTransaction") {
            const rows = await database.sql(
              stage.options.journal,
              "SELECT raw FROM pay_transactions",
            );
            held.push(rows.some((row) => row.raw === raw));
          }
          return forward();
        });
        await pay(INVOICE, spying);
        expect(new Set(held)).toEqual(new Set([true]));
      });

      test("rides out a lost reply and an outage, once the payment is recorded", async () => {
        let failuresLeft;
        const failing = stage.through(async (method, _, forward) => {
          if (method === "eth_sendRawTransaction" && failuresLeft === undefined) {
            await forward();
            failuresLeft = 4;
          }
          if (!failuresLeft) return forward();
          failuresLeft--;
          throw refusal("service unavailable", -32603);
        });
        expect(await pay(INVOICE, failing)).toMatchObject({ status: "paid", repeated: false });
        expect([failuresLeft, await bobHas()]).toEqual([0, UNITS]);
      });

      test("says pending when the signal aborts the wait", async () => {
        await stage.stopMining();
        const controller = new AbortController();
        const aborting = stage.through((method, _, forward) => {
          if (method === "eth_sendRawTransaction") controller.abort();
          return forward();
        });
        const result = await pay(INVOICE, { ...aborting, signal: controller.signal });
        expect(result.status).toBe("pending");
        expect(result.transactionHash).toMatch(/^0x[0-9a-f]{64}$/);
      });
    });

    describe("any later call finishes the job", () => {
      test("a payment that was never sent goes out with the next one", async () => {
        const unsent = await pay(INVOICE, { ...withoutSends(), wait: 0 });
        expect(await stage.transaction(unsent.transactionHash)).toBeNull();
        await pay({ id: "next", to: "Carol", amount: "1 ETH" }, stage.options);
        expect(await step()).toMatchObject({
          status: "paid",
          transactionHash: unsent.transactionHash,
        });
        expect([await bobHas(), await stage.etherOf(stage.names.Carol)]).toEqual([UNITS, ETHER]);
      });

      test("one that the pool dropped is broadcast again by settlePayments", async () => {
        await stage.stopMining();
        const { transactionHash } = await step();
        await stage.rpc("anvil_dropAllTransactions");
        await stage.rpc("evm_setAutomine", [true]);
        expect(await settlePayments(stage.options)).toMatchObject([
          { status: "paid", transactionHash },
        ]);
        expect(await settlePayments(stage.options)).toEqual([]);
      });

      test("one that is priced out is replaced at its nonce, up to the ceiling", async () => {
        await stage.stopMining();
        const first = await step({ maxFeePerGas: "20 gwei" });
        await stage.setBaseFee(50n * GWEI);
        expect(await step()).toMatchObject({
          transactionHash: first.transactionHash,
          note: expect.stringContaining("ceiling of 20000000000 wei"),
        });
        const second = await step({ maxFeePerGas: "60 gwei" });
        const { nonce, maxFeePerGas } = await stage.transaction(second.transactionHash);
        expect([Number(nonce), BigInt(maxFeePerGas)]).toEqual([0, 60n * GWEI]);
        await stage.mine();
        expect(await step()).toMatchObject({
          status: "paid",
          transactionHash: second.transactionHash,
        });
      });

      test("replacements stop at ten times the first offer, and every hash is watched", async () => {
        await stage.stopMining();
        const first = await stage.transaction((await step()).transactionHash);
        const firstRaw = await stage.rpc("eth_getRawTransactionByHash", [first.hash]);
        let last = await step({ replaceAfter: 0 });
        expect(last.transactionHash).not.toBe(first.hash);
        const options = { ...stage.options, wait: 0, replaceAfter: 0 };
        while (!last.note.includes("ceiling")) [last] = await settlePayments(options);
        const highest = BigInt((await stage.transaction(last.transactionHash)).maxFeePerGas);
        expect(highest).toBeLessThanOrEqual(10n * BigInt(first.maxFeePerGas));
        expect(highest).toBeGreaterThan(8n * BigInt(first.maxFeePerGas));

        await stage.rpc("anvil_dropAllTransactions");
        await stage.rpc("eth_sendRawTransaction", [firstRaw]);
        await stage.mine();
        expect(await step()).toMatchObject({ status: "paid", transactionHash: first.hash });
      });

      test("a gap that another program's dropped transaction leaves is filled", async () => {
        await stage.stopMining();
        const foreign = await stage.sendForeign({ nonce: 0 });
        await step();
        await stage.rpc("anvil_dropTransaction", [foreign]);
        await step({ replaceAfter: 0 });
        await stage.mine();
        expect((await step()).status).toBe("paid");
        expect(
          await listPayments({ journal: stage.options.journal, status: "cancelled" }),
        ).toMatchObject([{ to: stage.sender, amount: { amount: 0n } }]);
      });
    });

    describe("another transaction takes its nonce", () => {
      test("it is signed anew only once that one is finalized", async () => {
        await stage.stopMining();
        const { transactionHash } = await step();
        const foreign = await stage.sendForeign({ nonce: 0 });
        await stage.mine(4);
        expect(await step()).toMatchObject({
          status: "pending",
          transactionHash,
          note: expect.stringContaining(foreign),
        });
        await stage.mine();
        const renewed = await stage.transaction((await step()).transactionHash);
        expect(Number(renewed.nonce)).toBe(1);
        await stage.mine();
        expect((await step()).status).toBe("paid");
        expect(await bobHas()).toBe(UNITS);
      });

      test("so a reorganisation that lets the old bytes in pays it once", async () => {
        await stage.stopMining();
        const before = await stage.rpc("evm_snapshot");
        const { transactionHash } = await step();
        const raw = await stage.rpc("eth_getRawTransactionByHash", [transactionHash]);
        await stage.sendForeign({ nonce: 0 });
        await stage.mine(3);
        await step();
        await stage.rpc("evm_revert", [before]);
        await stage.rpc("eth_sendRawTransaction", [raw]);
        await stage.mine(6);
        expect(await step()).toMatchObject({ status: "paid", transactionHash });
        await stage.mine();
        expect(await bobHas()).toBe(UNITS);
      });

      test("never, on a node that names no finalized block", async () => {
        await stage.stopMining();
        await step();
        await stage.sendForeign({ nonce: 0 });
        await stage.mine(6);
        const old = stage.through((_, [tag], forward) => {
          if (tag === "finalized") throw refusal("finalized block not found");
          return forward();
        });
        expect((await pay(INVOICE, { ...old, wait: 0 })).note).toContain(
          "names no finalized block",
        );
        expect(await cancelPayment(INVOICE.id, old)).toMatchObject({
          status: "cancelled",
          fee: { amount: 0n },
        });
      });

      test("a wallet's speed-up is this payment, even on a node without old state", async () => {
        await stage.stopMining();
        const { to, input } = await stage.transaction((await step()).transactionHash);
        const faster = await stage.sendForeign({ nonce: 0, to, data: input, value: 0n });
        await stage.mine(8);
        const head = Number(await stage.rpc("eth_blockNumber"));
        const pruned = stage.through((method, [, block], forward) => {
          if (method === "eth_getTransactionCount" && Number(block) < head - 2) {
            throw refusal("missing trie node");
          }
          return forward();
        });
        expect(await pay(INVOICE, pruned)).toMatchObject({
          status: "paid",
          transactionHash: faster,
        });
        expect([await bobHas(), await stage.minedCount()]).toEqual([UNITS, 1]);
      });

      test("a node that has lost the receipt does not make it another's", async () => {
        await stage.stopMining();
        await step();
        await stage.mine(8);
        const forgetful = stage.through((method, _, forward) =>
          /^eth_get(TransactionReceipt|BlockReceipts)$/.test(method) ? null : forward(),
        );
        expect((await pay(INVOICE, { ...forgetful, wait: 0 })).status).toBe("pending");
        await stage.mine();
        expect(await bobHas()).toBe(UNITS);
      });

      test("an EIP-7702 authorisation can be what takes it", async () => {
        await stage.stopMining();
        await pay(INVOICE, { ...withoutSends(), wait: 0 });
        const { chainId, privateKey } = stage.options;
        const to = stage.names.Carol;
        const authorization = new Wallet(privateKey).authorizeSync({
          address: to,
          nonce: 0,
          chainId,
        });
        const carrier = Transaction.from({
          type: 4,
          chainId,
          to,
          gasLimit: 400_000n,
          maxFeePerGas: 10n * GWEI,
          authorizationList: [authorization],
        });
        const raw = await new Wallet(stage.chain.accounts[5].privateKey).signTransaction(carrier);
        await stage.rpc("eth_sendRawTransaction", [raw]);
        await stage.mine(5);
        await step();
        await stage.mine();
        expect((await step()).status).toBe("paid");
        expect(await bobHas()).toBe(UNITS);
      });
    });

    describe("confirmations and reorganisations", () => {
      test("it is pending until its block is deep enough, for every process", async () => {
        await stage.stopMining();
        await step({ confirmations: 3 });
        await stage.mine(2);
        expect(await settlePayments({ ...stage.options, wait: 0 })).toMatchObject([
          { status: "pending", note: expect.stringContaining("2 of 3 confirmations") },
        ]);
        await stage.mine();
        expect(await step({ confirmations: 3 })).toMatchObject({
          status: "paid",
          finalized: false,
        });
        expect((await step({ confirmations: 4 })).status).toBe("pending");
        await stage.mine(2);
        expect(await step()).toMatchObject({ status: "paid", finalized: true });
      });

      test("a payment that is undone is pending again, and is then paid once", async () => {
        const { transactionHash } = await pay(INVOICE, stage.options);
        await stage.stopMining();
        await stage.rpc("anvil_reorg", [1, []]);
        expect(await bobHas()).toBe(0n);
        expect(await step()).toMatchObject({ status: "pending", sent: null });
        await stage.mine();
        expect(await step()).toMatchObject({ status: "paid", transactionHash });
        expect(await bobHas()).toBe(UNITS);
      });

      test("a back end that stalled on a lost fork cannot make it finalized", async () => {
        const { blockNumber } = await pay(INVOICE, stage.options);
        const params = [`0x${blockNumber.toString(16)}`, false];
        const lost = await stage.rpc("eth_getBlockByNumber", params);
        await stage.stopMining();
        await stage.rpc("anvil_reorg", [1, []]);
        await stage.mine(7);
        const split = stage.through((method, [block], forward) =>
          method === "eth_getBlockByNumber" && block === params[0] ? lost : forward(),
        );
        expect(await pay(INVOICE, { ...split, wait: 0 })).toMatchObject({ status: "pending" });
      });

      test("a failed payment that is undone is not pushed again", async () => {
        const token = await stage.token("TKN", "pausable");
        const payment = { id: "doomed", to: "Bob", amount: "1 TKN" };
        const before = await stage.rpc("evm_snapshot");
        await pay(payment, { ...withoutSends(), wait: 0 });
        await token.send("setPaused", [true]);
        expect(await pay(payment, stage.options)).toMatchObject({
          status: "failed",
          sent: { amount: 0n },
        });
        await stage.rpc("evm_revert", [before]);
        await stage.mine(3);
        expect((await pay(payment, stage.options)).status).toBe("cancelled");
        expect(await token.read("balanceOf", [stage.names.Bob])).toBe(0n);
      });

      test("a rehearsal on a fork with the same chain id does not pass for the payment", async () => {
        const before = await stage.rpc("evm_snapshot");
        await pay(INVOICE, stage.options);
        await stage.mine(4);
        await step();
        await stage.rpc("evm_revert", [before]);
        expect(
          await errorOf(pay({ ...INVOICE, id: "b" }, { ...stage.options, retries: 0 })),
        ).toMatchObject({
          code: "rpc_error",
          message: expect.stringContaining("needs a journal of its own"),
        });
        await stage.sendForeign({ nonce: 0 });
        await stage.mine();
        expect(await errorOf(step())).toMatchObject({ code: "not_allowed", reason: "chain" });
      });
    });

    describe("cancelling", () => {
      test("replaces a stuck payment with nothing, frees later nonces, and is final", async () => {
        await stage.stopMining();
        const later = { id: "later", to: "Carol", amount: "1 ETH" };
        await payAll([INVOICE, later], { ...stage.options, wait: 0 });
        await cancelPayment(INVOICE.id, { ...stage.options, wait: 0 });
        await stage.mine();
        const cancelled = await step();
        expect(cancelled).toMatchObject({
          status: "cancelled",
          sent: { amount: 0n },
          fee: { amount: await stage.feeOf(cancelled.transactionHash) },
        });
        await stage.rpc("evm_setAutomine", [true]);
        expect((await pay(later, stage.options)).status).toBe("paid");
        expect([await bobHas(), await stage.minedCount()]).toEqual([0n, 2]);
      });

      test("does not first send a payment that never left", async () => {
        await pay(INVOICE, { ...withoutSends(), wait: 0 });
        expect((await cancelPayment(INVOICE.id, stage.options)).status).toBe("cancelled");
        expect(await bobHas()).toBe(0n);
      });

      test("says paid when it is too late, and refuses an unknown id or an agent", async () => {
        await stage.stopMining();
        await step();
        await stage.mine();
        expect((await cancelPayment(INVOICE.id, stage.options)).status).toBe("paid");
        expect((await errorOf(cancelPayment("other", stage.options))).code).toBe("unknown_payment");
        const agent = { ...stage.options, agent: true, policy: stage.policy(["1 ETH"]) };
        expect(await errorOf(cancelPayment(INVOICE.id, agent))).toMatchObject({
          code: "not_allowed",
          reason: "agent",
        });
      });
    });
  });
}
