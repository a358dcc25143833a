import { startDevnet } from "@x/devnet";
import { id, parseEther, Wallet } from "ethers";
import { afterAll, expect, test } from "vitest";
import { startAgent } from "../../../test/agent.js";
import { scratch } from "../../../test/run.js";

const chain = await startDevnet({ timestamp: Date.parse("2024-02-20") / 1000 });
afterAll(chain.stop);
const file = scratch();
const [, me, bob, shop] = chain.accounts;
const carol = new Wallet(id("carol"));
const usdc = await chain.deploy("custom", ["USDC", 6]);
const fake = await chain.deploy("custom", ["USDC", 6]);
const deed = await chain.deploy("erc721");
const on = (date) => chain.rpc("evm_setNextBlockTimestamp", [Date.parse(`${date}T12:00Z`) / 1000]);
const usdcCall = (from, name, args, more = {}) =>
  chain.send({ from: from.address, to: usdc.address, data: usdc.encode(name, args), ...more });

await usdc.send("mint", [me.address, 500_000_000n]);
await usdc.send("mint", [bob.address, 100_000_000n]);
await deed.send("mint", [me.address, 7n]);
await on("2024-03-02");
await usdcCall(bob, "transfer", [me.address, 40_250_000n]);
await on("2024-03-05");
const rent = await usdcCall(me, "transfer", [carol.address, 120_000_000n]);
const gift = await chain.send({ from: me.address, to: carol.address, value: parseEther("0.5") });
const approval = await usdcCall(me, "approve", [shop.address, 25_000_000n]);
const failed = await usdcCall(me, "transfer", [bob.address, 10n ** 12n], {
  gas: 200_000n,
  mayFail: true,
});
await on("2024-04-01");
await usdcCall(me, "transfer", [bob.address, 5_000_000n]);
await fake.send("mint", [me.address, 9_000_000n]);

const ether = BigInt(await chain.rpc("eth_getBalance", [me.address, "latest"]));
const feesOfMarch = [rent, gift, approval, failed].reduce(
  (sum, { gasUsed, effectiveGasPrice }) => sum + BigInt(gasUsed) * BigInt(effectiveGasPrice),
  0n,
);
const account = me.address;
const MARCH = { since: "2024-03-01", until: "2024-03-31" };
const has = (...items) =>
  expect.arrayContaining(items.map((item) => expect.objectContaining(item)));
const approveAll = {
  from: account,
  to: usdc.address,
  data: usdc.encode("approve", [shop.address, 2n ** 256n - 1n]),
};

// The requests are model-written. Each is followed by its one call, and what the answer must hold.
const REQUESTS = [
  [
    "How much ether do I have?",
    "token balanceOf",
    { account, token: "ETH" },
    { amount: `${ether}` },
  ],
  [
    "What is my USDC balance?",
    "token balanceOf",
    { account, token: "USDC" },
    { text: "415.25 USDC" },
  ],
  [
    "How much USDC did I have on 3 March?",
    "token balanceOf",
    { account, token: "usdc", options: { block: "2024-03-03" } },
    { text: "540.25 USDC" },
  ],
  [
    "What do I hold, and is any of it fake?",
    "wallet holdings",
    { account },
    has(
      { text: "415.25 USDC" },
      { text: "DEED #7" },
      { token: fake.address, warnings: ["imitates_token"] },
    ),
  ],
  ["How many decimals has USDC?", "token tokenInfo", { tokens: "USDC" }, [{ decimals: 6 }]],
  ["Who owns deed 7?", "token ownerOf", { token: "DEED", tokenId: "7" }, account],
  [
    "How much may the shop take?",
    "token allowanceOf",
    { token: "USDC", owner: account, spender: "Shop" },
    { text: "25 USDC" },
  ],
  [
    "Has Bob paid me?",
    "wallet history",
    { filter: { from: "Bob", to: account } },
    { movements: [{ text: "40.25 USDC" }] },
  ],
  [
    "When did I send Carol ether?",
    "wallet history",
    { filter: { from: account, to: "Carol", token: "ETH" } },
    { movements: [{ text: "0.5 ETH", time: expect.stringMatching(/^2024-03-05/) }] },
  ],
  [
    "What was my last payment?",
    "wallet history",
    { filter: { from: account }, options: { limit: 1 } },
    { movements: [{ text: "5 USDC", to: bob.address }], more: true },
  ],
  [
    "What did I spend in March?",
    "wallet totals",
    { filter: { from: account, ...MARCH }, by: "token" },
    { rows: has({ text: "120 USDC" }, { text: "0.5 ETH" }) },
  ],
  [
    "To whom have I paid the most USDC?",
    "wallet totals",
    { filter: { from: account, token: "USDC" }, by: "to" },
    { rows: [{ key: carol.address, text: "120 USDC" }, { key: bob.address }] },
  ],
  [
    "What did fees cost me in March?",
    "wallet statement",
    { account, period: MARCH },
    { rows: has({ token: null, fees: expect.objectContaining({ amount: `${feesOfMarch}` }) }) },
  ],
  [
    "Why did this fail?",
    "wallet explain",
    { transaction: failed.transactionHash },
    { status: "reverted", revertReason: expect.stringMatching(/balance/i) },
  ],
  [
    "Is this safe to sign?",
    "wallet explain",
    { transaction: approveAll },
    { warnings: ["unlimited_approval"] },
  ],
  [
    "Could I pay Carol 0.01 ether?",
    "pay pay",
    { payment: { id: "tip", to: "Carol", amount: "0.01 ETH" }, options: { dryRun: true } },
    { status: "would_pay" },
  ],
  [
    "Pay Bob 12.5 USDC.",
    "pay pay",
    { payment: { id: "lunch", to: "Bob", amount: "12.5 USDC" } },
    { status: "paid", received: { amount: "12500000" } },
  ],
  [
    "Give Carol the deed, and Bob 0.01 ether.",
    "pay payAll",
    {
      payments: [
        { id: "deed", to: "Carol", amount: "DEED #7" },
        { id: "coffee", to: "Bob", amount: "0.01 ETH" },
      ],
    },
    [{ status: "paid" }, { status: "paid" }],
  ],
  [
    "How much may you still spend?",
    "pay limitsLeft",
    {},
    has({ left: expect.objectContaining({ text: "37.5 USDC" }) }),
  ],
  [
    "What have you paid for me?",
    "pay listPayments",
    {},
    [{ id: "lunch" }, { id: "deed" }, { id: "coffee" }],
  ],
];

test("each of 20 everyday requests takes one call, which the server's instructions spell out", async () => {
  const names = {
    Bob: bob.address,
    Carol: carol.address,
    Shop: shop.address,
    USDC: usdc.address,
    DEED: deed.address,
  };
  const policy = {
    chainId: 31337,
    payees: ["Bob", "Carol"],
    limits: ["1 ETH per day", "50 USDC per day", "DEED #7"],
  };
  const flags = Object.entries({ names, policy }).flatMap(([name, value]) => [
    `--${name}`,
    file(name, JSON.stringify(value)),
  ]);
  const { instructions, use } = await startAgent([...flags, "--journal", file("journal.db")], {
    key: me.privateKey,
    url: chain.url,
  });
  expect(Buffer.byteLength(instructions)).toBeLessThan(2000);
  for (const word of [account, ...Object.keys(names)]) expect(instructions).toContain(word);

  expect(REQUESTS).toHaveLength(20);
  for (const [request, name, args, answer] of REQUESTS) {
    const line = instructions.split("\n").find((each) => each.startsWith(`${name} {`));
    for (const key of Object.keys({ ...args, ...args.filter, ...args.options })) {
      expect.soft(line, request).toContain(key);
    }
    const [module, fn] = name.split(" ");
    const tool = name.startsWith("pay pay") ? "call" : "read";
    const result = await use(tool, { module, function: fn, args });
    expect.soft(result.ok ? result : result.error, request).toMatchObject({ value: answer });
  }
});
