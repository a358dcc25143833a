import { parseAmount } from "@x/token";
import { getAddress, id, toBeHex, ZeroAddress, zeroPadValue } from "ethers";
import { afterAll, describe, expect, test } from "vitest";
import {
  blockAt,
  explain,
  history,
  holdings,
  statement,
  totals,
  tryHistory,
} from "../src/index.js";
import { nodeOf } from "./nodes.js";
import { ETH, startWorld } from "./world.js";

const seconds = (time) => Date.parse(time) / 1000;
const world = await startWorld({ timestamp: seconds("2031-02-27T00:00:00Z") });
afterAll(world.chain.stop);
const { chain, alice, bob, carol, usdc, weth, deed, items, steps, names } = world;
const options = { rpcUrl: chain.url, names };
const at = async (time, send) => {
  await chain.rpc("evm_setNextBlockTimestamp", [seconds(time)]);
  return send();
};
const texts = (list) => list.map(({ text }) => text);

await usdc.send("mint", [alice, 100_000_000n]);
await steps.wrap(alice, bob, 2n * ETH);
await deed.send("mint", [alice, 7]);
await deed.send("mint", [alice, 8]);
await items.send("mint", [alice, 2, 3]);
const first = await at("2031-03-01T00:00:00Z", () =>
  usdc.send("transfer", [bob, 12_500_000n], alice),
);
await at("2031-03-01T23:59:59Z", () => usdc.send("transfer", [carol, 20_000_000n], alice));
const paid = await at("2031-03-02T00:00:00Z", () => steps.pay(alice, bob, ETH / 10n));
await at("2031-03-02T10:00:00Z", () => usdc.send("transfer", [bob, 10_000_000n], alice));
await at("2031-03-03T10:00:00Z", () => deed.send("transferFrom", [alice, bob, 8], alice));
const last = await at("2031-03-04T10:00:00Z", () => usdc.send("burn", [500_000n], alice));

describe("history", () => {
  test("a movement has names, whole tokens, its time and its place", async () => {
    const { movements } = await history(
      { from: "alice", to: "BOB", until: "2031-03-02T10:00:00Z" },
      options,
    );
    const place = (receipt) => ({
      from: alice,
      to: bob,
      tokenId: null,
      blockNumber: Number(receipt.blockNumber),
      transactionHash: receipt.transactionHash,
      warnings: [],
    });
    expect(movements).toEqual([
      {
        text: "0.1 ETH",
        token: null,
        amount: ETH / 10n,
        symbol: "ETH",
        decimals: 18,
        time: "2031-03-02T00:00:00Z",
        ...place(paid),
      },
      {
        text: "12.5 USDC",
        token: usdc.address,
        amount: 12_500_000n,
        symbol: "USDC",
        decimals: 6,
        time: "2031-03-01T00:00:00Z",
        ...place(first),
      },
    ]);
    for (const movement of movements) {
      const json = JSON.stringify(movement, (_, value) =>
        typeof value === "bigint" ? `${value}` : value,
      );
      expect(json.length).toBeLessThan(400);
    }
  });

  test.each([
    [{ account: "Alice", since: "2031-03-01", until: "2031-03-01" }, ["20 USDC", "12.5 USDC"]],
    [{ account: "Alice", since: new Date("2031-03-03") }, ["0.5 USDC", "DEED #8"]],
    [{ account: "Alice", since: "2040-01-01" }, []],
    [{ account: "Alice", until: "2020-01-01" }, []],
    [{ account: "Alice", token: "ETH" }, ["0.1 ETH", "2 ETH"]],
    [{ account: "Alice", token: "DEED #8" }, ["DEED #8", "DEED #8"]],
    [{ to: ["Bob", carol], token: ["ether", "DEED"] }, ["DEED #8", "0.1 ETH"]],
    [{ token: "USDC", exclude: ["mints", "burns"] }, ["10 USDC", "20 USDC", "12.5 USDC"]],
    [{ token: "USDC", from: ZeroAddress }, ["100 USDC"]],
    [{ token: weth.address }, [`2 ${weth.address}`]],
    [{ token: weth.address, exclude: "mints" }, []],
  ])("%j", async (filter, expected) => {
    const { movements, notes } = await history(filter, options);
    expect(texts(movements)).toEqual(expected);
    expect(notes).toEqual([]);
  });

  test("says that ether is left out when nobody is named", async () => {
    const { movements, notes } = await history(
      { since: "2031-03-02", until: "2031-03-02" },
      options,
    );
    expect(texts(movements)).toEqual(["10 USDC"]);
    expect(notes).toEqual([expect.stringContaining("ETH is left out")]);
  });

  test("more is true only if there are more", async () => {
    const filter = { from: "Alice", token: "USDC" };
    expect(await history(filter, { ...options, limit: 3 })).toMatchObject({
      more: true,
      movements: { length: 3 },
    });
    expect(await history(filter, { ...options, limit: 4 })).toMatchObject({
      more: false,
      movements: { length: 4 },
    });
  });

  test("progress goes from no block to all", async () => {
    const seen = [];
    await history(
      { account: "Bob", toBlock: Number(last.blockNumber) },
      { ...options, onProgress: (each) => seen.push(each) },
    );
    const blockCount = Number(last.blockNumber) + 1;
    expect(seen[0]).toEqual({
      fromBlock: 0,
      toBlock: blockCount - 1,
      blockCount,
      blocksDone: 0,
      movementCount: 0,
    });
    expect(seen.at(-1)).toMatchObject({ blocksDone: blockCount, movementCount: 4 });
    const done = seen.map(({ blocksDone }) => blocksDone);
    expect(done).toEqual(done.toSorted((a, b) => a - b));
  });

  test("times come from the blocks where logs have none", async () => {
    const change = ({ method }, { result }) =>
      method === "eth_getLogs"
        ? { result: result.map(({ blockTimestamp, ...log }) => log) }
        : undefined;
    const node = await nodeOf(world, { change });
    const filter = { token: "USDC", since: "2031-03-01" };
    expect(await history(filter, node.options)).toEqual(await history(filter, options));
    expect(await totals(filter, "day", node.options)).toEqual(await totals(filter, "day", options));
  });

  test.each([
    [{ account: "Alise" }, {}, "unknown_name", 'Did you mean "Alice"?'],
    [{ account: null }, {}, "invalid_address", "account"],
    [{ account: [] }, {}, "invalid_filter", "empty list"],
    [{ address: "USDC" }, {}, "invalid_filter", 'Did you mean "token"?'],
    [{ limit: 3 }, {}, "invalid_filter", "It is an option"],
    [{ token: "ETH" }, {}, "invalid_filter", "Give account, from or to"],
    [{ token: "Bob" }, {}, "not_a_token", "Bob"],
    [{ exclude: ["mint"] }, {}, "invalid_filter", 'Did you mean "mints"?'],
    [{ since: "1 March" }, {}, "invalid_filter", "since"],
    [{ since: "2031-03-01", fromBlock: 1 }, {}, "invalid_filter", "since"],
    [{ fromBlock: 5, toBlock: 4 }, {}, "invalid_filter", "fromBlock"],
    [{ toBlock: 10_000 }, {}, "invalid_filter", "past the node's latest block"],
    ["Alice", {}, "invalid_filter", "must be an object"],
    [{}, { limit: 0 }, "invalid_option", "limit"],
    [{}, { maxBlock: 1 }, "invalid_option", 'Did you mean "maxBlocks"?'],
    [{}, { onProgress: true }, "invalid_option", "a function"],
    [{}, { rpcUrl: undefined }, "missing_option", "rpcUrl"],
    [{}, { signal: AbortSignal.abort() }, "aborted", "aborted"],
  ])("refuses %j with %j", async (filter, more, code, words) => {
    const { error } = await tryHistory(filter, { ...options, retries: 0, ...more });
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

describe("totals", () => {
  const rowsOf = async (...args) =>
    (await totals(...args)).rows.map(({ key, text, count }) => [key, text, count]);
  const spent = { from: "Alice", since: "2031-03-01", exclude: ["burns"] };

  test("by token, with the coin first and NFTs counted", async () => {
    expect(await rowsOf(spent, "token", options)).toEqual([
      ["ETH", "0.1 ETH", 1],
      [deed.address, "1 of DEED", 1],
      [usdc.address, "42.5 USDC", 3],
    ]);
  });

  test("by recipient, by sender and by day, largest first", async () => {
    const filter = { ...spent, token: "USDC" };
    expect(await rowsOf(filter, "to", options)).toEqual([
      [bob, "22.5 USDC", 2],
      [carol, "20 USDC", 1],
    ]);
    expect(await rowsOf(filter, "from", options)).toEqual([[alice, "42.5 USDC", 3]]);
    expect(await rowsOf(filter, "day", options)).toEqual([
      ["2031-03-01", "32.5 USDC", 2],
      ["2031-03-02", "10 USDC", 1],
    ]);
  });

  test("a limit keeps the largest row of each named token", async () => {
    const { rows, more } = await totals({ account: "Alice" }, "to", { ...options, limit: 3 });
    expect([texts(rows), more]).toEqual([["2 ETH", "2 of DEED", "100 USDC"], true]);
  });

  test("refuses an unknown grouping", async () => {
    await expect(totals({}, "days", options)).rejects.toThrow('Did you mean "day"?');
  });
});

describe("holdings", () => {
  const rest = [`2 ${weth.address}`, `3 ${items.address} #2`].sort((a, b) =>
    a.slice(2).localeCompare(b.slice(2)),
  );

  test("are what the contracts say, and each text reads back", async () => {
    const [coin, ...tokens] = await holdings("Alice", options);
    expect(coin.amount).toBe(BigInt(await chain.rpc("eth_getBalance", [alice, "latest"])));
    expect(texts(tokens)).toEqual(["DEED #7", "57 USDC", ...rest]);
    for (const { warnings, ...amount } of tokens)
      expect(await parseAmount(amount.text, options)).toEqual(amount);
  });

  test("at a time, and of some tokens", async () => {
    const then = await holdings("Alice", {
      ...options,
      block: "2031-03-01T12:00:00Z",
      tokens: ["USDC", "DEED"],
    });
    expect(texts(then)).toEqual(["DEED #7", "DEED #8", "87.5 USDC"]);
    expect(texts(await holdings("Alice", { ...options, block: 0 }))).toEqual(["10000 ETH"]);
  });

  test("NFTs whose logs were not read are counted, and one that is asked for by id is found", async () => {
    const fromBlock = Number(first.blockNumber);
    const then = { ...options, fromBlock, block: fromBlock };
    const counted = { text: "2 of DEED", amount: 2n, warnings: ["unknown_ids"] };
    expect(await holdings("Alice", then)).toContainEqual(expect.objectContaining(counted));
    expect(texts(await holdings("Alice", { ...then, tokens: ["DEED #7"] }))).toEqual(["DEED #7"]);
  });

  test("a contract that is no token is refused, not taken for an empty balance", async () => {
    const tokens = [world.mover.address];
    await expect(holdings("Alice", { ...options, tokens })).rejects.toMatchObject({
      code: "not_a_token",
    });
  });

  test("ERC-20s that are asked for need no logs", async () => {
    const node = await nodeOf(world);
    expect(texts(await holdings("Bob", { ...node.options, tokens: ["USDC"] }))).toEqual([
      "22.5 USDC",
    ]);
    expect(node.count("eth_getLogs")).toBe(0);
  });
});

describe("statement", () => {
  test("has a row for what moved and for what only rested, and none for NFTs", async () => {
    const { rows, notes } = await statement(
      "Alice",
      { since: "2031-03-01", until: "2031-03-02" },
      options,
    );
    const columns = ({ opening, received, sent, closing, unexplained }) =>
      texts([opening, received, sent, closing, unexplained]);
    expect(rows.map(({ token }) => token)).toEqual([null, usdc.address, weth.address]);
    expect(columns(rows[1])).toEqual(["100 USDC", "0 USDC", "42.5 USDC", "57.5 USDC", "0 USDC"]);
    expect(columns(rows[2])).toEqual([2, 0, 0, 2, 0].map((n) => `${n} ${weth.address}`));
    expect([rows[0].unexplained.text, notes]).toEqual(["0 ETH", []]);
  });

  test("its entries are the lines behind the sums, oldest first", async () => {
    const { entries, rows } = await statement(
      "Alice",
      { since: "2031-03-02", until: "2031-03-02" },
      { ...options, entries: true },
    );
    expect(entries.map(({ kind }) => kind)).toEqual(["fee", "sent", "fee", "sent"]);
    expect(texts([entries[1], entries[3]])).toEqual(["0.1 ETH", "10 USDC"]);
    expect(entries[0].amount).toBe(BigInt(paid.gasUsed) * BigInt(paid.effectiveGasPrice));
    expect(entries[0].amount + entries[2].amount).toBe(rows[0].fees.amount);
  });

  test("a period without blocks opens and closes alike", async () => {
    const period = { since: "2031-03-03T11:00:00Z", until: "2031-03-03T12:00:00Z" };
    const { rows } = await statement("Alice", period, { ...options, tokens: ["USDC"] });
    expect(rows).toMatchObject([
      { opening: { text: "57.5 USDC" }, closing: { text: "57.5 USDC" } },
    ]);
  });

  test("on a node that has dropped old logs, it keeps the named tokens and says what it lacks", async () => {
    const fromBlock = Number(first.blockNumber);
    const change = ({ method, params }) =>
      method === "eth_getLogs" && Number(params[0].fromBlock) < fromBlock
        ? { error: { code: 4444, message: "pruned history unavailable" } }
        : undefined;
    const node = await nodeOf(world, { change });
    const { rows, notes } = await statement("Alice", { fromBlock }, node.options);
    expect(rows.map(({ token }) => token)).toEqual([null, usdc.address]);
    expect(notes).toEqual([expect.stringContaining("dropped older logs")]);
    await expect(statement("Alice", {}, node.options)).rejects.toMatchObject({
      reason: "no_history",
    });
  });

  test("refuses an NFT, and a filter's other keys", async () => {
    await expect(statement("Alice", {}, { ...options, tokens: ["DEED"] })).rejects.toThrow(
      "no NFTs",
    );
    await expect(statement("Alice", { token: "USDC" }, options)).rejects.toThrow(
      'Unknown period key "token"',
    );
  });
});

test("blockAt gives the last block at or before a time", async () => {
  const node = { rpcUrl: chain.url };
  const block = Number(paid.blockNumber);
  expect(await blockAt("2031-03-02", node)).toBe(block);
  expect(await blockAt("2031-03-02T09:59:59Z", node)).toBe(block);
  expect(await blockAt("2031-03-02T00:59:59+01:00", node)).toBe(block - 1);
  expect(await blockAt(new Date("2040-01-01"), node)).toBe(await world.head());
  await expect(blockAt("2020-01-01", node)).rejects.toMatchObject({
    code: "invalid_time",
    reason: "before_genesis",
  });
  await expect(blockAt("yesterday", node)).rejects.toMatchObject({
    code: "invalid_time",
    reason: "malformed",
  });
});

describe("tokens that misbehave", () => {
  const [dave, erin, frank, grace] = chain.accounts.slice(4).map(({ address }) => address);
  const rowOf = (rows, { address }) => rows.find(({ token }) => token === address);
  const given = async (owner, kind, args) => {
    const token = await chain.deploy(kind, args);
    await token.send("mint", [owner, 1000n]);
    return token;
  };

  test("each shows in its own row, and spoils no other", async () => {
    const taxed = await given(dave, "feeOnTransfer", [100]);
    const hidden = await given(erin, "hiddenTax", [100]);
    const rebasing = await given(dave, "rebasing");
    const phantom = await given(dave, "phantom");
    const burner = await given(dave, "gasBurner");
    const bare = await given(dave, "noMetadata");
    await given(dave, "hugeSymbol", [100_000]);
    await taxed.send("transfer", [erin, 500n], dave);
    await hidden.send("transfer", [dave, 500n], erin);
    await rebasing.send("rebase", [110]);
    await phantom.send("fake", [erin, dave, 40n]);
    await burner.send("setBurning", [true]);

    const { rows, notes } = await statement(dave, {}, options);
    const unexplained = [taxed, hidden, rebasing, phantom, bare].map(
      (each) => rowOf(rows, each).unexplained.amount,
    );
    expect(unexplained).toEqual([0n, -5n, 100n, -40n, 0n]);
    expect(rowOf(rows, bare).closing.text).toBe(`1000 units ${bare.address}`);
    expect(rowOf(rows, burner)).toMatchObject({
      received: { amount: 1000n },
      closing: null,
      unexplained: null,
    });
    expect(notes).toEqual([expect.stringContaining(burner.address)]);

    const held = await holdings(dave, options);
    expect([held.length, rowOf(held, phantom).amount, rowOf(held, rebasing).amount]).toEqual([
      7,
      1000n,
      1100n,
    ]);
    expect(held[0]).toMatchObject({
      warnings: [],
      notes: [expect.stringContaining(burner.address)],
    });
    await expect(holdings(dave, { ...options, tokens: [burner.address] })).rejects.toMatchObject({
      code: "call_failed",
      message: expect.stringContaining(burner.address),
    });
  });

  test("a named token is found though it logged nothing", async () => {
    const phantom = await given(erin, "phantom");
    await phantom.send("move", [erin, grace, 9n]);
    const named = { ...options, names: { GHOST: phantom.address } };
    expect((await holdings(grace, named))[1].amount).toBe(9n);
    expect(rowOf((await statement(grace, {}, named)).rows, phantom).unexplained.amount).toBe(9n);
  });

  test("a token whose only log is of a payment out is found too", async () => {
    const holder = chain.accounts[8].address;
    const phantom = await given(erin, "phantom");
    await phantom.send("move", [erin, holder, 9n]);
    await phantom.send("transfer", [erin, 2n], holder);
    expect((await holdings(holder, options))[1].amount).toBe(7n);
  });

  test("address poisoning gets its three warnings, and the false symbol stays out of the text", async () => {
    const fake = await chain.deploy("custom", ["USDС", 6]);
    const twin = getAddress(`${bob.slice(0, 6)}${"0".repeat(32)}${bob.slice(-4)}`.toLowerCase());
    await fake.send("transfer", [twin, 0], frank);
    await fake.send("mint", [frank, 5_000_000]);
    const { movements } = await history({ from: frank }, options);
    const warnings = ["imitates_token", "lookalike_address", "zero_amount"];
    expect(movements).toMatchObject([{ text: `0 ${fake.address}`, warnings }]);
    expect((await holdings(frank, options))[1].warnings).toEqual(["imitates_token"]);
    expect((await totals({ from: frank }, "to", options)).rows[0].warnings).toEqual(warnings);
    expect((await statement(frank, {}, options)).rows[1].warnings).toEqual(["imitates_token"]);
  });

  test("a stranger's Deposit is no wrapping, and a broken Transfer is named", async () => {
    const emitter = await chain.deploy("emitter");
    const stranger = getAddress(`0x${"ab".repeat(20)}`);
    const [topic, data] = [zeroPadValue(stranger, 32), toBeHex(5, 32)];
    const { transactionHash } = await emitter.send("emitLogs", [
      [
        { topics: [id("Deposit(address,uint256)"), topic], data },
        { topics: [id("Transfer(address,address,uint256)"), topic, topic], data: "0x01" },
      ],
    ]);
    expect(await history({ account: stranger }, options)).toEqual({
      movements: [],
      more: false,
      notes: [expect.stringContaining(`left out: 1, from ${emitter.address}`)],
    });
    expect((await explain(transactionHash, options)).notes).toEqual([
      expect.stringContaining("left out: 1"),
    ]);
  });
});

test("history stops reading once it has its limit", async () => {
  await chain.rpc("anvil_mine", ["0x600"]);
  const start = await world.head();
  for (let i = 0; i < 3; i++) await steps.transfer(alice, bob, 1n);
  const { options, proxy } = await nodeOf(world);
  expect(await history({ account: "Alice" }, { ...options, limit: 2 })).toMatchObject({
    more: true,
  });
  const read = proxy.calls.filter(
    ({ method, params }) => method === "eth_getBlockByNumber" && params[1],
  );
  expect(read.filter(({ params }) => Number(params[0]) < start)).toEqual([]);
  const asked = proxy.calls.filter(({ method }) => method === "eth_getLogs");
  expect(
    Math.min(...asked.map(({ params }) => Number(params[0].fromBlock ?? start))),
  ).toBeGreaterThan(start - 1000);
});

test("a reorganisation during the reading starts it again", async () => {
  const snapshot = await chain.rpc("evm_snapshot");
  const fromBlock = Number((await steps.pay(alice, bob, 1n)).blockNumber);
  let isDone = false;
  const change = async ({ method }) => {
    if (isDone || method !== "eth_getTransactionReceipt") return;
    isDone = true;
    await chain.rpc("evm_revert", [snapshot]);
    await steps.pay(alice, bob, 2n);
  };
  const node = await nodeOf(world, { change });
  expect((await history({ account: "Alice", fromBlock }, node.options)).movements).toMatchObject([
    { amount: 2n },
  ]);
});
