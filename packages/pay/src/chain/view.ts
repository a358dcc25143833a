import { ApiError } from "@x/descripex";
import {
  type BlockHeader,
  findBlock,
  isRpcFailure,
  lacksHistory,
  requireBlock,
  type Transport,
} from "@x/evm";
import { askPendingNonce, askTip, noBaseFee } from "@x/signer/toolkit";
import type { Place } from "../entry.js";
import type { Books } from "../session.js";
import { presentTime, timeForLimits } from "./clock.js";
import { askMined } from "./nonces.js";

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
  /** Milliseconds since 1970. */
  readonly now: number;
  /** Where the limits' periods end. A clock that is ahead must not let payments drop out of them. */
  readonly limitsAt: number;
  /** When the look was taken, by `performance.now()`. */
  readonly takenAt: number;
  /** The lowest nonce that is neither mined nor ready in the node's pool. */
  pooled(): Promise<number>;
  market(): Promise<Market>;
  /** The block with a number, or `null` if the node does not show one. */
  blockNumbered(number: number): Promise<BlockHeader | null>;
  /** The block at a place, or `null` if the chain has another one there, or none. */
  blockAt(place: Place): Promise<BlockHeader | null>;
}

export async function takeView(books: Books): Promise<View> {
  const { node, account } = books;
  const head = await requireBlock(node, "latest");
  // Asked by number, so that the two agree even where several back ends share one URL.
  const mined = await askMined(books, head.number);
  if (mined === null) {
    const message = `The node has no state for its own latest block, ${head.number}. It may still be syncing: try later, or use another node.`;
    throw new ApiError("rpc_error", message, { reason: "node_behind" });
  }
  const blockNumbered = blockReader(node, head);
  let pooled: Promise<number> | undefined;
  let market: Promise<Market> | undefined;
  return {
    head,
    mined,
    now: presentTime(head),
    limitsAt: await timeForLimits(books, head),
    takenAt: performance.now(),
    async pooled() {
      pooled ??= askPendingNonce(node, account.sender);
      return Math.max(mined, await pooled);
    },
    market: () => (market ??= askMarket(node, head)),
    blockNumbered,
    async blockAt({ blockNumber, blockHash }) {
      const block = await blockNumbered(blockNumber);
      return block?.hash === blockHash ? block : null;
    },
  };
}

// Asks for each number once, and knows one block already.
function blockReader(node: Transport, known: BlockHeader): View["blockNumbered"] {
  const blocks = new Map([[known.number, Promise.resolve<BlockHeader | null>(known)]]);
  const ask = (number: number): Promise<BlockHeader | null> =>
    findBlock(node, number).catch((error: unknown) => {
      if (isRpcFailure(error) && lacksHistory(error)) return null;
      throw error;
    });
  return (number) => {
    const asked = blocks.get(number) ?? ask(number);
    blocks.set(number, asked);
    return asked;
  };
}

/** How many confirmations a block has: 1 for the head. */
export function depthOf({ head }: View, blockNumber: number): number {
  return Math.max(1, head.number - blockNumber + 1);
}

async function askMarket(node: Transport, head: BlockHeader): Promise<Market> {
  const baseFee = head.baseFeePerGas ?? noBaseFee();
  return { baseFee, tip: await askTip(node, async () => baseFee) };
}
