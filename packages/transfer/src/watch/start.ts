import { ApiError } from "@x/descripex";
import { askChainId } from "@x/evm";
import { resolveBound } from "../fetch/resolve-range.js";
import { invalidFilter } from "../filter/filter.js";
import type { Bound } from "../filter/read-filter.js";
import { readGenesis, readHead } from "../nodes/headers.js";
import type { Node } from "../nodes/node.js";
import type { Pool } from "../pool/pool.js";
import { type ChainName, type Cursor, invalidCursor } from "./cursor.js";
import { markOf } from "./trail.js";

/** Where a watch starts: at its cursor if that is of the node's chain, or else at its first block. */
export async function findStart(
  pool: Pool,
  first: Bound,
  filter: string,
  cursor: Cursor | undefined,
): Promise<Cursor> {
  return pool.ask(
    async ({ node }) => {
      const chain = await nameChain(node);
      if (cursor !== undefined) {
        const problem = mismatch(cursor, chain);
        if (problem === undefined) return cursor;
        throw invalidCursor("other_chain", `is of another chain: ${problem}`);
      }
      const head = await readHead(node);
      const firstBlock = await resolveBound(node, first, "fromBlock", head);
      if (typeof first === "object" && first.start > Date.now() / 1000 && firstBlock > head) {
        throw invalidFilter("since", "is in the future, and has no block yet.", "beyond_head");
      }
      return { ...chain, filter, firstBlock, nextBlock: firstBlock, anchors: [] };
    },
    await pool.furthest(),
  );
}

/** A URL that now leads to another chain must not pass for a reorganisation of everything. */
export async function requireSameChain(node: Node, start: ChainName): Promise<void> {
  const problem = mismatch(start, await nameChain(node));
  if (problem === undefined) return;
  throw new ApiError("rpc_error", `${node.host} has changed to another chain: ${problem}`, {
    reason: "chain_mismatch",
  });
}

async function nameChain(node: Node): Promise<ChainName> {
  const [chainId, hash] = await Promise.all([askChainId(node), readGenesis(node)]);
  return { chainId, genesis: hash && markOf(hash) };
}

function mismatch(ours: ChainName, theirs: ChainName): string | undefined {
  if (ours.chainId !== theirs.chainId) {
    return `the watch was on chain ${ours.chainId}, and the node is on chain ${theirs.chainId}.`;
  }
  if (ours.genesis === null || theirs.genesis === null || ours.genesis === theirs.genesis) {
    return undefined;
  }
  return `the node's has the same id, ${ours.chainId}, but another block 0.`;
}
