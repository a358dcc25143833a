import { ApiError, isApiError } from "@x/descripex";
import { onAbort } from "@x/evm";
import type { TransferFilter } from "../filter/filter.js";
import { planQueries } from "../filter/plan-queries.js";
import { type Filter, readFilter } from "../filter/read-filter.js";
import type { Transfer } from "../transfer.js";
import { resolveBlocks } from "./blocks.js";
import { LogReader } from "./log-reader.js";
import { Node } from "./node.js";
import { type FetchOptions, readOptions } from "./options.js";
import { readWindows } from "./read-windows.js";
import { createDecode } from "./window.js";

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
  filter: TransferFilter,
  options: FetchOptions,
  keeps: "chunks" | "nothing",
): AsyncGenerator<TransferChunk, void> {
  const checkedFilter = readFilter(filter);
  const checkedOptions = readOptions(options);
  return readChunks(new Node(checkedOptions), checkedFilter, checkedOptions, keeps);
}

async function* readChunks(
  node: Node,
  filter: Filter,
  options: FetchOptions,
  keeps: "chunks" | "nothing",
): AsyncGenerator<TransferChunk, void> {
  const { signal, onProgress } = options;
  const release = onAbort(signal, () => node.stop());
  const { blocks } = filter;
  let resumeFrom = "first" in blocks && typeof blocks.first === "number" ? blocks.first : undefined;
  try {
    const { span, head } = await resolveBlocks(node, blocks);
    if (head !== null) resumeFrom = span.from;
    const range = { fromBlock: span.from, toBlock: span.to };
    let transferCount = 0;
    onProgress?.({ ...range, nextBlock: span.from, transferCount });

    const reader = new LogReader(node, planQueries(filter));
    const decode = createDecode(filter.standards, options);
    for await (const { from, to, transfers, skips } of readWindows(reader, decode, span, head)) {
      if (signal?.aborted) throw new ApiError("aborted", "The fetch was aborted.");
      for (const [error, log] of skips) {
        if (options.strict) throw error;
        options.onSkip?.(error, log);
      }
      transferCount += transfers.length;
      yield { fromBlock: from, toBlock: to, transfers };
      if (keeps === "chunks") resumeFrom = to + 1;
      onProgress?.({ ...range, nextBlock: to + 1, transferCount });
    }
  } catch (error) {
    throw withResume(error, resumeFrom, keeps);
  } finally {
    release();
    node.stop();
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
      ? `Resume from block ${resumeFrom}.`
      : `Nothing was returned, so resume from block ${resumeFrom}; streamTransfers keeps what it has got.`;
  return new ApiError(error.code, `${error.message} ${advice}`, {
    reason: error.reason,
    details: { ...error.details, resumeFrom },
  });
}
