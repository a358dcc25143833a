import { ApiError, isApiError } from "@x/descripex";
import { onAbort } from "@x/evm";
import type { TransferFilter } from "../filter/filter.js";
import { planQueries } from "../filter/plan-queries.js";
import { type Filter, readFilter } from "../filter/read-filter.js";
import { collectTransfers } from "../parse/collect-transfers.js";
import type { Transfer } from "../transfer.js";
import { resolveBlocks, type Span } from "./blocks.js";
import { LogReader } from "./log-reader.js";
import { Node } from "./node.js";
import { type FetchOptions, readOptions } from "./options.js";
import { Pace } from "./pace.js";
import { scan, type Window } from "./scan.js";
import { readTip, TIP_DEPTH, type Tip } from "./tip.js";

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
    for await (const { from, to, logs } of readWindows(reader, span, head)) {
      if (signal?.aborted) throw new ApiError("aborted", "The fetch was aborted.");
      const all: Transfer[] = [];
      for (const { log, original } of logs) collectTransfers(all, log, original, options);
      // ERC-20 and ERC-721 share a topic, so the node cannot tell them apart.
      const transfers = all.filter(({ tokenStandard }) => filter.standards.includes(tokenStandard));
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

async function* readWindows(
  reader: LogReader,
  span: Span,
  head: number | null,
): AsyncGenerator<Window, void> {
  const pace = new Pace();
  if (head === null || span.to <= head - TIP_DEPTH || span.from > span.to) {
    return yield* scan(reader, pace, span);
  }
  const from = Math.max(span.from, head - TIP_DEPTH + 1);
  let tip: Promise<Tip> | undefined;
  const startTip = (): Promise<Tip> => (tip ??= readTip(reader, pace, { ...span, from }, head));
  yield* scan(reader, pace, { ...span, to: from - 1 }, startTip);
  const { windows, failure } = await startTip();
  yield* windows;
  if (failure !== undefined) throw failure.error;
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
