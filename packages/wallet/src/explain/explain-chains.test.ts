// Chains and clients that are not like anvil, each made from it by the proxy.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, startDevnet, startProxy } from "@x/devnet";
import { MaxUint256, parseUnits, toBeHex, toQuantity, Wallet } from "ethers";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { explain } from "./explain.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [alice, bob, carol] = chain.accounts.map(({ address }) => address);
const { Token } = compile(`// SPDX-License-Identifier: MIT
  pragma solidity ^0.8.0;
  contract Token {
    uint8 public constant decimals = 0;
    uint256 public constant totalSupply = 1;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;
    bool closed;
    function set(address spender, uint256 amount) external { allowance[msg.sender][spender] = amount; }
    function close(bool isClosed) external { closed = isClosed; }
    function increaseAllowance(address, uint256 more) external pure { require(more != 7, "no"); }
    function enter() external view { require(!closed, "closed"); }
    function refuse() external pure { revert(); }
  }`);
const token = await chain.deploy(Token);
const names = { Alice: alice, Bob: bob, Carol: carol, TOK: token.address };
const NO_TRACES = [/^(debug|trace)_/];
const ARB_OWNER_PUBLIC = "0x000000000000000000000000000000000000006b";

/** `answer(call, forward)` gives a reply, or nothing to leave the call to anvil. */
async function nodeWith(answer, { chainId, hide = NO_TRACES } = {}) {
  const proxy = await startProxy(
    chain.url,
    async (call, forward) =>
      chainId && call.method === "eth_chainId"
        ? { result: toQuantity(chainId) }
        : ((await answer(call, forward)) ?? forward()),
    { hide },
  );
  onTestFinished(proxy.stop);
  return { rpcUrl: proxy.url, names, retries: 0 };
}

const callOf = (fn, args) => ({ from: alice, to: token.address, data: token.encode(fn, args) });
const mine = async (call, gas = 200_000) =>
  (await chain.send({ ...call, gas, mayFail: true })).transactionHash;
const baseFee = async () =>
  BigInt((await chain.rpc("eth_getBlockByNumber", ["latest", false])).baseFeePerGas);
const gasPrice = async () => BigInt(await chain.rpc("eth_gasPrice"));
const TIP = parseUnits("3", "gwei");
const signed = (chainId) =>
  new Wallet(chain.accounts[3].privateKey).signTransaction({
    chainId,
    to: bob,
    value: 1n,
    gasLimit: 90_000,
    maxFeePerGas: 10n * TIP,
    maxPriorityFeePerGas: TIP,
  });

const isOfThePast = ({ method, params }) =>
  /^eth_(getBalance|getTransactionCount|getCode|call)$/.test(method) && params[1] !== "latest";
const answersOf = (results) => (call) =>
  isOfThePast(call) ? { result: results[call.method.slice(4)] } : undefined;
const WITHOUT_OLD_STATE = [
  [
    "refuses old state",
    (call) =>
      isOfThePast(call) ? { error: { code: -32000, message: "missing trie node" } } : undefined,
  ],
  [
    "gives null for old state",
    answersOf({ getBalance: null, getTransactionCount: "0x0", getCode: null, call: null }),
  ],
  [
    "gives zeros for old state",
    answersOf({ getBalance: "0x0", getTransactionCount: "0x0", getCode: "0x", call: "0x" }),
  ],
  [
    "answers from its latest block",
    (call, forward) =>
      isOfThePast(call) ? forward({ params: [call.params[0], "latest"] }) : undefined,
  ],
];

describe("Monad", () => {
  async function chargeLimit({ method, params }, forward) {
    if (method === "eth_getTransactionReceipt") {
      const { gas } = await chain.rpc("eth_getTransactionByHash", params);
      return { result: { ...(await forward()).result, gasUsed: gas } };
    }
    if (method !== "eth_simulateV1") return;
    const reply = await forward();
    reply.result[0].calls[0].gasUsed = params[0].blockStateCalls[0].calls[0].gas ?? "0x1c9c380";
    return reply;
  }
  const monad = (answer = () => {}, hide = NO_TRACES) =>
    nodeWith((call, forward) => answer(call) ?? chargeLimit(call, forward), { chainId: 143, hide });

  test("a revert is not taken for a lack of gas, and a lack of gas is still found", async () => {
    const options = await monad();
    const reverted = await mine(callOf("increaseAllowance", [bob, 7n]));
    expect((await explain(reverted, options)).revertReason).toBe("no");
    const starved = await mine(callOf("set", [carol, 1n]), 25_000);
    expect((await explain(starved, options)).revertReason).toBe("out of gas");
    const simulated = await explain({ ...callOf("refuse"), gasLimit: 90_000 }, options);
    expect(simulated.revertReason).toBe("the contract gave no reason");
  });

  test("without old state, the reason is unknown", async () => {
    const hash = await mine(callOf("refuse"));
    const { revertReason, notes } = await explain(hash, await monad(WITHOUT_OLD_STATE[0][1]));
    expect(revertReason).toBeNull();
    expect(notes.join()).toContain("every receipt shows all the gas as used");
  });

  test("a forecast charges the gas limit, or the one that the signer would choose", async () => {
    const options = await monad();
    const { fee } = await explain(await signed(143), options);
    expect(fee.amount).toBe(90_000n * ((await baseFee()) + TIP));
    const estimating = await monad(({ method }) =>
      method === "eth_estimateGas" ? { result: toQuantity(50_000) } : undefined,
    );
    expect((await explain(callOf("enter"), estimating)).fee.amount).toBe(
      55_000n * (await gasPrice()),
    );
  });

  test("a payment into the reserve has a note, and the node's refusal of one is its reason", async () => {
    const held = BigInt(await chain.rpc("eth_getBalance", [bob, "latest"]));
    const leaving = (wei) => ({ from: bob, to: carol, value: held - wei });
    const notesOf = async (wei) => (await explain(leaving(wei), await monad())).notes.join();
    expect(await notesOf(10n ** 19n - 1n)).toContain("reserve of 10 MON");
    expect(await notesOf(10n ** 19n)).not.toContain("reserve");
    const error = { code: -32000, message: "reserve balance violation" };
    const refusing = await monad(
      ({ method, params }) => (method === "eth_call" && params[0].value ? { error } : undefined),
      [...NO_TRACES, "eth_simulateV1"],
    );
    expect(await explain(leaving(1n), refusing)).toMatchObject({
      status: "would_revert",
      revertReason: "reserve balance violation",
    });
  });
});

describe("tips", () => {
  // The estimate has 500 gas for the transaction's data.
  const nitro =
    (collectTips) =>
    ({ method, params }) => {
      if (method === "eth_getCode" && params[0] === ARB_OWNER_PUBLIC) return { result: "0xfe" };
      if (method === "eth_call" && params[0].to === ARB_OWNER_PUBLIC) return collectTips;
      if (method === "eth_estimateGas") return { result: toQuantity(21_500) };
    };
  const reverts = { error: { code: 3, message: "execution reverted" } };

  test.each([
    ["Ethereum", 1, () => {}, 21_000n, TIP],
    ["Arbitrum, by its id", 42161, () => {}, 21_000n, 0n],
    ["ZKsync", 324, () => {}, 21_000n, 0n],
    ["an unlisted Nitro chain before ArbOS 60", 987_654, nitro(reverts), 21_500n, 0n],
    ["a Nitro chain that drops tips", 987_654, nitro({ result: toBeHex(0, 32) }), 21_500n, 0n],
    ["Arbitrum, once it collects tips", 42161, nitro({ result: toBeHex(1, 32) }), 21_500n, TIP],
  ])("the forecast on %s", async (_, chainId, answer, gas, tip) => {
    const { fee } = await explain(await signed(chainId), await nodeWith(answer, { chainId }));
    expect(fee.amount).toBe(gas * ((await baseFee()) + tip));
  });
});

const folder = process.env.ONCHAIN_TEST_DATA;

test.skipIf(!folder).each([
  ["arb-sepolia", "02", 421614, "0.0000046484 ETH", /allowed .* to take/],
  ["arb-sepolia", "01", 421614, "0 ETH", /called/],
  ["polygon-pos", "01", 137, "0 POL", /./],
])(
  "the recorded transaction of %s %s (needs ONCHAIN_TEST_DATA)",
  async (name, number, chainId, fee, summary) => {
    const recorded = (method) =>
      JSON.parse(
        readFileSync(join(folder, "erigon", name, method, `test_${number}.json`), "utf8"),
      )[0].response;
    const options = await nodeWith(
      async ({ method, params }, forward) => {
        if (/^eth_getTransaction(ByHash|Receipt)$/.test(method))
          return { result: recorded(method).result };
        if (method !== "eth_getBlockByNumber") return;
        const { result } = await forward({ params: ["latest", false] });
        return { result: { ...result, number: params[0] } };
      },
      { chainId },
    );
    expect(await explain(recorded("eth_getTransactionByHash").result.hash, options)).toMatchObject({
      status: "success",
      fee: { text: fee },
      summary: expect.stringMatching(summary),
    });
  },
);

describe("the state of the past", async () => {
  await token.send("set", [bob, 100n]);
  const reverted = await mine(callOf("increaseAllowance", [bob, 7n]));
  const silent = await mine(callOf("increaseAllowance", [bob, 5n]));
  await token.send("set", [bob, MaxUint256 / 2n]);
  const starved = await mine(callOf("enter"), 21_500);
  await token.send("close", [true]);
  const closed = await mine(callOf("enter"));

  const key = new Wallet(chain.accounts[4].privateKey);
  const delegate = async (address, nonce) => {
    const authorization = key.authorizeSync({ address, nonce: nonce + 1, chainId: 31337 });
    const fees = { gasLimit: 100_000, maxFeePerGas: 10n * TIP, maxPriorityFeePerGas: TIP };
    const bytes = await key.signTransaction({
      type: 4,
      chainId: 31337,
      nonce,
      to: bob,
      ...fees,
      authorizationList: [authorization],
    });
    return (await chain.rpc("eth_sendRawTransactionSync", [bytes])).transactionHash;
  };
  const delegated = await delegate(token.address, 0);
  await delegate(carol, 2);
  await token.send("close", [false]);
  await chain.rpc("anvil_mine", ["0x3"]);

  test("an allowance is raised from what it was before the block", async () => {
    const options = await nodeWith(() => {});
    expect(await explain(reverted, options)).toMatchObject({
      summary: "Reverted: Alice tried to allow Bob to take 107 TOK.",
      warnings: [],
    });
    expect((await explain(silent, options)).summary).toBe(
      "Alice tried to allow Bob to take 105 TOK, but no such thing was logged.",
    );
    expect((await explain(closed, options)).revertReason).toBe("closed");
  });

  test.each(WITHOUT_OLD_STATE)("a node that %s leads to no wrong claim", async (_, answer) => {
    const options = await nodeWith(answer);
    expect(await explain(reverted, options)).toMatchObject({
      summary: "Reverted: Alice tried to call TOK (function 0x39509351).",
      revertReason: null,
      warnings: [],
      notes: expect.arrayContaining([expect.stringContaining("raise an allowance")]),
    });
    expect((await explain(starved, options)).revertReason).toBe("out of gas");
    const notes = (await explain(delegated, options)).notes.join();
    expect(notes).toContain("no state of that block");
    expect(notes).not.toContain("not in force");
  });
});
