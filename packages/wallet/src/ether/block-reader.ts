import { type Address, type ChainRules, readQuantity, type Transport, toQuantity } from "@x/evm";
import { coinMove, type Entry, type Move, ZERO_ADDRESS } from "../movement.js";
import type { BlindSpot, BlindSpots } from "./blind-spots.js";
import { askFullBlock, type Block, type BlockTransaction, isTraceable } from "./block.js";
import { feeOf } from "./fee.js";
import { Receipts } from "./receipts.js";
import { addressOf, type Fields } from "./replies.js";
import { Tracer } from "./tracer.js";

const PLAIN_PAYMENT_GAS = 21_000n;

/** What one block did to some accounts' ether. */
export interface BlockReading {
  /** Their moves and fees, in order. */
  readonly entries: Entry[];
  /** A transaction has no trace, so its inner calls are unseen. */
  readonly lacksTraces: boolean;
  /** One of the accounts mined it, and no trace gave a reward. */
  readonly lacksReward: boolean;
}

/** Whose ether to read, and on which chain. */
interface Subject {
  readonly accounts: readonly Address[];
  readonly rules: ChainRules;
  readonly head: number;
}

/** Reads what blocks did to some accounts' ether. */
export class BlockReader {
  readonly accounts: ReadonlySet<Address>;
  readonly #rules: ChainRules;
  readonly #tracer: Tracer;
  readonly #receiptReader: Receipts;

  constructor(
    readonly node: Transport,
    { accounts, rules, head }: Subject,
    readonly blindSpots: BlindSpots,
  ) {
    this.accounts = new Set(accounts);
    this.#rules = rules;
    this.#tracer = new Tracer(node, head);
    this.#receiptReader = new Receipts(node);
  }

  /** With `isLogged`, the entries lack the payments, which logs give. */
  async read(number: number, isLogged: boolean): Promise<BlockReading> {
    const block = await askFullBlock(this.node, number);
    const { transactions, miner, timestamp } = block;
    const isMiner = miner !== null && this.accounts.has(miner);
    const needsTrace = !isLogged && (transactions.length > 0 || isMiner);
    const trace = needsTrace ? await this.#tracer.trace(block) : undefined;
    const isUntraced = ({ hash }: BlockTransaction): boolean =>
      !isLogged && !trace?.moves.has(hash);
    const receipts = await this.#receipts(
      block,
      transactions.filter(
        (each) =>
          isMiner || this.accounts.has(each.from) || (isUntraced(each) && this.#mayPay(each)),
      ),
    );

    const entries: Entry[] = [];
    const add = (moves: readonly Move[], transactionIndex: number, isFee = false): void => {
      const transactionHash = transactions[transactionIndex]?.hash ?? null;
      const place = { blockNumber: number, transactionIndex, transactionHash, timestamp, isFee };
      for (const move of moves) {
        const isOurs = this.accounts.has(move.from) || this.accounts.has(move.to);
        if (isOurs && move.amount > 0n) entries.push({ ...move, ...place });
      }
    };
    transactions.forEach((transaction, index) => {
      const receipt = receipts.get(transaction);
      // A deposit to an OP-stack chain mints its ether even if it then fails.
      add(
        [coinMove(ZERO_ADDRESS, transaction.from, readQuantity(transaction.raw.mint) ?? 0n)],
        index,
      );
      if (receipt !== undefined && this.accounts.has(transaction.from)) {
        add(this.#fee(transaction, receipt, number), index, true);
      }
      add(trace?.moves.get(transaction.hash) ?? [], index);
      if (!isUntraced(transaction)) return;
      if (receipt !== undefined) add(this.#ownValue(transaction, receipt, number), index);
    });
    if (isMiner) add([coinMove(ZERO_ADDRESS, miner, tipsOf(block, receipts))], transactions.length);
    const rewards = trace?.rewards ?? [];
    // A withdrawal that is paid in a token shows as that token's transfer, once it is claimed.
    const withdrawals = this.#rules.withdrawalToken === undefined ? block.withdrawals : [];
    add([...rewards, ...withdrawals], transactions.length);
    return {
      entries,
      lacksTraces: transactions.some((each) => isUntraced(each) && isTraceable(each)),
      lacksReward: isMiner && block.isMined && rewards.length === 0,
    };
  }

  // Only its receipt tells the address that a creation pays.
  #mayPay({ to, value }: BlockTransaction): boolean {
    return value > 0n && (to === null || this.accounts.has(to));
  }

  async #receipts(
    { number, baseFee }: Block,
    wanted: readonly BlockTransaction[],
  ): Promise<Map<BlockTransaction, Fields>> {
    const hashes = wanted.map(({ hash }) => hash);
    const receipts = await this.#receiptReader.of(number, hashes);
    return new Map(
      wanted.map((transaction, index) => {
        // Where tips are dropped, a transaction's gasPrice is only what it offered.
        const price = this.#rules.ignoresTips ? toQuantity(baseFee) : transaction.raw.gasPrice;
        const receipt = receipts[index] as Fields;
        return [transaction, { ...receipt, effectiveGasPrice: receipt.effectiveGasPrice ?? price }];
      }),
    );
  }

  #fee({ from, raw }: BlockTransaction, receipt: Fields, block: number): Move[] {
    const fee = feeOf(receipt, raw);
    if (fee === null) this.#miss("unpriced", block);
    return fee === null ? [] : [coinMove(from, ZERO_ADDRESS, fee)];
  }

  #ownValue({ from, to, value, raw }: BlockTransaction, receipt: Fields, block: number): Move[] {
    const recipient = to ?? addressOf(receipt.contractAddress);
    const status = readQuantity(receipt.status);
    if (recipient === null || status === 0n || value === 0n) return [];
    // Before Byzantium a receipt had no status, and every failure used all of the gas.
    const used = readQuantity(receipt.gasUsed);
    if (status === null && used === readQuantity(raw.gas) && used !== PLAIN_PAYMENT_GAS) {
      this.#miss("noStatus", block);
      return [];
    }
    return [coinMove(from, recipient, value)];
  }

  #miss(kind: BlindSpot, block: number): void {
    this.blindSpots.add(kind, { from: block, to: block });
  }
}

// The miner gets what each unit of gas cost above the base fee.
function tipsOf({ baseFee }: Block, receipts: ReadonlyMap<BlockTransaction, Fields>): bigint {
  let tips = 0n;
  for (const receipt of receipts.values()) {
    const price = readQuantity(receipt.effectiveGasPrice) ?? 0n;
    if (price > baseFee) tips += (price - baseFee) * (readQuantity(receipt.gasUsed) ?? 0n);
  }
  return tips;
}
