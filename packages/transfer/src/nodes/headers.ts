import { isApiError } from "@x/descripex";
import {
  askBlock,
  askHead,
  type BlockHeader,
  type BlockId,
  type Hex,
  isRpcFailure,
  type Requester,
  requireBlock,
} from "@x/evm";
import { TIP_DEPTH } from "../logs/span.js";
import { Doubt } from "./doubt.js";
import type { Node } from "./node.js";

// A node that is no more blocks than this behind another is taken to be following the chain.
const USUAL_LAG = 8;

/** The header of a block that is known to exist, or `undefined` from a node that serves none. */
export async function readHeader(node: Node, block: BlockId): Promise<BlockHeader | undefined> {
  try {
    return await requireBlock(node, block);
  } catch (error) {
    if (isRpcFailure(error) && error.reason === "unsupported_method") return undefined;
    throw error;
  }
}

/** The node's latest block, which it is given a moment to raise to `atLeast`. */
export async function readHead(node: Node, atLeast?: number): Promise<number> {
  const head = await askHead(node, atLeast);
  node.head = Math.max(node.head, head);
  return head;
}

/** Throws a {@link Doubt} unless the node has got as far as a block that another has reported. */
export async function requireHead(node: Node, block: number): Promise<void> {
  if (node.isAlone || node.head >= block || (await readHead(node, block)) >= block) return;
  throw new Doubt("node_behind", `${node.host} has not reached block ${block}.`);
}

/**
 * Throws a {@link Doubt} if the node is far behind `head`, and a block is among its own newest. It may
 * have stalled on a fork that the chain has left.
 */
export function requireSettled(node: Node, block: number, head: number): Promise<void> {
  return requireHead(node, Math.min(block + TIP_DEPTH, head - USUAL_LAG));
}

/** A block that some chains do not have, so that a refusal gets just one more try. */
export function askOptionalBlock(node: Node, block: BlockId): Promise<BlockHeader | null> {
  const hasty: Requester = {
    retries: 0,
    signal: node.signal,
    request: (method, params, options) =>
      node.request(method, params, { ...options, retries: Math.min(node.retries, 1) }),
  };
  return askBlock(hasty, block);
}

/** The hash of block 0, which tells two chains with one id apart. `null` if the node does not give it. */
export async function readGenesis(node: Node): Promise<Hex | null> {
  try {
    return (await askOptionalBlock(node, 0))?.hash ?? null;
  } catch (error) {
    if (isApiError(error) && error.code === "rpc_error") return null;
    throw error;
  }
}
