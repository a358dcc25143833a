import { ApiError, isApiError } from "@x/descripex";
import type { Blocks } from "../filter/read-filter.js";
import { Doubt } from "../nodes/doubt.js";
import type { IdlePool } from "../pool/open-pool.js";
import type { FetchOptions } from "./options.js";
import { readWindows } from "./read-windows.js";
import { resolveBlocks } from "./resolve-range.js";
import { type Decode, reportSkips, type Window } from "./window.js";

/** What to read, and how to hand it over. */
export interface RangeTask<Item, Chunk> {
  readonly nodes: IdlePool;
  readonly blocks: Blocks;
  readonly decode: Decode<Item>;
  toChunk(window: Window<Item>): Chunk;
  /** What the caller still has after a failure, and so where they must resume. */
  readonly keeps: "chunks" | "nothing";
  readonly newestFirst?: boolean | undefined;
}

/** The chunks of a range, which are fetched as they are taken. */
export async function* readRange<Item, Chunk>(
  { nodes, blocks, decode, toChunk, keeps, newestFirst = false }: RangeTask<Item, Chunk>,
  options: FetchOptions,
): AsyncGenerator<Chunk, void> {
  const { pool, signal } = nodes;
  const stop = nodes.start();
  const start = "hash" in blocks ? undefined : newestFirst ? blocks.last : blocks.first;
  let resumeFrom = typeof start === "number" ? start : undefined;
  try {
    const range = await resolveBlocks(pool, blocks);
    const { from: fromBlock, to: toBlock } = range.span;
    let nextBlock = newestFirst ? toBlock : fromBlock;
    let transferCount = 0;
    if (range.head !== null) resumeFrom = nextBlock;
    options.onProgress?.({ fromBlock, toBlock, nextBlock, transferCount });

    for await (const window of readWindows(pool, decode, range, newestFirst)) {
      if (signal.aborted) throw new ApiError("aborted", "The fetch was aborted.");
      reportSkips(window, options);
      transferCount += window.items.length;
      yield toChunk(window);
      nextBlock = newestFirst ? window.from - 1 : window.to + 1;
      if (keeps === "chunks") resumeFrom = nextBlock;
      options.onProgress?.({ fromBlock, toBlock, nextBlock, transferCount });
    }
  } catch (error) {
    throw withResume(error instanceof Doubt ? error.toError() : error, resumeFrom, keeps);
  } finally {
    stop();
  }
}

function withResume(
  error: unknown,
  resumeFrom: number | undefined,
  keeps: "chunks" | "nothing",
): unknown {
  if (!isApiError(error) || error.code === "invalid_filter" || resumeFrom === undefined)
    return error;
  const advice =
    keeps === "chunks"
      ? ` Resume from block ${resumeFrom}.`
      : ` Nothing was returned, so resume from block ${resumeFrom}; streamTransfers keeps what it has got.`;
  // That error has advice of its own, which this would contradict.
  const message = error.message + ("lowestBlock" in error ? "" : advice);
  return new ApiError(error.code, message, {
    reason: error.reason,
    details: { ...error.details, resumeFrom },
  });
}
