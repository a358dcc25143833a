import type { Hex } from "@x/evm";
import type { TransferFilter } from "../filter/filter.js";
import { planQueries } from "../filter/plan-queries.js";
import type { Query } from "../filter/query.js";
import { type Blocks, type Choice, readFilter, readQuery } from "../filter/read-filter.js";
import type { ChainLog as CheckedLog } from "../logs/chain-logs.js";
import { openPool, type PoolOptions } from "../pool/open-pool.js";
import type { FetchOptions } from "./options.js";
import { readRange } from "./read-range.js";
import { resolveBlocks } from "./resolve-range.js";

/** What one filter of `eth_getLogs` selects. A list may have any length, but may not be empty. */
export interface LogQuery {
  readonly address?: readonly string[] | undefined;
  readonly topics: readonly (readonly string[] | null)[];
}

/** A log of any event, checked, with all its hex in lower case. `parseLogs` takes it. */
export interface ChainLog {
  readonly address: Hex;
  readonly topics: readonly Hex[];
  readonly data: Hex;
  readonly blockNumber: number;
  readonly transactionIndex: number;
  readonly logIndex: number;
  readonly blockHash: Hex | null;
  readonly transactionHash: Hex | null;
  readonly blockTimestamp: number | null;
  readonly removed: boolean;
}

/** Every log of some blocks, in chain order. */
export interface LogChunk {
  fromBlock: number;
  toBlock: number;
  logs: ChainLog[];
}

/** The keys of a filter that name its blocks. */
export type LogRange = Pick<
  TransferFilter,
  "fromBlock" | "toBlock" | "blockHash" | "since" | "until"
>;

/** Which nodes to ask, and how. Other keys are ignored. */
export interface StreamOptions extends PoolOptions, Pick<FetchOptions, "onProgress"> {
  /** The chunks come from the last block downwards, and `nextBlock` and `resumeFrom` fall with them. */
  readonly newestFirst?: boolean | undefined;
}

/** Every log that any query selects, once, with the checks and the retries of `streamTransfers`. */
export function streamLogs(
  queries: readonly LogQuery[],
  range: LogRange,
  options: StreamOptions,
): AsyncGenerator<LogChunk, void> {
  const blocks = blocksOf(range);
  return readRange(
    {
      nodes: openPool(queries.map(readQuery), options),
      blocks,
      decode: ({ from, to }, logs) => ({ from, to, items: logs.map(flatten), skips: [] }),
      toChunk: ({ from, to, items }) => ({ fromBlock: from, toBlock: to, logs: items }),
      keeps: "chunks",
      newestFirst: options.newestFirst,
    },
    { onProgress: options.onProgress },
  );
}

/** A range as numbers, with the checks of a fetch. Where it has no block, `fromBlock` is `toBlock + 1`. */
export async function resolveRange(
  range: LogRange,
  options: PoolOptions,
): Promise<{ fromBlock: number; toBlock: number }> {
  const blocks = blocksOf(range);
  const { pool, start } = openPool([], options);
  const stop = start();
  try {
    const { span } = await resolveBlocks(pool, blocks);
    return { fromBlock: span.from, toBlock: span.to };
  } finally {
    stop();
  }
}

/** The queries that select the logs of a filter's transfers. They cannot tell ERC-20 from ERC-721. */
export function transferQueries(filter: TransferFilter): LogQuery[] {
  const toList = (choice: Choice): Hex[] | null => choice && [...choice];
  return planQueries(readFilter(filter)).map(({ address, topics }: Query) => ({
    address: toList(address) ?? undefined,
    topics: topics.map(toList),
  }));
}

function blocksOf({ fromBlock, toBlock, blockHash, since, until }: LogRange): Blocks {
  return readFilter({ fromBlock, toBlock, blockHash, since, until }).blocks;
}

function flatten({ log, blockNumber, transactionIndex, logIndex }: CheckedLog): ChainLog {
  const { address, topics, data, blockHash, transactionHash, blockTimestamp, removed } = log;
  return {
    address,
    topics,
    data,
    blockNumber,
    transactionIndex,
    logIndex,
    blockHash,
    transactionHash,
    blockTimestamp,
    removed,
  };
}
