import {
  type Hex,
  isRpcFailure,
  type RpcFailure,
  type RpcReason,
  requestAtBlock,
  type Transport,
  toQuantity,
} from "@x/evm";
import type { Move } from "../movement.js";
import { type Block, isTraceable } from "./block.js";
import { movesOfCallTree, movesOfFlatTraces } from "./frames.js";
import { awaitBlock, isNearHead } from "./head.js";
import { type Fields, hashOf, recordsOf } from "./replies.js";

/** The ether that a block's calls moved. */
export interface BlockTrace {
  /** By transaction. One that the node could not trace is absent. */
  readonly moves: ReadonlyMap<Hex, readonly Move[]>;
  /** What its miner and the miners of its uncles earned, on a chain that mines. */
  readonly rewards: readonly Move[];
}

interface Method {
  readonly name: string;
  params(block: Hex): unknown[];
  read(reply: readonly Fields[], block: Block): BlockTrace;
}

// A filter by address could hide the failure of a frame's parent, so whole blocks are traced.
const METHODS: readonly Method[] = [
  { name: "trace_block", params: (block) => [block], read: readFlatTraces },
  {
    name: "debug_traceBlockByNumber",
    params: (block) => [block, { tracer: "callTracer" }],
    read: readCallTrees,
  },
  {
    name: "trace_filter",
    params: (block) => [{ fromBlock: block, toBlock: block }],
    read: readFlatTraces,
  },
];

// These may concern one block alone.
const OF_ONE_BLOCK: readonly RpcReason[] = ["refused", "too_large", "truncated"];
const REFUSALS: readonly RpcReason[] = [
  "refused",
  "too_large",
  "truncated",
  "unsupported_method",
  "unauthorized",
  "http_error",
  "no_history",
  // Some nodes answer null, however long one waits, for a block that they can no longer trace.
  "node_behind",
];

const NO_TRACE: BlockTrace = { moves: /* @__PURE__ */ new Map(), rewards: [] };

/** Traces blocks by the first method that the node serves. */
export class Tracer {
  readonly #refused = new Set<Method>();
  readonly #served = new Set<Method>();
  #first: Promise<unknown> | undefined;

  constructor(
    readonly node: Transport,
    readonly head: number,
  ) {}

  /** As much of a block's trace as the node gives, which may be nothing. */
  async trace(block: Block): Promise<BlockTrace> {
    // The first block shows which methods there are, so that the others need not all find out.
    if (this.#first !== undefined) return this.#first.then(() => this.#trace(block));
    const trace = this.#trace(block);
    this.#first = trace;
    return trace;
  }

  async #trace(block: Block): Promise<BlockTrace> {
    const place = { block: block.number, head: this.head };
    return (await awaitBlock(this.node, place, () => this.#tryEach(block))) ?? NO_TRACE;
  }

  // `null` means that a method gave an empty list, as some do for a block that they lack.
  async #tryEach(block: Block): Promise<BlockTrace | null> {
    let wasEmpty = false;
    for (const method of METHODS) {
      if (this.#refused.has(method)) continue;
      const reply = await this.#ask(method, block);
      const trace = reply && method.read(reply, block);
      if (trace && (trace.moves.size > 0 || !block.transactions.some(isTraceable))) return trace;
      wasEmpty ||= reply?.length === 0;
    }
    return wasEmpty ? null : NO_TRACE;
  }

  async #ask(method: Method, block: Block): Promise<readonly Fields[] | null> {
    try {
      const params = method.params(toQuantity(block.number));
      const reply = await requestAtBlock(this.node, method.name, params, {
        read: (result) => recordsOf(result) ?? undefined,
      });
      this.#served.add(method);
      return reply;
    } catch (error) {
      if (!isRpcFailure(error) || !isRefusal(error)) throw error;
      if (error.reason === "node_behind" && isNearHead(block.number, this.head)) return null;
      // Blocks are read newest first, so a node that lacks this one lacks the rest.
      const mayWorkAgain = OF_ONE_BLOCK.some((reason) => reason === error.reason);
      if (!mayWorkAgain || !this.#served.has(method)) this.#refused.add(method);
      return null;
    }
  }
}

/** Whether a failure says that the node will not trace, as opposed to that it is down. */
export function isRefusal({ reason }: RpcFailure): boolean {
  return REFUSALS.some((refusal) => refusal === reason);
}

function readFlatTraces(frames: readonly Fields[]): BlockTrace {
  const byTransaction = new Map<Hex | null, Fields[]>();
  for (const frame of frames) {
    const hash = frame.type === "reward" ? null : hashOf(frame.transactionHash);
    const list = byTransaction.get(hash) ?? [];
    list.push(frame);
    byTransaction.set(hash, list);
  }
  const moves = new Map<Hex, Move[]>();
  for (const [hash, list] of byTransaction) {
    const found = movesOfFlatTraces(list);
    if (hash !== null && found !== null) moves.set(hash, found);
  }
  const rewards = movesOfFlatTraces(frames.filter(({ type }) => type === "reward"));
  return { moves, rewards: rewards ?? [] };
}

function readCallTrees(trees: readonly Fields[], { transactions }: Block): BlockTrace {
  const moves = new Map<Hex, Move[]>();
  trees.forEach(({ txHash, result }, index) => {
    // Older versions of geth give no hash, only the order.
    const inOrder = trees.length === transactions.length ? transactions[index]?.hash : undefined;
    const hash = hashOf(txHash) ?? inOrder;
    const found = movesOfCallTree(result);
    if (hash !== undefined && found !== null) moves.set(hash, found);
  });
  return { moves, rewards: [] };
}
