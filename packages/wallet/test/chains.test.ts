// Fees and coins as chains other than a plain devnet have them.
import { compile, startDevnet } from "@x/devnet";
import { id, JsonRpcProvider, toQuantity, Wallet, ZeroAddress, zeroPadValue } from "ethers";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { explain, history, holdings, statement } from "../src/index.js";
import { logsFor, nodeOf, TRACES } from "./nodes.js";
import { ETH, GWEI, startWorld } from "./world.js";

const world = await startWorld({ hardfork: "prague" });
const { chain, alice, bob, carol, steps } = world;
const provider = new JsonRpcProvider(chain.url, chain.chainId, {
  staticNetwork: true,
  cacheTimeout: -1,
  pollingInterval: 20,
});
afterAll(() => {
  provider.destroy();
  return chain.stop();
});
const options = { rpcUrl: chain.url };
const balanceOf = async (account) => BigInt(await chain.rpc("eth_getBalance", [account, "latest"]));
const adjust = async (account, by) =>
  chain.rpc("anvil_setBalance", [account, toQuantity((await balanceOf(account)) + by)]);
const gasFee = (receipt) =>
  BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice ?? receipt.gasPrice);
const blockOf = (receipt) => ({
  fromBlock: Number(receipt.blockNumber),
  toBlock: Number(receipt.blockNumber),
});
const figures = ({ rows }) =>
  rows.map((row) => ["received", "sent", "fees", "unexplained"].map((key) => row[key].amount));
const onChain = (chainId, change) => (call, reply) =>
  call.method === "eth_chainId" ? { result: toQuantity(chainId) } : change?.(call, reply);
const inReceipts =
  (more) =>
  ({ method }, { result }) =>
    method === "eth_getTransactionReceipt" ? { result: { ...result, ...more } } : undefined;

describe("fees", () => {
  test("a blob's fee counts", async () => {
    // The zero polynomial's commitment and proof are both the point at infinity.
    const infinity = `0xc0${"00".repeat(47)}`;
    const blobs = [{ data: `0x${"00".repeat(131_072)}`, commitment: infinity, proof: infinity }];
    const wallet = new Wallet(chain.accounts[1].privateKey, provider);
    const sent = await wallet.sendTransaction({
      type: 3,
      to: bob,
      blobs,
      maxFeePerBlobGas: GWEI,
      gasLimit: 50_000,
    });
    const receipt = await sent.wait();
    const fee = gasFee(receipt) + 131_072n * receipt.blobGasPrice;
    expect(figures(await statement(alice, blockOf(receipt), options))).toEqual([[0n, 0n, fee, 0n]]);
  });

  test("a rollup's data fee counts", async () => {
    const receipt = await steps.pay(alice, bob, 5n);
    await adjust(alice, -1234n);
    const node = await nodeOf(world, { change: inReceipts({ l1Fee: toQuantity(1234) }) });
    expect(figures(await statement(alice, blockOf(receipt), node.options))).toEqual([
      [0n, 5n, gasFee(receipt) + 1234n, 0n],
    ]);
  });

  test("a receipt from before Byzantium has neither price nor status", async () => {
    const good = await steps.pay(alice, bob, 5n);
    const bad = await chain.send({
      from: alice,
      to: world.mover.address,
      value: 6n,
      gas: 21_001,
      mayFail: true,
    });
    const change = inReceipts({ effectiveGasPrice: undefined, status: undefined });
    const node = await nodeOf(world, { hide: TRACES, change });
    const result = await statement(alice, { fromBlock: Number(good.blockNumber) }, node.options);
    expect(figures(result)).toEqual([[0n, 5n, gasFee(good) + gasFee(bad), 0n]]);
    expect(result.notes).toContainEqual(expect.stringContaining("too old to have a status"));
  });

  test("Monad's is for the whole gas limit, and a payment that shows it all as used succeeded", async () => {
    const receipt = await steps.pay(alice, bob, 5n);
    const fee = 1_000_000n * BigInt(receipt.effectiveGasPrice);
    await adjust(alice, gasFee(receipt) - fee);
    const change = onChain(143, inReceipts({ gasUsed: toQuantity(1_000_000) }));
    const node = await nodeOf(world, { hide: TRACES, change });
    const result = await statement(alice, blockOf(receipt), node.options);
    expect(figures(result)).toEqual([[0n, 5n, fee, 0n]]);
  });

  test("a block's builder receives the tips", async () => {
    await chain.rpc("anvil_setCoinbase", [carol]);
    const before = await balanceOf(carol);
    const receipt = await steps.pay(alice, bob, 5n);
    await chain.rpc("anvil_setCoinbase", [ZeroAddress]);
    const { movements, notes } = await history({ to: carol, ...blockOf(receipt) }, options);
    expect(movements).toMatchObject([
      { from: ZeroAddress, transactionHash: null, amount: (await balanceOf(carol)) - before },
    ]);
    expect(notes).toEqual([]);
  });

  test("a payment to oneself is both sent and received", async () => {
    const receipt = await steps.pay(alice, alice, 5n);
    expect(figures(await statement(alice, blockOf(receipt), options))).toEqual([
      [5n, 5n, gasFee(receipt), 0n],
    ]);
  });

  test("several transactions of one block come newest first", async () => {
    await chain.rpc("evm_setAutomine", [false]);
    const send = (more) =>
      chain.rpc("eth_sendTransaction", [{ from: alice, gas: "0x30000", ...more }]);
    await send({ to: bob, value: "0x1" });
    await send({ to: world.usdc.address, data: world.usdc.encode("mint", [bob, 2]) });
    await send({ to: bob, value: "0x3" });
    await chain.rpc("evm_mine");
    await chain.rpc("evm_setAutomine", [true]);
    const { movements } = await history({ to: bob, fromBlock: "latest" }, options);
    expect(movements.map(({ amount }) => amount)).toEqual([3n, 2n, 1n]);
  });
});

test("ether that passes through a delegated account (EIP-7702) is found, though it has no code now", async () => {
  const dave = new Wallet(chain.accounts[4].privateKey, provider);
  const delegate = async (address) => {
    const authorizationList = [
      await dave.authorize({ address, nonce: (await dave.getNonce()) + 1 }),
    ];
    await (
      await dave.sendTransaction({ type: 4, to: bob, authorizationList, gasLimit: 100_000 })
    ).wait();
  };
  await delegate(world.mover.address);
  await steps.idle();
  await chain.at("mover", dave.address).send("forward", [bob], alice, { value: 9n });
  await steps.idle();
  await delegate(ZeroAddress);
  const { movements } = await history({ account: dave.address }, options);
  expect(movements).toMatchObject([
    { to: bob, amount: 9n },
    { from: alice, amount: 9n },
  ]);
});

describe("a coin that also shows as a token is counted once", () => {
  const lastMove = () => world.moves.at(-1);

  test("zkSync logs payments, fees and deposits from 0x…800A", async () => {
    const [source, bootloader] = ["800a", "8001"].map((end) => `0x${end.padStart(40, "0")}`);
    const receipt = await steps.pay(alice, bob, ETH);
    await adjust(alice, 40n);
    const [move, fee] = [lastMove(), gasFee(receipt)];
    const logs = await logsFor(
      world,
      [
        { ...move, to: bootloader, amount: fee + 100n },
        move,
        { ...move, from: bootloader, to: alice, amount: 100n },
        { ...move, topics: [id("Mint(address,uint256)"), zeroPadValue(alice, 32)], amount: 40n },
      ],
      source,
    );
    const node = await nodeOf(world, { logs, change: onChain(324, inReceipts({ logs })) });
    expect(figures(await statement(alice, blockOf(receipt), node.options))).toEqual([
      [40n, ETH, fee, 0n],
    ]);
    expect(
      (await holdings(bob, { ...node.options, fromBlock: "latest" })).filter(
        ({ token }) => token?.toLowerCase() === source,
      ),
    ).toEqual([]);
  });

  test("Celo's token moves the coin by a way of its own, beside plain payments", async () => {
    const celo = "0x471EcE3750Da237f93B8E339c536989b8978a438";
    const receipt = await steps.pay(alice, bob, 5n);
    await adjust(bob, 30n);
    const logs = await logsFor(world, [{ ...lastMove(), amount: 30n }], celo.toLowerCase());
    const node = await nodeOf(world, { logs, change: onChain(42220) });
    const result = await statement(bob, blockOf(receipt), node.options);
    expect(figures(result)[0]).toEqual([35n, 0n, 0n, 0n]);
    expect(result.rows.map(({ token }) => token)).not.toContain(celo);
    const { movements } = await history(
      { to: bob, token: celo, ...blockOf(receipt) },
      node.options,
    );
    expect(movements).toMatchObject([
      { token: null, symbol: "CELO", amount: 30n },
      { token: null, amount: 5n },
    ]);
  });

  describe("Polygon's token takes the coin as a call's value, passes it on, and logs it", async () => {
    const pol = "0x0000000000000000000000000000000000001010";
    const { Relay } = compile(`pragma solidity ^0.8.24;
      contract Relay {
        event Transfer(address indexed from, address indexed to, uint256 value);
        function balanceOf(address account) external view returns (uint256) { return account.balance; }
        function transfer(address to, uint256 value) external payable returns (bool) {
          if (msg.value != value) return false;
          payable(to).transfer(value);
          emit Transfer(msg.sender, to, value);
          return true;
        }
      }`);
    const relay = await chain.deploy(Relay);
    await chain.rpc("anvil_setCode", [
      pol,
      await chain.rpc("eth_getCode", [relay.address, "latest"]),
    ]);
    const data = relay.encode("transfer", [bob, ETH]);

    test.each([
      ["with traces", []],
      ["without traces", TRACES],
    ])("%s, that is one payment", async (_, hide) => {
      const receipt = await chain.send({ from: alice, to: pol, data, value: ETH });
      const { options } = await nodeOf(world, { hide, change: onChain(137) });
      const coin = { ...options, tokens: ["POL"] };
      expect(figures(await statement(alice, blockOf(receipt), coin))).toEqual([
        [0n, ETH, gasFee(receipt), 0n],
      ]);
      expect(figures(await statement(bob, blockOf(receipt), coin))).toEqual([[ETH, 0n, 0n, 0n]]);
      const payment = [{ text: "1 POL", token: null, from: alice, to: bob }];
      const both = { account: [alice, bob], ...blockOf(receipt) };
      expect((await history(both, options)).movements).toMatchObject(payment);
      expect(await explain(receipt.transactionHash, options)).toMatchObject({
        summary: "Alice sent 1 POL to Bob.",
        movements: payment,
      });
    });

    test("a credit that no transaction shows, as from the bridge, is named", async () => {
      const receipt = await steps.pay(alice, carol, 5n);
      await adjust(bob, 30n);
      const { options } = await nodeOf(world, { change: onChain(137) });
      expect((await history({ to: bob, ...blockOf(receipt) }, options)).notes).toEqual([
        expect.stringContaining(`nothing found explains, in block ${Number(receipt.blockNumber)}`),
      ]);
    });
  });

  test.each([
    ["Moonbeam", 1284, "0x0000000000000000000000000000000000000802", 1n],
    ["Metis", 1088, "0xdeaddeaddeaddeaddeaddeaddeaddeaddead0000", 1n],
    ["Stable", 988, "0x779ded0c9e1022225f8e0630b35a9b54be713736", 10n ** 12n],
  ])("%s's token is its coin", async (_, chainId, token, scale) => {
    const receipt = await steps.pay(alice, bob, 5n);
    await adjust(bob, 30n * scale);
    const logs = await logsFor(world, [{ ...lastMove(), amount: 30n }], token);
    const node = await nodeOf(world, { logs, change: onChain(chainId) });
    const result = await statement(bob, blockOf(receipt), { ...node.options, tokens: [token] });
    expect(figures(result)).toEqual([[30n * scale + 5n, 0n, 0n, 0n]]);
    expect(result.rows[0].token).toBe(null);
  });

  test("Arc logs a payment twice, with 18 decimals and with 6", async () => {
    const usdc = "0x3600000000000000000000000000000000000000";
    const receipt = await steps.pay(alice, bob, 2n * ETH);
    const logs = [
      ...(await logsFor(world, [lastMove()])),
      ...(await logsFor(world, [{ ...lastMove(), amount: 2_000_000n }], usdc)),
    ];
    const node = await nodeOf(world, { hide: TRACES, logs, change: onChain(5042) });
    const result = await statement(bob, blockOf(receipt), {
      ...node.options,
      names: {},
      tokens: [usdc],
    });
    expect(figures(result)).toEqual([[2n * ETH, 0n, 0n, 0n]]);
    expect(result.rows[0].received.text).toBe("2 USDC");
  });
});

test("Tempo has no coin, so its made-up balance is in no answer", async () => {
  const receipt = await steps.transfer(bob, carol, 7n);
  const { options, count } = await nodeOf(world, { change: onChain(4217) });
  const { rows, notes } = await statement(bob, blockOf(receipt), options);
  expect(rows[0]).toMatchObject({ token: world.usdc.address, sent: { amount: 7n } });
  expect([notes, count("trace_block")]).toEqual([[], 0]);
  await expect(
    history({ account: bob, token: "USD" }, { ...options, coin: "USD" }),
  ).rejects.toMatchObject({ code: "not_a_token" });
});

test("on Gnosis a withdrawal is the token's transfer that claims it, and no coin", async () => {
  const receipt = await steps.transfer(bob, carol, 7n);
  const withdrawals = [{ index: "0x0", address: bob.toLowerCase(), amount: "0x20" }];
  const change = onChain(100, ({ method }, { result }) =>
    method === "eth_getBlockByNumber" ? { result: { ...result, withdrawals } } : undefined,
  );
  const { options } = await nodeOf(world, { change });
  const both = { ...options, tokens: ["XDAI", "USDC"] };
  expect(figures(await statement(bob, blockOf(receipt), both))).toEqual([
    [0n, 0n, gasFee(receipt), 0n],
    [0n, 7n, 0n, 0n],
  ]);
});

test("a miner's reward that no trace shows, and no balance can, is named", async () => {
  const receipt = await steps.pay(alice, bob, 5n);
  const change = ({ method }, { result }) =>
    method === "eth_getBlockByNumber"
      ? { result: { ...result, miner: carol, difficulty: "0x2" } }
      : undefined;
  const { options } = await nodeOf(world, { hide: [/^trace_/], stateFrom: 1e9, change });
  expect((await history({ to: carol, ...blockOf(receipt) }, options)).notes).toEqual([
    expect.stringContaining("withdrawals and rewards"),
  ]);
});

test("WETH is known by its ether, though a node that ignores the block gives that after an unwrapping", async () => {
  await steps.wrap(bob, alice, 50n);
  const receipt = await steps.wrap(carol, alice, 9n);
  const weth = world.weth.address.toLowerCase();
  const once = [() => world.weth.send("withdraw", [50n], bob)];
  const quirk = async ({ method, params }, forward) => {
    if (method !== "eth_getBalance" || params[0].toLowerCase() !== weth) return forward();
    await once.pop()?.();
    return forward({ params: [weth, "latest"] });
  };
  const { options } = await nodeOf(world, { quirk });
  const { movements } = await history({ to: carol, ...blockOf(receipt) }, options);
  expect(movements).toMatchObject([{ token: world.weth.address, amount: 9n }]);
});

test("a deposit to an OP-stack chain mints its ether, and has no fee", async () => {
  const rollup = await startDevnet({ args: ["--optimism"] });
  onTestFinished(rollup.stop);
  const deposit = { type: "0x7e", sourceHash: id("deposit"), isSystemTx: false, gas: "0x30000" };
  const hash = await rollup.rpc("eth_sendTransaction", [
    { ...deposit, from: alice, to: bob, mint: "0x9", value: "0x4" },
  ]);
  await vi.waitUntil(() => rollup.rpc("eth_getTransactionReceipt", [hash]), { timeout: 60_000 });
  expect(figures(await statement(alice, {}, { rpcUrl: rollup.url }))).toEqual([[9n, 4n, 0n, 0n]]);
  expect((await explain(hash, { rpcUrl: rollup.url })).notes).toContainEqual(
    expect.stringContaining("minted for its sender is left out"),
  );
});

test("a node that really keeps only its last states gives the payments, and no opening balance", async () => {
  const pruned = await startDevnet({ keepStates: 4 });
  onTestFinished(pruned.stop);
  const receipt = await pruned.send({ from: alice, to: bob, value: 5n });
  await pruned.rpc("anvil_mine", ["0x190"]);
  const viaEthers = new JsonRpcProvider(pruned.url, pruned.chainId, { staticNetwork: true });
  onTestFinished(() => viaEthers.destroy());
  const { rows, notes } = await statement(alice, {}, { provider: viaEthers });
  expect(rows).toMatchObject([
    { opening: null, sent: { amount: 5n }, fees: { amount: gasFee(receipt) }, unexplained: null },
  ]);
  expect(notes[0]).toContain("no state for block 0");
});
