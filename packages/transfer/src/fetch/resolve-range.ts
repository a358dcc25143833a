import { askBlock, type BlockHeader, blocksOfPeriod, findBlock, type Hex } from "@x/evm";
import { type BlockTag, invalidFilter } from "../filter/filter.js";
import { type Blocks, type Bound, reversedRange } from "../filter/read-filter.js";
import { ifAnswered } from "../logs/get-logs.js";
import type { Span } from "../logs/span.js";
import { readHead } from "../nodes/headers.js";
import type { Node } from "../nodes/node.js";
import type { Pool } from "../pool/pool.js";

/** A filter's blocks as numbers. `head` is the node's latest block, or `null` for a block by its hash. */
export interface Range {
  readonly span: Span;
  readonly head: number | null;
}

/** Turns tags and times into numbers, and refuses blocks that no node has reached. */
export async function resolveBlocks(pool: Pool, blocks: Blocks): Promise<Range> {
  return pool.ask(({ node }) => resolveOn(node, blocks), await pool.furthest());
}

async function resolveOn(node: Node, blocks: Blocks): Promise<Range> {
  if ("hash" in blocks) {
    const { number } = await findHeader(node, blocks.hash, "blockHash");
    return { span: { from: number, to: number, hash: blocks.hash }, head: null };
  }
  const { first, last } = blocks;
  const latest = await reachHead(node, first, last);

  const from = await resolveBound(node, first, "fromBlock", latest);
  const to = last === first ? from : await resolveBound(node, last, "toBlock", latest);
  const beyond = (field: string, block: number): Error => {
    const problem = `(${block}) is past the node's latest block (${latest}). Wait for the node to reach it, or check that it is on the right chain.`;
    return invalidFilter(field, problem, "beyond_head");
  };
  if (typeof last === "number" && to > latest) throw beyond("toBlock", to);

  // One who resumes from the block after the last that they have is up to date, not mistaken.
  const isUpToDate = typeof first === "number" && typeof last !== "number" && from === to + 1;
  const isPeriod = typeof first === "object" || typeof last === "object";
  if (from > to && !isUpToDate) {
    if (typeof first !== "object" && from > latest) throw beyond("fromBlock", from);
    if (!isPeriod) throw reversedRange(from, to);
  }
  return { span: { from, to: Math.max(to, from - 1) }, head: Math.max(latest, to) };
}

// The caller may have heard of a block from a back end that is ahead of the one that answers us.
async function reachHead(node: Node, first: Bound, last: Bound): Promise<number> {
  const named = typeof last === "number" ? last : typeof first === "number" ? first : 0;
  // One who polls from the next block gets a second look, but is not kept waiting.
  const head = await readHead(node, typeof last === "number" ? named : named - 1);
  return head < named && (await ifAnswered(askBlock(node, named))) ? named : head;
}

/** The number of the block at one end of a range. */
export async function resolveBound(
  node: Node,
  bound: Bound,
  end: "fromBlock" | "toBlock",
  latest: number,
): Promise<number> {
  if (typeof bound === "object") {
    const period = end === "fromBlock" ? { since: bound } : { until: bound };
    return (await blocksOfPeriod(node, period))[end];
  }
  if (bound === "safe" || bound === "finalized") return (await findHeader(node, bound, end)).number;
  return bound === "latest" ? latest : bound === "earliest" ? 0 : bound;
}

async function findHeader(node: Node, block: BlockTag | Hex, field: string): Promise<BlockHeader> {
  const header = await findBlock(node, block);
  if (header !== null) return header;
  const problem = "names a block that the node does not have. Check it, and the node's chain.";
  throw invalidFilter(field, problem, "unknown_block");
}
