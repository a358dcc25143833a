import {
  type BlockId,
  createTransport,
  findBlock,
  type Hex,
  readTime,
  requireBlock,
  type Transport,
} from "@x/evm";
import { ApiError, isApiError } from "@x/onchain/descripex";
import { type LogRange, resolveRange } from "@x/onchain/transfer/toolkit";
import { usageError } from "../../failure.js";
import type { Job } from "./request.js";

/** A block. Its hash also stands for every block before it. */
export interface Block {
  readonly number: number;
  readonly hash: Hex;
}

/** The blocks of a fetch, with its tags resolved. */
export interface Range {
  readonly firstBlock: number;
  readonly lastBlock: Block;
}

/** A block by number, tag or hash, or `null` if the node has none. */
export async function lookUp(node: Transport, name: BlockId): Promise<Block | null> {
  const header = await findBlock(node, name);
  return header && { number: header.number, hash: header.hash };
}

/** Resolve a request's tags and times, once, so that a resumed run ends where the first would have. */
export async function askRange(job: Job): Promise<Range> {
  const { fromBlock, toBlock, blockHash, since, until } = job.request;
  const start =
    since !== null ? { since } : until !== null && fromBlock === "latest" ? {} : { fromBlock };
  const end = until !== null ? { until } : { toBlock };
  let range = await resolve(blockHash === null ? { ...start, ...end } : { blockHash }, job);
  if (typeof fromBlock === "number" && until === null && range.toBlock < fromBlock) {
    // To the library, one who starts just past the end is up to date. Here the block is waited for.
    if (toBlock !== "latest") throw startsTooLate(fromBlock, range.toBlock);
    range = await resolve({ fromBlock, toBlock: fromBlock }, job).catch((error: unknown) => {
      const isBeyond = isApiError(error) && error.reason === "beyond_head";
      throw isBeyond ? startsTooLate(fromBlock, range.toBlock) : error;
    });
  }
  const last = range.toBlock - (job.confirmations - 1);
  const isOneBlock = "fromBlock" in start && fromBlock === "latest";
  const { number, hash } = await requireBlock(
    createTransport(job.node),
    blockHash ?? Math.max(0, last),
  );
  // Where no block is in the range, it starts after its end: --follow may take it over from there.
  const firstBlock = Math.max(isOneBlock ? last : range.fromBlock, last < 0 ? 1 : 0);
  return { firstBlock, lastBlock: { number, hash } };
}

/** The block at which `--follow` starts. It need not have been mined yet. */
export async function askFirstBlock(job: Job): Promise<number> {
  const { fromBlock, since } = job.request;
  if (since === null && typeof fromBlock === "number") return fromBlock;
  const range = await resolve(since === null ? { fromBlock } : { since }, job);
  const isFuture = since !== null && readTime(since, usageError).start > Date.now() / 1000;
  if (!isFuture || range.fromBlock <= range.toBlock) return range.fromBlock;
  throw usageError("--since is in the future, so --follow has no block to start at.");
}

async function resolve(range: LogRange, { node }: Job): ReturnType<typeof resolveRange> {
  try {
    return await resolveRange(range, node);
  } catch (error) {
    if (!isApiError(error) || error.code !== "invalid_filter") throw error;
    const message = error.message.replace(
      /(?:filter\.)?\b(from|to|block)(Block|Hash)\b/g,
      (_, first: string, second: string) => `--${first}-${second.toLowerCase()}`,
    );
    throw new ApiError(error.code, message, { reason: error.reason });
  }
}

function startsTooLate(fromBlock: number, lastBlock: number): ApiError {
  return new ApiError(
    "invalid_filter",
    `--from-block is ${fromBlock}, which is after the last block, ${lastBlock}. Give an earlier one.`,
  );
}
