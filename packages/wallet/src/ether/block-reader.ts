import { isRecord } from "@x/descripex/toolkit";
import { type Address, askAll, readQuantity, type Transport } from "@x/evm";
import { coinMove, type Entry, type Move, ZERO_ADDRESS } from "../movement.js";
import type { BlindSpot, BlindSpots } from "./blind-spots.js";
import { askFullBlock, type Block, type BlockTransaction } from "./block.js";
import { feeOf } from "./fee.js";
import { addressOf, type Fields } from "./replies.js";
import { Tracer } from "./tracer.js";

const PLAIN_PAYMENT_GAS = 21_000n;

/** Reads what blocks did to some accounts' ether. */
export class BlockReader {
  readonly #tracer: Tracer;

  constructor(
    readonly node: Transport,
    readonly accounts: ReadonlySet<Address>,
    readonly blindSpots: BlindSpots,
  ) {
    this.#tracer = new Tracer(node);
  }

  /** The accounts' moves and fees, in order. With `isLogged`, less the payments, which logs give. */
  async read(number: number, isLogged: boolean): Promise<Entry[]> {
    const block = await askFullBlock(this.node, number);
    const { transactions, miner, timestamp } = block;
    const isMiner = miner !== null && this.accounts.has(miner);
    const needsTrace = !isLogged && (transactions.length > 0 || isMiner);
    const trace = needsTrace ? await this.#tracer.trace(block) : undefined;
    const isUntraced = ({ hash }: BlockTransaction): boolean =>
      !isLogged && !trace?.moves.has(hash);
    const receipts = await this.#receipts(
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
      // A chain's own transactions, such as Polygon's state syncs, have no gas and no trace.
      if (readQuantity(transaction.raw.gas) !== 0n) this.#miss("untraced", number);
      if (receipt !== undefined) add(this.#ownValue(transaction, receipt, number), index);
    });
    if (isMiner) add([coinMove(ZERO_ADDRESS, miner, tipsOf(block, receipts))], transactions.length);
    add([...(trace?.rewards ?? []), ...block.withdrawals], transactions.length);
    return entries;
  }

  // Only its receipt tells the address that a creation pays.
  #mayPay({ to, value }: BlockTransaction): boolean {
    return value > 0n && (to === null || this.accounts.has(to));
  }

  async #receipts(wanted: readonly BlockTransaction[]): Promise<Map<BlockTransaction, Fields>> {
    const calls = wanted.map(({ hash }) => ({
      method: "eth_getTransactionReceipt",
      params: [hash],
      read: (result: unknown) => (isRecord(result) ? result : undefined),
    }));
    const receipts = await askAll(this.node, calls);
    return new Map(receipts.map((receipt, index) => [wanted[index] as BlockTransaction, receipt]));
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
  for (const [{ raw }, receipt] of receipts) {
    const price = readQuantity(receipt.effectiveGasPrice ?? raw.gasPrice) ?? 0n;
    if (price > baseFee) tips += (price - baseFee) * (readQuantity(receipt.gasUsed) ?? 0n);
  }
  return tips;
}
