// A chain on which things happen, with a record of what each step must have moved. The record comes
// from what the contracts are written to do, so it owes nothing to the code under test.
import { startDevnet } from "@x/devnet";
import { getAddress, getCreateAddress, toQuantity, ZeroAddress } from "ethers";

export const GWEI = 10n ** 9n;
export const ETH = 10n ** 18n;

/** A seeded source of whole numbers below a bound. */
export function randomOf(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export async function startWorld(options = {}) {
  const chain = await startDevnet(options);
  const [bank, alice, bob, carol] = chain.accounts.map(({ address }) => address);
  const usdc = await chain.deploy("custom", ["USDC", 6]);
  const weth = await chain.deploy("weth");
  const deed = await chain.deploy("erc721");
  const items = await chain.deploy("erc1155");
  const mover = await chain.deploy("mover");
  const logic = await chain.deploy("mover");
  const failing = await chain.deploy("failing");
  const moves = [];
  const fees = [];
  const withdrawals = new Map();

  const ether = (from, to, amount) => ({ token: null, tokenId: null, from, to, amount });
  const inner = (from, to, amount) => ({ ...ether(from, to, amount), isInner: true });
  const token = ({ address }, from, to, amount, tokenId = null) => ({
    token: address,
    tokenId,
    from,
    to,
    amount,
  });

  /** Sends a transaction that must make `expected`. */
  async function act(transaction, expected) {
    const receipt = await chain.send({ gas: 1_000_000, mayFail: true, ...transaction });
    const place = {
      blockNumber: Number(receipt.blockNumber),
      transactionIndex: Number(receipt.transactionIndex),
      transactionHash: receipt.transactionHash,
    };
    moves.push(...expected.map((move) => ({ ...move, ...place })));
    const amount = BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice);
    fees.push({ from: transaction.from, amount, ...place });
    return receipt;
  }
  const call = (from, contract, fn, args, value, expected) =>
    act({ from, to: contract.address, data: contract.encode(fn, args), value }, expected);
  const nextAddress = async (from) =>
    getCreateAddress({ from, nonce: await chain.rpc("eth_getTransactionCount", [from, "latest"]) });
  const via = mover.address;
  let nextId = 0n;

  // Each takes a sender, another party and an amount.
  const steps = {
    pay: (a, b, n) => act({ from: a, to: b, value: n }, [ether(a, b, n)]),
    payNothing: (a, b) => act({ from: a, to: b }, []),
    refused: (a, _, n) => act({ from: a, to: failing.address, value: n }, []),
    outOfGas: (a) =>
      act({ from: a, to: failing.address, data: failing.encode("burnGas"), gas: 40_000 }, []),
    forward: (a, b, n) => call(a, mover, "forward", [b], n, [ether(a, via, n), inner(via, b, n)]),
    forwardTwice: (a, b, n) =>
      call(
        a,
        mover,
        "split",
        [
          [b, b],
          [n, n],
        ],
        2n * n,
        [ether(a, via, 2n * n), inner(via, b, n), inner(via, b, n)],
      ),
    undone: (a, b, n) => call(a, mover, "forwardUndone", [b, n], n, [ether(a, via, n)]),
    forwardThenFail: (a, b, n) => call(a, mover, "forwardThenFail", [b], n, []),
    delegate: (a, b, n) =>
      call(a, mover, "delegate", [logic.address, logic.encode("forward", [b])], n, [
        ether(a, via, n),
        inner(via, b, n),
      ]),
    callCode: (a, _, n) => call(a, mover, "callCode", [logic.address, n], n, [ether(a, via, n)]),
    createFailing: (a, _, n) => call(a, mover, "createFailing", [], n, [ether(a, via, n)]),
    async destroy(a, b, n) {
      const child = await nextAddress(via);
      const expected = [ether(a, via, n), inner(via, child, n), inner(child, b, n)];
      return call(a, mover, "createAndDestroy", [b], n, expected);
    },
    create: async (a, _, n) =>
      act({ from: a, to: null, data: "0x00", value: n }, [ether(a, await nextAddress(a), n)]),
    wrap: (a, _, n) =>
      call(a, weth, "deposit", [], n, [ether(a, weth.address, n), token(weth, ZeroAddress, a, n)]),
    async unwrap(a, b, n) {
      await steps.wrap(a, b, 2n * n);
      return call(a, weth, "withdraw", [n], 0n, [
        inner(weth.address, a, n),
        token(weth, a, ZeroAddress, n),
      ]);
    },
    mint: (a, b, n) => call(a, usdc, "mint", [b, n], 0n, [token(usdc, ZeroAddress, b, n)]),
    async transfer(a, b, n) {
      await steps.mint(bank, a, 2n * n);
      return call(a, usdc, "transfer", [b, n], 0n, [token(usdc, a, b, n)]);
    },
    async burn(a, _, n) {
      await steps.mint(bank, a, n);
      return call(a, usdc, "burn", [n], 0n, [token(usdc, a, ZeroAddress, n)]);
    },
    overspend: (a, b) => call(a, usdc, "transfer", [b, 2n ** 200n], 0n, []),
    mintDeed: (a, b) =>
      call(a, deed, "mint", [b, ++nextId], 0n, [token(deed, ZeroAddress, b, 1n, nextId)]),
    mintItems: (a, b, n) =>
      call(a, items, "mint", [b, 2n, n], 0n, [token(items, ZeroAddress, b, n, 2n)]),
    idle: () => chain.rpc("anvil_mine", ["0x7"]),
    // anvil has no validators: this raises the balance, and the proxy lists the withdrawal in the block.
    async withdraw(_, b, n) {
      await chain.rpc("evm_mine");
      const blockNumber = await head();
      const balance = BigInt(await chain.rpc("eth_getBalance", [b, "latest"]));
      const gwei = (n % GWEI) + 1n;
      await chain.rpc("anvil_setBalance", [b, toQuantity(balance + gwei * GWEI)]);
      withdrawals.set(blockNumber, [
        { index: "0x0", validatorIndex: "0x1", address: b.toLowerCase(), amount: toQuantity(gwei) },
      ]);
      moves.push({ ...ether(ZeroAddress, b, gwei * GWEI), blockNumber, transactionHash: null });
    },
  };
  const head = async () => Number(await chain.rpc("eth_blockNumber"));

  /** Every kind of step once, and `more` others, in a seeded order. */
  async function live(seed, more) {
    const random = randomOf(seed);
    const kinds = Object.keys(steps);
    const plan = [...kinds, ...Array.from({ length: more }, () => kinds[random(kinds.length)])];
    while (plan.length > 0) {
      const people = [alice, alice, bob, carol];
      const a = people[random(4)];
      const b = a === alice ? [bob, carol][random(2)] : alice;
      await steps[plan.splice(random(plan.length), 1)[0]](
        a,
        b,
        BigInt(1 + random(1e9)) * 1_000_003n,
      );
    }
  }

  const names = { Alice: alice, Bob: bob, USDC: usdc.address, DEED: deed.address };
  const people = { bank, alice, bob, carol };
  const contracts = { usdc, weth, deed, items, mover, failing };
  return {
    chain,
    ...people,
    ...contracts,
    names,
    moves,
    fees,
    withdrawals,
    steps,
    act,
    ether,
    live,
    head,
  };
}

/** What a movement and the record have in common. */
export function essence({ token, tokenId, from, to, amount, blockNumber, transactionHash }) {
  return {
    token,
    tokenId,
    from: getAddress(from),
    to: getAddress(to),
    amount,
    blockNumber,
    transactionHash,
  };
}

export const sum = (list) => list.reduce((total, { amount }) => total + amount, 0n);
