import { isRecord } from "@x/descripex/toolkit";
import { type Hex, isRpcFailure, toQuantity } from "@x/evm";
import { type BlockTag, invalidFilter } from "../filter/filter.js";
import { type Blocks, reversedRange } from "../filter/read-filter.js";
import { readBytes, readCount } from "../parse/read-values.js";
import { diagnose } from "./diagnose.js";
import { Doubt, mayPass, type Node } from "./node.js";

/** Blocks `from` to `to`, both included. With `hash`, the one block that has it. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly hash?: Hex;
}

/** What we read of a block. Chains differ, so only its number is sure to be there. */
export interface Header {
  readonly number: number;
  readonly hash: Hex | undefined;
  readonly logsBloom: Hex | undefined;
  readonly transactions: readonly unknown[] | undefined;
}

/** A filter's blocks as numbers, and the node's latest block if they depend on it. */
export async function resolveBlocks(
  node: Node,
  blocks: Blocks,
): Promise<{ span: Span; head: number | null }> {
  if ("hash" in blocks) {
    const { number } = await findHeader(node, blocks, "blockHash");
    return { span: { from: number, to: number, hash: blocks.hash }, head: null };
  }
  const { first, last } = blocks;
  const latest = await node.ask("eth_blockNumber", [], { read: readCount });
  const resolve = async (block: number | BlockTag, field: string): Promise<number> => {
    if (block === "safe" || block === "finalized") {
      return (await findHeader(node, block, field)).number;
    }
    return block === "latest" ? latest : block === "earliest" ? 0 : block;
  };
  const from = await resolve(first, "fromBlock");
  const to = last === first ? from : await resolve(last, "toBlock");

  // One who resumes from the block after the last that they have is up to date, not mistaken.
  const isUpToDate = typeof first === "number" && typeof last !== "number" && from === to + 1;
  const beyond = (field: string, block: number): Error => {
    const problem = `(${block}) is past the node's latest block (${latest}). Wait for the node to reach it, or check that it is on the right chain.`;
    return invalidFilter(field, problem, "beyond_head");
  };
  if (typeof last === "number" && to > latest) throw beyond("toBlock", to);
  if (from > to && !isUpToDate) {
    throw from > latest ? beyond("fromBlock", from) : reversedRange(from, to);
  }
  return { span: { from, to }, head: Math.max(latest, to) };
}

/** The header of a block that is known to exist, or `undefined` from a node that serves none. */
export async function readHeader(
  node: Node,
  { from, hash }: Omit<Span, "to">,
): Promise<Header | undefined> {
  try {
    return await node.insist(async () => {
      const header = await askHeader(node, hash === undefined ? toQuantity(from) : { hash });
      if (header !== null) return header;
      throw new Doubt("node_behind", `The node has reported block ${from}, but does not serve it.`);
    });
  } catch (error) {
    if (isRpcFailure(error) && error.reason === "unsupported_method") return undefined;
    throw error;
  }
}

async function findHeader(
  node: Node,
  block: BlockTag | { readonly hash: Hex },
  field: string,
): Promise<Header> {
  // A hash often comes fresh from another node, and the next try may reach one that has it.
  for (let tries = 0; tries < 3; tries++) {
    const header = await askHeader(node, block);
    if (header !== null) return header;
  }
  const problem = "names a block that the node does not have. Check it, and the node's chain.";
  throw invalidFilter(field, problem, "unknown_block");
}

async function askHeader(
  node: Node,
  block: string | { readonly hash: Hex },
): Promise<Header | null> {
  const [method, id] =
    typeof block === "string"
      ? ["eth_getBlockByNumber", block]
      : ["eth_getBlockByHash", block.hash];
  try {
    return await node.ask(method, [id, false], {
      read: toHeader,
      retry: (failure) => diagnose(failure) !== "node_behind" && mayPass(failure),
    });
  } catch (error) {
    // Some nodes refuse where others answer null.
    if (isRpcFailure(error) && diagnose(error) === "node_behind") return null;
    throw error;
  }
}

function toHeader(block: unknown): Header | null | undefined {
  if (!isRecord(block)) return block === null ? null : undefined;
  const number = readCount(block.number);
  if (number === undefined) return undefined;
  return {
    number,
    hash: readBytes(block.hash, 32),
    logsBloom: readBytes(block.logsBloom, 256),
    transactions: Array.isArray(block.transactions) ? block.transactions : undefined,
  };
}
