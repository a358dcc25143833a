import { encodeTransaction, signTransaction } from "@x/signer";
import { toQuantity, Wallet, ZeroAddress } from "ethers";
import { Transaction } from "ethers/transaction";

const GWEI = 10n ** 9n;
const SINK = "0x000000000000000000000000000000000000dEaD";

/**
 * All that a chain, its pool and the account's other users can do to a payer. It remembers every
 * transaction that ever left, and may bring any of them back.
 */
export async function createAdversary(world, random, sender, confirmations, count) {
  const { rpc, ask, token, owner, chainId } = world;
  const start = Number(await rpc("eth_blockNumber"));
  /** By hash; `author` is the payer, a wallet's speed-up, a foreign program, or an earlier one. */
  const seen = new Map();
  /** Each block above `start`, with a snapshot of the chain before it. */
  const blocks = [];
  const everMined = new Set();
  /** What was undone after it had the payer's confirmations, so that the payer may have relied on it. */
  const undoneDeep = [];
  let finalized = start;
  let baseFee = GWEI;

  const head = () => start + blocks.length;
  const minedCount = () => blocks.at(-1)?.nonces ?? 0;
  const unmined = () => [...seen.values()].filter(({ nonce }) => nonce >= minedCount());

  function remember(raw, author) {
    const transaction = Transaction.from(raw);
    const { hash, nonce, to, data, value, gasLimit, maxFeePerGas } = transaction;
    const tip = transaction.maxPriorityFeePerGas;
    if (seen.has(hash)) return;
    seen.set(hash, { hash, raw, author, nonce, to, data, value, gasLimit, maxFeePerGas, tip });
  }

  async function mine() {
    const snapshot = await rpc("evm_snapshot");
    await rpc("anvil_setNextBlockBaseFeePerGas", [toQuantity(baseFee)]);
    await rpc("evm_mine");
    const { transactions } = await rpc("eth_getBlockByNumber", ["latest", false]);
    const mined = [];
    for (const hash of transactions.filter((each) => seen.has(each))) {
      const receipt = await rpc("eth_getTransactionReceipt", [hash]);
      const fee = BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice);
      mined.push({ ...seen.get(hash), fee, succeeded: receipt.status === "0x1" });
    }
    for (const hash of transactions) everMined.add(hash);
    const nonces = Number(await rpc("eth_getTransactionCount", [sender.address, "latest"]));
    blocks.push({ snapshot, mined, nonces });
  }

  // A node's pool is only one of many: a builder may hold other bytes for the same nonce.
  async function force(transaction) {
    for (const { hash, nonce } of seen.values()) {
      if (nonce === transaction.nonce) await rpc("anvil_dropTransaction", [hash]);
    }
    await ask("eth_sendRawTransaction", [transaction.raw]);
  }

  async function signAs(author, nonce, { to, data, value, gasLimit }, offer) {
    const tip = GWEI + BigInt(random.between(1, 1e6));
    const fees = offer ?? { maxFeePerGas: 2n * baseFee + tip, maxPriorityFeePerGas: tip };
    const unsigned = {
      type: 2,
      chainId,
      nonce,
      to,
      data,
      value,
      gasLimit,
      ...fees,
      accessList: [],
    };
    const raw = encodeTransaction(signTransaction(unsigned, sender.privateKey, chainId));
    remember(raw, author);
    await force({ raw, nonce });
  }

  const foreign = (nonce) =>
    signAs("foreign", nonce, { to: SINK, data: "0x", value: 1n, gasLimit: 21_000n });

  async function sendAsOwner(call) {
    const fees = {
      maxFeePerGas: toQuantity(1000n * GWEI),
      maxPriorityFeePerGas: toQuantity(500n * GWEI),
    };
    await rpc("eth_sendTransaction", [{ from: owner, gas: "0x20000", ...call, ...fees }]);
  }

  const setPaused = (isPaused) =>
    sendAsOwner({ to: token.address, data: token.encode("setPaused", [isPaused]) });

  const moves = {
    mine,
    async finalize() {
      finalized = random.between(finalized, Math.max(finalized, head() - 1));
    },
    async drop() {
      const victim = random.pick(unmined());
      if (victim !== undefined) await rpc("anvil_dropTransaction", [victim.hash]);
    },
    async revive() {
      const old = random.pick(unmined());
      if (old !== undefined) await force(old);
    },
    async foreign() {
      await foreign(random.pick(unmined())?.nonce ?? minedCount());
      if (random.chance(0.5)) await mine();
    },
    async speedUp() {
      const original = random.pick(
        unmined().filter(({ to, author }) => to !== sender.address && /payer|wallet/.test(author)),
      );
      if (original === undefined) return;
      const rivals = unmined().filter(({ nonce }) => nonce === original.nonce);
      const highest = (fee) => Math.max(...rivals.map((rival) => Number(rival[fee])));
      const outbid = (fee) => BigInt(Math.ceil(highest(fee) * 1.125));
      const offer = { maxFeePerGas: outbid("maxFeePerGas"), maxPriorityFeePerGas: outbid("tip") };
      await signAs("wallet", original.nonce, original, offer);
    },
    // An EIP-7702 authorisation with a payment's nonce: a stranger's, or the sender's, due or not.
    async authorise() {
      const wallet = new Wallet(random.chance(0.5) ? sender.privateKey : random.hex(32));
      const nonce = random.pick([...seen.values()])?.nonce ?? 0;
      const { signature } = wallet.authorizeSync({ address: ZeroAddress, nonce, chainId });
      const numbers = {
        chainId,
        nonce,
        yParity: signature.yParity,
        r: signature.r,
        s: signature.s,
      };
      const fields = Object.entries(numbers).map(([key, value]) => [key, toQuantity(value)]);
      const authorizationList = [{ address: ZeroAddress, ...Object.fromEntries(fields) }];
      await sendAsOwner({ to: SINK, authorizationList });
      await mine();
    },
    async spike() {
      baseFee = random.pick([GWEI, GWEI, 4n * GWEI, 12n * GWEI]);
      await mine();
    },
    pause: () => setPaused(random.chance(0.5)),
    async reorganise() {
      const depth = Math.min(random.between(1, 4), head() - finalized);
      if (depth === 0) return;
      const undone = blocks.splice(-depth);
      const relied = undone.filter((_, index) => depth - index >= confirmations);
      undoneDeep.push(...relied.flatMap(({ mined }) => mined));
      count("transactions undone", undone.flatMap(({ mined }) => mined).length);
      await rpc("evm_revert", [undone[0].snapshot]);
      await rpc("anvil_dropAllTransactions");
      await rpc("anvil_setNextBlockBaseFeePerGas", [toQuantity(baseFee)]);
      // The new fork takes any of the bytes that ever left, for as many nonces as it likes.
      for (let nonce = minedCount(); random.chance(0.75); nonce++) {
        const rival = random.pick(unmined().filter((each) => each.nonce === nonce));
        if (rival === undefined) break;
        await ask("eth_sendRawTransaction", [rival.raw]);
      }
      // An empty block would be the very block that it replaces.
      await rpc("anvil_setCoinbase", [random.hex(20)]);
      for (let length = depth + random.between(0, 1); length > 0; length--) await mine();
    },
  };

  // Schedules differ in which troubles they have at all, so that rare ones meet often.
  const weights = { mine: 5, finalize: 1 };
  for (const move of [
    "drop",
    "revive",
    "foreign",
    "speedUp",
    "authorise",
    "spike",
    "pause",
    "reorganise",
  ]) {
    if (random.chance(0.7)) weights[move] = random.between(1, move === "pause" ? 1 : 4);
  }

  return {
    start,
    head,
    finalized: () => finalized,
    remember,
    mined: () => blocks.flatMap(({ mined }) => mined),
    everMined,
    undoneDeep,
    async move() {
      const move = random.weighted(weights);
      count(`move: ${move}`);
      await moves[move]();
    },
    /** A block of a chain that behaves, which is finalized at once. */
    async calm() {
      baseFee = GWEI / 2n;
      await mine();
      finalized = head();
    },
    async relent() {
      await rpc("anvil_dropAllTransactions");
      await setPaused(false);
    },
    /** Mines a transfer that equals one of the payments, before any of them is asked for. */
    async sendEarlier({ to, asset, units }) {
      const data = asset === "ETH" ? "0x" : token.encode("transfer", [to, units]);
      const call =
        asset === "ETH"
          ? { to, data, value: units, gasLimit: 21_000n }
          : { to: token.address, data, value: 0n, gasLimit: 100_000n };
      // The offer that ethers would make, which is also what pay starts from.
      await signAs("earlier", 0, call, { maxFeePerGas: 3n * GWEI, maxPriorityFeePerGas: GWEI });
      await mine();
    },
    useNextNonce: () => foreign(minedCount()),
  };
}
