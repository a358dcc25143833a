import { readFileSync } from "node:fs";
import { startProxy } from "@x/devnet";
import { JsonRpcProvider, toQuantity, Wallet } from "ethers";
import { describe, expect, test } from "vitest";
import { cancelPayment, limitsLeft, listPayments, pay, payAll } from "../src/index.js";
import { besu, latestOnly, stalledAt, without } from "./clients.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, GWEI, newAddress, refusal, useStage } from "./stage.js";

const [sqlite] = databases();
const stage = useStage(sqlite);
const INVOICE = { id: "invoice", to: "Bob", amount: "1 ETH" };
const step = (options = stage.options, payment = INVOICE) => pay(payment, { ...options, wait: 0 });
const bobHas = () => stage.etherOf(stage.names.Bob);
const head = async () => Number(await stage.rpc("eth_blockNumber"));
const unsent = () =>
  stage.through((method, _, forward) =>
    method === "eth_sendRawTransaction" ? Promise.reject(new Error("socket hang up")) : forward(),
  );
const speedUp = (nonce = 0) => stage.sendForeign({ nonce, to: stage.names.Bob, value: ETHER });

// Somebody else's transaction, which carries an EIP-7702 authorisation by this key.
async function carryAuthorisation(privateKey, nonce) {
  const { chainId } = stage.chain;
  const relayer = new Wallet(stage.chain.accounts[5].privateKey);
  const authorization = new Wallet(privateKey).authorizeSync({
    address: newAddress(),
    nonce,
    chainId,
  });
  const raw = await relayer.signTransaction({
    type: 4,
    chainId,
    nonce: Number(await stage.rpc("eth_getTransactionCount", [relayer.address, "pending"])),
    to: newAddress(),
    gasLimit: 400_000n,
    maxFeePerGas: 10n * GWEI,
    authorizationList: [authorization],
  });
  await stage.rpc("eth_sendRawTransaction", [raw]);
}

describe("signing anew needs proof that names the sender", () => {
  test.each([
    ["a stranger's authorisation", () => Wallet.createRandom().privateKey],
    ["the sender's own authorisation, mined too late to count", () => stage.options.privateKey],
  ])("%s at Besu's horizon does not displace a payment that was sped up", async (_, keyOf) => {
    await stage.stopMining();
    await step();
    const faster = await speedUp();
    await stage.mine(3);
    await carryAuthorisation(keyOf(), 0);
    await stage.mine(8);
    const node = stage.through(besu(stage, 8));
    expect(await step(node)).toMatchObject({ status: "paid", transactionHash: faster });
    await stage.mine();
    expect([await bobHas(), await stage.minedCount()]).toEqual([ETHER, 1]);
  });

  test("a zero that no null gives away still cannot make a stranger's authorisation count", async () => {
    await stage.stopMining();
    await step();
    await speedUp();
    await stage.mine(3);
    await carryAuthorisation(Wallet.createRandom().privateKey, 0);
    await stage.mine(8);
    const horizon = (await head()) - 8;
    const node = stage.through((method, [, block], forward) =>
      method === "eth_getTransactionCount" && Number(block) <= horizon ? "0x0" : forward(),
    );
    await step(node);
    await stage.mine();
    expect(await bobHas()).toBe(ETHER);
  });

  test("an authorisation beyond the horizon waits for a node that can prove it", async () => {
    await stage.stopMining();
    await step(unsent());
    await carryAuthorisation(stage.options.privateKey, 0);
    await stage.mine(12);
    expect((await step(stage.through(besu(stage, 8)))).note).toContain("archive node");
    await step();
    await stage.mine();
    expect([(await step()).status, await bobHas()]).toEqual(["paid", ETHER]);
  });

  test("a deposit that only bears the same number does not displace it", async () => {
    await stage.stopMining();
    await step(unsent());
    await stage.mine();
    const depositedIn = await head();
    const faster = await speedUp();
    await stage.mine(12);
    const deposit = { hash: `0x${"1".repeat(64)}`, type: "0xff", from: stage.sender, nonce: "0x0" };
    const node = stage.through(async (method, params, forward) => {
      const result = await besu(stage, 8)(method, params, forward);
      if (method !== "eth_getBlockByNumber" || Number(params[0]) !== depositedIn) return result;
      return { ...result, transactions: [{ ...deposit, input: "0x", value: "0x5" }] };
    });
    expect(await step(node)).toMatchObject({ status: "paid", transactionHash: faster });
  });

  test("a node without state at its own head gives no nonce", async () => {
    await speedUp();
    expect(await errorOf(step(stage.through(besu(stage, 0))))).toMatchObject({
      code: "rpc_error",
      reason: "node_behind",
    });
    expect(await listPayments(stage.options)).toEqual([]);
  });
});

describe("what a node lacks is found another way, or said", () => {
  test("a speed-up, on a node that answers from its latest block", async () => {
    await stage.stopMining();
    await step();
    const faster = await speedUp();
    await stage.mine(3);
    expect(await step(stage.through(latestOnly(stage)))).toMatchObject({
      status: "paid",
      transactionHash: faster,
    });
  });

  test("a receipt that geth's index of transactions has dropped", async () => {
    await stage.stopMining();
    const { transactionHash } = await step();
    await stage.mine(2);
    const node = stage.through((method, _, forward) =>
      method === "eth_getTransactionReceipt" ? null : forward(),
    );
    expect(await step(node)).toMatchObject({
      status: "paid",
      transactionHash,
      fee: { amount: await stage.feeOf(transactionHash) },
    });
  });

  test.each([
    ["Besu", () => besu(stage, 2)],
    ["a node that answers from its latest block", () => latestOnly(stage)],
  ])("a token's silence is no failure on %s", async (_, client) => {
    await stage.token("TKN", "erc20");
    const payment = { id: "silent", to: "Bob", amount: "1 TKN" };
    const silent = (handle) =>
      stage.through(
        without(["eth_simulateV1", "debug_traceCall"], async (method, params, forward) => {
          const result = await handle(method, params, forward);
          if (method === "eth_getLogs") return [];
          if (method === "eth_getBlockReceipts") return result.map((r) => ({ ...r, logs: [] }));
          return method === "eth_getTransactionReceipt" && result
            ? { ...result, logs: [] }
            : result;
        }),
      );
    await stage.stopMining();
    await step(silent(client()), payment);
    await stage.mine(5);
    expect(await step(silent(client()), payment)).toMatchObject({
      status: "pending",
      note: expect.stringContaining("archive node"),
    });
    const archive = silent((_method, _params, forward) => forward());
    expect(await step(archive, payment)).toMatchObject({ status: "paid", sent: { amount: ETHER } });
  });

  test("logs that trail their block do not credit the payee with another's transfer", async () => {
    const token = await stage.token("TKN", "erc20");
    const payment = { id: "shared", to: "Bob", amount: "1 TKN" };
    await token.send("mint", [stage.names.Bob, 5n * ETHER]);
    const node = stage.through(
      without(["eth_simulateV1"], (method, _, forward) =>
        method === "eth_getLogs" ? [] : forward(),
      ),
    );
    await stage.stopMining();
    await step(node, payment);
    await stage.rpc("anvil_setBalance", [stage.names.Bob, toQuantity(ETHER)]);
    await stage.rpc("anvil_impersonateAccount", [stage.names.Bob]);
    const data = token.encode("transfer", [newAddress(), 3n * ETHER]);
    await stage.rpc("eth_sendTransaction", [{ from: stage.names.Bob, to: token.address, data }]);
    await stage.mine();
    expect(await step(node, payment)).toMatchObject({ received: { amount: ETHER }, note: null });
  });

  test("a receipt without its logs does not fail a payment that the balances show", async () => {
    const node = stage.through(async (method, _, forward) => {
      const result = await forward();
      return method === "eth_getTransactionReceipt" && result ? { ...result, logs: [] } : result;
    });
    expect(await pay({ id: "token", to: "Bob", amount: "5 USDC" }, node)).toMatchObject({
      status: "paid",
      received: { text: "5 USDC" },
    });
  });

  test("a provider's lack of credit is not the sender's", async () => {
    const node = stage.through((method, _, forward) => {
      if (method === "eth_estimateGas") throw refusal("insufficient credits, top up your plan");
      return forward();
    });
    expect(await errorOf(step(node))).toMatchObject({ code: "rpc_error", reason: "unauthorized" });
  });
});

describe("an earlier, equal transfer is not the payment", () => {
  // ethers makes the very offer that pay would, but for the few wei that mark a payment.
  async function sendEarlier() {
    const provider = new JsonRpcProvider(stage.chain.url, undefined, { cacheTimeout: -1 });
    const wallet = new Wallet(stage.options.privateKey, provider);
    const { hash } = await wallet.sendTransaction({ to: stage.names.Bob, value: ETHER });
    provider.destroy();
    return hash;
  }

  test("with a stalled node first in the list, the payment is made", async () => {
    const stalled = stalledAt(stage, await head());
    const earlier = await sendEarlier();
    const first = await startProxy(stage.chain.url, ({ method, params }) =>
      stalled(method, params, () => stage.forward(method, params)).then(
        (result) => ({ result }),
        ({ code, message }) => ({ error: { code, message } }),
      ),
    );
    const result = await pay(INVOICE, { ...stage.options, rpcUrl: [first.url, stage.chain.url] });
    await first.stop();
    expect(result.status).toBe("paid");
    expect(result.transactionHash).not.toBe(earlier);
    expect(await bobHas()).toBe(2n * ETHER);
  });

  test.each([
    ["the same offer", sendEarlier],
    ["a higher offer", () => speedUp()],
  ])("with only a stalled node, one with %s leaves it pending, and says why", async (_, send) => {
    const stalled = stage.through(stalledAt(stage, await head()));
    const earlier = await send();
    await stage.setClockAhead(120);
    await step(stalled);
    await stage.rpc("evm_increaseTime", [120]);
    const doubted = {
      status: "pending",
      note: expect.stringContaining(`${earlier}, has its nonce, but was mined before`),
    };
    expect(await pay(INVOICE, stage.options)).toMatchObject(doubted);
    expect(await cancelPayment(INVOICE.id, stage.options)).toMatchObject(doubted);
    expect(await step()).toMatchObject(doubted);
    expect(await cancelPayment(INVOICE.id, stage.options)).toMatchObject({
      status: "cancelled",
      sent: { amount: 0n },
    });
    expect(await bobHas()).toBe(ETHER);
  });

  test("a speed-up is the payment, though our clock is ahead of the chain's", async () => {
    await stage.stopMining();
    await stage.setClockAhead(3600);
    await step();
    const faster = await speedUp();
    await stage.mine();
    expect(await step()).toMatchObject({ status: "paid", transactionHash: faster });
  });
});

describe("a node that lags", () => {
  const bytes = () => readFileSync(stage.options.journal);

  test("undoes no payment, whatever is asked of it", async () => {
    const lagging = stage.through(stalledAt(stage, await head()));
    const paid = await pay(INVOICE, stage.options);
    const before = bytes();
    const policy = stage.policy(["5 ETH per day"]);
    await pay({ ...INVOICE, id: "next" }, { ...lagging, dryRun: true });
    await limitsLeft({ ...lagging, policy });
    expect(await step(lagging)).toMatchObject({
      status: "pending",
      note: expect.stringContaining(`paid in block ${paid.blockNumber}`),
    });
    expect(bytes().equals(before)).toBe(true);
    expect(await listPayments(stage.options)).toEqual([paid]);
  });

  test.each([0, 3])(
    "is told from a chain that got shorter by %i more, which gets the payment again",
    async (blocks) => {
      const snapshot = await stage.rpc("evm_snapshot");
      await stage.mine(blocks);
      await pay(INVOICE, stage.options);
      await stage.rpc("evm_revert", [snapshot]);
      expect(await pay(INVOICE, { ...stage.options, retries: 0 })).toMatchObject({
        status: "paid",
      });
      expect(await bobHas()).toBe(ETHER);
    },
  );

  test("a node that has pruned its block leaves an old payment paid", async () => {
    const { blockNumber } = await pay(INVOICE, stage.options);
    await stage.rpc("anvil_mine", [toQuantity(130), "0x0"]);
    const pruned = stage.through((method, [block], forward) => {
      if (method !== "eth_getBlockByNumber" || Number(block) !== blockNumber) return forward();
      throw refusal("pruned history unavailable", 4444);
    });
    expect((await step(pruned)).status).toBe("paid");
  });

  test("a dry run sees what was mined or undone, and writes none of it", async () => {
    const options = { ...stage.options, policy: stage.policy(["2.001 ETH per day"]) };
    await stage.stopMining();
    await step({ ...options, maxPriorityFeePerGas: "1 wei" });
    await stage.mine();
    const before = bytes();
    const statuses = async () =>
      (await payAll([INVOICE], { ...options, dryRun: true })).map(({ status }) => status);
    expect(await statuses()).toEqual(["paid"]);
    expect(bytes().equals(before)).toBe(true);

    await step(options);
    const settled = bytes();
    await stage.rpc("anvil_reorg", [1, []]);
    expect(await statuses()).toEqual(["pending"]);
    expect(bytes().equals(settled)).toBe(true);
  });
});
