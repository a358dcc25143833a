import {
  type Address,
  type BlockHeader,
  findBlock,
  requestAtBlock,
  requireBlock,
  type Transport,
  toQuantity,
} from "@x/evm";
import { askTip, COUNT, noBaseFee } from "@x/signer/toolkit";
import type { Place } from "../entry.js";
import type { Books } from "../session.js";

/** What gas costs now, in wei. */
export interface Market {
  readonly baseFee: bigint;
  readonly tip: bigint;
}

/** One look at the chain. Each answer is asked for once, when it is first needed. */
export interface View {
  readonly head: BlockHeader;
  /** How many of the sender's transactions are mined at the head: its lowest unused nonce. */
  readonly mined: number;
  /** Milliseconds since 1970. The head's time stands still on a chain that is idle. */
  readonly now: number;
  /** When the look was taken, by `performance.now()`. */
  readonly takenAt: number;
  /** The lowest nonce that is neither mined nor ready in the node's pool. */
  pooled(): Promise<number>;
  market(): Promise<Market>;
  /** The block at a place, or `null` if the chain has another one there, or none. */
  blockAt(place: Place): Promise<BlockHeader | null>;
}

export async function takeView({ node, account }: Books): Promise<View> {
  const head = await requireBlock(node, "latest");
  // Asked by number, so that the two agree even where several back ends share one URL.
  const mined = await askMined(node, account.sender, head.number);
  let pooled: Promise<number> | undefined;
  let market: Promise<Market> | undefined;
  return {
    head,
    mined,
    now: Math.max(Date.now(), (head.timestamp ?? 0) * 1000),
    takenAt: performance.now(),
    async pooled() {
      pooled ??= node.request("eth_getTransactionCount", [account.sender, "pending"], COUNT);
      return Math.max(mined, await pooled);
    },
    market: () => (market ??= askMarket(node, head)),
    blockAt: blockReader(node, head),
  };
}

/** A `blockAt` that asks for each number once, and knows one block already. */
function blockReader(node: Transport, known: BlockHeader): View["blockAt"] {
  const blocks = new Map([[known.number, Promise.resolve<BlockHeader | null>(known)]]);
  return async ({ blockNumber, blockHash }) => {
    const asked = blocks.get(blockNumber) ?? findBlock(node, blockNumber);
    blocks.set(blockNumber, asked);
    const block = await asked;
    return block?.hash === blockHash ? block : null;
  };
}

/** How many transactions a sender has had mined by the end of a block. */
export function askMined(node: Transport, sender: Address, block: number): Promise<number> {
  return requestAtBlock(node, "eth_getTransactionCount", [sender, toQuantity(block)], COUNT);
}

/** How many confirmations a block has: 1 for the head. */
export function depthOf({ head }: View, blockNumber: number): number {
  return Math.max(1, head.number - blockNumber + 1);
}

async function askMarket(node: Transport, head: BlockHeader): Promise<Market> {
  const baseFee = head.baseFeePerGas ?? noBaseFee();
  return { baseFee, tip: await askTip(node, async () => baseFee) };
}
