import { expect, test } from "vitest";
import { pay, payAll } from "../src/index.js";
import { payRows } from "../src/payout/index.js";
import { databases } from "./journals.js";
import { ETHER, errorOf, useStage } from "./stage.js";

const stage = useStage(databases()[0]);

const run = (cells) =>
  payRows(
    cells.map((more, line) => ({ line, to: "Bob", amount: "1 ETH", ...more })),
    { ...stage.options, names: { ...stage.names, Treasury: stage.sender }, batch: "may" },
  );

test("rows that name this chain and sender, or none, are paid", async () => {
  await run([
    { chainId: 31337, from: stage.sender },
    { chainId: " 31337.0 ", from: "treasury" },
    { "Chain ID": "0x7a69", network: "Anvil", sender: stage.sender.toLowerCase() },
    { caip2: "eip155:31337", net: "1" },
    { chainId: "", from: null },
    { from: "2031-03-01", "Network fee": "1", "Hotel chain": "Ibis", "On-chain amount": 1 },
  ]);
  expect(await stage.etherOf(stage.names.Bob)).toBe(6n * ETHER);
});

test("a row for another chain or sender, or for one that cannot be read, stops them all", async () => {
  const cases = [
    [{ chainId: 1 }, "not_allowed chain"],
    [{ chainId: 0 }, "not_allowed chain"],
    [{ chain_id: 8453n }, "not_allowed chain"],
    [{ Network: "Base" }, "not_allowed chain"],
    [{ chainId: 31337, blockchain: "Ethereum Mainnet" }, "not_allowed chain"],
    [{ "Blockchain Network": 1 }, "not_allowed chain"],
    [{ "Chain ID (EVM)": "1" }, "not_allowed chain"],
    [{ "Recipient chain": "Base" }, "not_allowed chain"],
    [{ "Sender (EVM account)": "Carol" }, "not_allowed sender"],
    [{ "Paid by": "Carol" }, "not_allowed sender"],
    [{ chain: "Solana" }, "invalid_payment chain"],
    [{ chainId: "31337.000" }, "invalid_payment chain"],
    [{ chainId: [31337] }, "invalid_payment chain"],
    [{ chainId: false }, "invalid_payment chain"],
    [{ from: "Carol" }, "not_allowed sender"],
    [{ "From Address": stage.names.Carol }, "not_allowed sender"],
    [{ payer: "Nobody" }, "unknown_name"],
    [{ source_wallet: "0x12" }, "invalid_address malformed"],
  ];
  const { faults } = await errorOf(run([...cases.map(([cells]) => cells), {}]));
  expect(faults.map(({ code, reason }) => [code, reason].join(" ").trim())).toEqual(
    cases.map(([, fault]) => fault),
  );
  expect(await stage.minedCount()).toBe(0);
});

test.each([
  [{ chainId: 1 }, /"chainId".* on the chain of the option/],
  [{ from: "Carol" }, /"from".* from the key's account/],
])("a payment with %j is refused", async (more, words) => {
  const payment = { id: "a", to: "Bob", amount: "1 ETH", ...more };
  const refusal = { code: "invalid_payment", message: expect.stringMatching(words) };
  expect(await errorOf(pay(payment, stage.options))).toMatchObject(refusal);
  expect(await errorOf(payAll([payment], stage.options))).toMatchObject(refusal);
});
