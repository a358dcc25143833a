import { isRecord } from "@x/descripex/toolkit";
import {
  type Address,
  type Hex,
  readCount,
  readQuantity,
  requestAtBlock,
  type Transport,
  toQuantity,
} from "@x/evm";
import { coinMove, type Move, ZERO_ADDRESS } from "../movement.js";
import { addressOf, type Fields, hashOf, recordsOf } from "./replies.js";

/** A transaction in a block. */
export interface BlockTransaction {
  readonly hash: Hex;
  readonly from: Address;
  /** `null` for a creation. */
  readonly to: Address | null;
  readonly value: bigint;
  /** As the node sent it. */
  readonly raw: Fields;
}

/** All of a block that can move the coin. */
export interface Block {
  readonly number: number;
  readonly timestamp: number;
  readonly miner: Address | null;
  readonly baseFee: bigint;
  /** It has a difficulty, so its miner may have earned a reward that only a trace shows. */
  readonly isMined: boolean;
  readonly transactions: readonly BlockTransaction[];
  /** Validators' withdrawals. */
  readonly withdrawals: readonly Move[];
}

const GWEI = 1_000_000_000n;

/** A block that is known to exist, with its transactions. */
export function askFullBlock(node: Transport, number: number): Promise<Block> {
  return requestAtBlock(node, "eth_getBlockByNumber", [toQuantity(number), true], {
    read: (result) => (isRecord(result) ? toBlock(result, number) : undefined),
  });
}

/** Whether a transaction has a trace. A chain's own, such as Polygon's state syncs, have no gas and none. */
export function isTraceable({ raw }: BlockTransaction): boolean {
  return readQuantity(raw.gas) !== 0n;
}

function toBlock(block: Fields, number: number): Block | undefined {
  const timestamp = readCount(block.timestamp);
  const transactions = recordsOf(block.transactions === null ? [] : block.transactions);
  const withdrawals = recordsOf(block.withdrawals ?? [])?.map(toWithdrawal);
  const read = transactions?.map(toTransaction);
  if (readCount(block.number) !== number || timestamp === null) return undefined;
  if (!read?.every((each) => each !== null)) return undefined;
  if (!withdrawals?.every((each) => each !== null)) return undefined;
  return {
    number,
    timestamp,
    miner: addressOf(block.miner),
    baseFee: readQuantity(block.baseFeePerGas) ?? 0n,
    isMined: (readQuantity(block.difficulty) ?? 0n) > 0n,
    transactions: read,
    withdrawals,
  };
}

function toTransaction(raw: Fields): BlockTransaction | null {
  const [hash, from] = [hashOf(raw.hash), addressOf(raw.from)];
  const value = readQuantity(raw.value ?? "0x0");
  if (hash === null || from === null || value === null) return null;
  return { hash, from, to: addressOf(raw.to), value, raw };
}

// EIP-4895 counts a withdrawal in gwei.
function toWithdrawal({ address, amount }: Fields): Move | null {
  const [to, gwei] = [addressOf(address), readQuantity(amount)];
  return to === null || gwei === null ? null : coinMove(ZERO_ADDRESS, to, gwei * GWEI);
}
