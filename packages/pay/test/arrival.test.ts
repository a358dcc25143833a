import { existsSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import { SigningKey, toQuantity, ZeroAddress } from "ethers";
import { describe, expect, test } from "vitest";
import { limitsLeft, listPayments, pay, payAll } from "../src/index.js";
import { without } from "./clients.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, newAddress, refusal, useStage } from "./stage.js";

const stage = useStage(databases()[0]);
const payBob = (amount, options = stage.options, id = "a") =>
  pay({ id, to: "Bob", amount }, options);
const hiding = (...methods) => stage.through(without(methods));

describe("sent and received are what the balances show", () => {
  const tokens = [
    ["noReturn", [], "100", "100"],
    ["feeOnTransfer", [250], "100", "97.5"],
    ["hiddenTax", [250], "100", "97.5"],
    ["takesMore", [100, true], "101", "100"],
    ["takesMore", [100, false], "101", "100"],
  ];

  test.each(tokens)("%s %j", async (kind, args, sent, received) => {
    const token = await stage.token("TKN", kind, args);
    const expected = { sent: { text: `${sent} TKN` }, received: { text: `${received} TKN` } };
    const rehearsal = await payBob("100 TKN", { ...stage.options, dryRun: true });
    expect(rehearsal).toMatchObject({ status: "would_pay", transactionHash: null, ...expected });
    expect(existsSync(stage.options.journal)).toBe(false);

    const result = await payBob("100 TKN");
    expect(result).toMatchObject({ status: "paid", ...expected });
    expect(await token.read("balanceOf", [stage.names.Bob])).toBe(result.received.amount);
    expect(await token.read("balanceOf", [stage.sender])).toBe(1000n * ETHER - result.sent.amount);
  });

  test("on a node that can only call, a hidden tax shows once it is mined", async () => {
    await stage.token("TKN", "hiddenTax", [250]);
    const plain = hiding("eth_simulateV1", "debug_traceCall", "overrides");
    expect(await payBob("100 TKN", { ...plain, dryRun: true })).toMatchObject({
      received: null,
      note: expect.stringContaining("cannot show"),
    });
    expect((await payBob("100 TKN", plain)).received.text).toBe("97.5 TKN");
  });

  test("payments that share a block are not charged with each other's hidden fee", async () => {
    await stage.token("TKN", "takesMore", [100, false]);
    const list = [
      { id: "a", to: "Bob", amount: "100 TKN" },
      { id: "b", to: "Bob", amount: "200 TKN" },
    ];
    await stage.stopMining();
    await payAll(list, { ...stage.options, wait: 0 });
    await stage.mine();
    const results = await payAll(list, stage.options);
    expect(results.map(({ sent, received }) => [sent.text, received.text])).toEqual([
      ["101 TKN", "100 TKN"],
      ["202 TKN", "200 TKN"],
    ]);
    expect(results[0].note).toContain("partly the simulation's");
  });

  test("an ERC-1155, and a token without decimals", async () => {
    const items = await stage.chain.deploy("erc1155");
    await items.send("mint", [stage.sender, 2, 5]);
    stage.names.ITEM = items.address;
    expect((await payBob("3 ITEM #2")).received.text).toBe("3 ITEM #2");
    expect(await items.read("balanceOf", [stage.names.Bob, 2])).toBe(3n);

    await stage.token("BARE", "noMetadata");
    expect((await errorOf(payBob("1 BARE", stage.options, "b"))).code).toBe("invalid_amount");
    expect((await payBob("7 units BARE", stage.options, "b")).received.amount).toBe(7n);
  });

  test("a limit counts what the token takes", async () => {
    await stage.token("TKN", "takesMore", [100, false]);
    const policy = stage.policy(["100 TKN per day"], { fees: "1 ETH" });
    expect((await errorOf(payBob("100 TKN", { ...stage.options, policy }))).reason).toBe(
      "over_limit",
    );
    await payBob("50 TKN", { ...stage.options, policy });
    const { chainId, rpcUrl, names, journal } = stage.options;
    const [tokenLimit] = await limitsLeft({
      chainId,
      rpcUrl,
      names,
      journal,
      policy,
      from: stage.sender,
    });
    expect(tokenLimit).toMatchObject({ limit: "100 TKN per day", left: { text: "49.5 TKN" } });
  });
});

describe("a token that answers false is never paid", () => {
  test.each([[[]], [["eth_simulateV1"]], [["eth_simulateV1", "debug_traceCall"]]])(
    "without %j",
    async (methods) => {
      const token = await stage.token("TKN", "returnsFalse");
      await token.send("setRefusing", [true]);
      expect(await errorOf(payBob("1 TKN", hiding(...methods)))).toMatchObject({
        code: "would_fail",
        reason: "returned_false",
      });

      // It starts to refuse between the simulation and the block.
      await token.send("setRefusing", [false]);
      await payBob("1 TKN", { ...hiding(...methods, "eth_sendRawTransaction"), wait: 0 });
      await token.send("setRefusing", [true]);
      const failed = await payBob("1 TKN", hiding(...methods));
      expect(failed).toMatchObject({
        status: "failed",
        sent: { amount: 0n },
        received: { amount: 0n },
      });

      await token.send("setRefusing", [false]);
      expect(await payBob("1 TKN")).toMatchObject({ status: "failed", repeated: true });
      expect(await token.read("balanceOf", [stage.names.Bob])).toBe(0n);
    },
  );
});

describe("refused before anything is signed", () => {
  const refused = async (payment, options = stage.options) => {
    const { code, reason } = await errorOf(
      pay({ id: "a", to: "Bob", amount: "1 USDC", ...payment }, options),
    );
    expect(await listPayments({ journal: stage.options.journal })).toEqual([]);
    return reason === undefined ? code : `${code} ${reason}`;
  };

  test("what would fail", async () => {
    const token = await stage.token("TKN", "pausable");
    await token.send("setBlocked", [stage.names.Bob, true]);
    const { address: refuser } = await stage.chain.deploy("failing");
    expect(await refused({ amount: "1000.000001 USDC" })).toBe("would_fail insufficient_funds");
    expect(await refused({ amount: "11 ETH" })).toBe("would_fail insufficient_funds");
    expect(await refused({ amount: "10 ETH" })).toBe("would_fail insufficient_funds");
    expect(await refused({ to: refuser, amount: "1 ETH" })).toBe("would_fail reverted");
    expect(await errorOf(payBob("1 TKN"))).toMatchObject({
      reason: "reverted",
      revertReason: "blocked",
    });
    await stage.rpc("anvil_setBalance", [stage.sender, "0x0"]);
    expect(await refused({})).toBe("would_fail insufficient_funds");
  });

  test("what open payments have already spent", async () => {
    await stage.stopMining();
    await payBob("600 USDC", { ...stage.options, wait: 0 });
    expect(await errorOf(payBob("600 USDC", stage.options, "b"))).toMatchObject({
      reason: "insufficient_funds",
      message: expect.stringContaining("open payments need 600 USDC"),
    });
  });

  test("payees with whom money is lost", async () => {
    const bob = stage.names.Bob.toLowerCase();
    const lookalike = `${bob.slice(0, 6)}${"5".repeat(32)}${bob.slice(-4)}`;
    expect(await refused({ to: ZeroAddress })).toBe("unsafe_payee zero_address");
    expect(await refused({ to: "USDC" })).toBe("unsafe_payee token_contract");
    const { address: unnamed } = await stage.chain.deploy("erc20");
    expect(await refused({ to: unnamed })).toBe("unsafe_payee token_contract");
    expect(await refused({ to: lookalike })).toBe("unsafe_payee lookalike_address");
    expect(await refused({ to: stage.sender })).toBe("unsafe_payee own_account");
    const { address: wallet } = await stage.chain.deploy("mover");
    expect((await pay({ id: "a", to: wallet, amount: "1 ETH" }, stage.options)).status).toBe(
      "paid",
    );
  });

  test("bad input", async () => {
    for (const id of [undefined, "", "nonce-gap/1", " a", "a\n", "a\u200b", 42, "x".repeat(501)]) {
      expect(await refused({ id })).toBe("invalid_payment");
    }
    for (const amount of [undefined, 5, "5", "0 USDC", "-1 USDC", "1,500 USDC", "0.0000001 USDC"]) {
      expect(await refused({ amount })).toMatch(/^invalid_amount/);
    }
    expect(await refused({ data: "0x" })).toBe("invalid_payment");
    expect(await refused({ to: "Mallory" })).toBe("unknown_name");
    expect(await refused({ amount: `1 ${newAddress()}` })).toMatch(/^not_a_token/);
    const wrong = [
      { wait: -1 },
      { confirmations: 0 },
      { dryRun: "false" },
      { maxFeePerGas: "cheap" },
      { maxFeePerGas: 1, maxPriorityFeePerGas: 2 },
      { nonce: 3 },
      { journal: ":memory:" },
      { journal: "mysql://user:secret@host/db" },
    ];
    for (const change of wrong) {
      expect(await refused({}, { ...stage.options, ...change })).toBe("invalid_option");
    }
    for (const option of ["journal", "chainId", "privateKey"]) {
      expect(await refused({}, { ...stage.options, [option]: undefined })).toBe("missing_option");
    }
  });

  test("a key object that signs as another account", async () => {
    const [claimed, real] = [stage.options.privateKey, stage.chain.accounts[1].privateKey];
    const privateKey = {
      publicKey: new SigningKey(claimed).publicKey,
      sign: (digest) => new SigningKey(real).sign(digest),
    };
    expect(await refused({}, { ...stage.options, privateKey })).toMatch(/^sign_error/);
  });
});

test("the journal holds neither the key nor the node's URL", async () => {
  const { privateKey, journal, rpcUrl } = stage.options;
  const digits = privateKey.slice(2);
  for (const field of ["id", "to", "amount"]) {
    const payment = { id: "a", to: "Bob", amount: "1 USDC", [field]: privateKey };
    const error = await errorOf(payAll([payment], stage.options));
    expect([error.code, inspect(error).includes(digits)]).toEqual(["invalid_payment", false]);
  }
  await payBob("1 USDC");
  const stored = readFileSync(journal, "latin1");
  expect(stored).toContain(stage.names.Bob);
  for (const secret of [
    digits,
    Buffer.from(digits, "hex").toString("latin1"),
    new URL(rpcUrl).host,
  ]) {
    expect(stored).not.toContain(secret);
  }
});

test("on an OP-stack chain, the data fee is reserved and then counted", async () => {
  const dataFee = ETHER / 1000n;
  const oracle = "0x420000000000000000000000000000000000000F";
  // Code that answers every call with the fee, but the operator's with zero.
  const word = dataFee.toString(16).padStart(64, "0");
  await stage.rpc("anvil_setCode", [oracle, `0x7f${word}6024361415025f5260205ff3`]);
  const rollup = stage.through(async (method, _, forward) => {
    const result = await forward();
    return method === "eth_getTransactionReceipt" && result
      ? { ...result, l1Fee: toQuantity(dataFee) }
      : result;
  });
  const tight = stage.policy(["5 USDC"], { fees: "0.0009 ETH per day" });
  expect((await errorOf(payBob("1 USDC", { ...rollup, policy: tight }))).reason).toBe("over_limit");
  const { fee, transactionHash } = await payBob("1 USDC", rollup);
  expect(fee.amount).toBe((await stage.feeOf(transactionHash)) + dataFee);
  await stage.rpc("anvil_setCode", [oracle, "0x"]);
});

test("a rebase in the payment's own block is no part of the payment", async () => {
  const token = await stage.token("TKN", "rebasing");
  await token.send("mint", [stage.names.Bob, 100n * ETHER]);
  const plain = hiding("eth_simulateV1");
  await stage.stopMining();
  await payBob("1 TKN", { ...plain, wait: 0 });
  const rebase = { to: token.address, data: token.encode("rebase", [200]) };
  await stage.rpc("eth_sendTransaction", [{ from: stage.chain.accounts[0].address, ...rebase }]);
  await stage.mine();
  expect(await token.read("balanceOf", [stage.sender])).toBeGreaterThan(1000n * ETHER);
  expect(await payBob("1 TKN", plain)).toMatchObject({
    status: "paid",
    sent: { text: "1 TKN" },
    received: { text: "1 TKN" },
  });
});

test("a token that moves without an event is paid, even on a node that can only call", async () => {
  await stage.token("TKN", "custom", ["TKN", 18]);
  const silent = stage.through(async (method, _, forward) => {
    if (/simulate|debug/.test(method)) throw refusal("method not found", -32601);
    const result = await forward();
    if (method === "eth_getLogs") return [];
    if (method === "eth_getBlockReceipts") return result.map((each) => ({ ...each, logs: [] }));
    return method === "eth_getTransactionReceipt" && result ? { ...result, logs: [] } : result;
  });
  const list = ["Bob", "Carol"].map((to) => ({ id: to, to, amount: "2 TKN" }));
  await stage.stopMining();
  await payAll(list, { ...silent, wait: 0 });
  await stage.mine();
  const expected = { status: "paid", sent: { text: "2 TKN" }, received: { text: "2 TKN" } };
  expect(await payAll(list, silent)).toMatchObject([expected, expected]);
});

test("a token with a hidden tax that then emits nothing has not paid, though no balance can tell", async () => {
  await stage.token("TKN", "hiddenTax", [250]);
  await payBob("1 TKN", { ...hiding("eth_sendRawTransaction"), wait: 0 });
  // No contract of the devnet both hides a tax and answers false, so the receipt is that of one.
  const pruned = stage.through(async (method, _, forward) => {
    if (method === "eth_getLogs") throw refusal("missing trie node");
    const result = await forward();
    return method === "eth_getTransactionReceipt" && result ? { ...result, logs: [] } : result;
  });
  expect((await payBob("1 TKN", pruned)).status).toBe("failed");
});
