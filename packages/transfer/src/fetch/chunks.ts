import { checkOptions } from "../check-options.js";
import type { TransferFilter } from "../filter/filter.js";
import { planQueries } from "../filter/plan-queries.js";
import { readFilter } from "../filter/read-filter.js";
import { openPool } from "../pool/open-pool.js";
import type { Transfer } from "../transfer.js";
import { FETCH_FIELDS, type FetchOptions } from "./options.js";
import { readRange } from "./read-range.js";
import { decodeTransfers } from "./window.js";

/** Every transfer of some blocks, in chain order. The next chunk starts at `toBlock + 1`. */
export interface TransferChunk {
  fromBlock: number;
  toBlock: number;
  transfers: Transfer[];
}

/**
 * Checks the arguments now, and gives chunks that are fetched as they are taken. `keeps` says what
 * the caller still has after a failure, and so where they must resume.
 */
export function openChunks(
  givenFilter: TransferFilter,
  givenOptions: FetchOptions,
  keeps: "chunks" | "nothing",
): AsyncGenerator<TransferChunk, void> {
  const filter = readFilter(givenFilter);
  const options = { ...checkOptions(givenOptions, FETCH_FIELDS) };
  return readRange(
    {
      nodes: openPool(planQueries(filter), options),
      blocks: filter.blocks,
      decode: decodeTransfers(filter, options),
      toChunk: ({ from, to, items }) => ({ fromBlock: from, toBlock: to, transfers: items }),
      keeps,
    },
    options,
  );
}
