import type { Filter } from "../filter/read-filter.js";
import type { ChainLog } from "../logs/chain-logs.js";
import type { Span } from "../logs/span.js";
import { collectTransfers, type ParseOptions } from "../parse/collect-transfers.js";
import { ETHER_SOURCE } from "../parse/ether.js";
import type { Transfer } from "../transfer.js";

type Skip = Parameters<NonNullable<ParseOptions["onSkip"]>>;

/** All that some blocks hold. It waits decoded: transfers take a third of the memory of logs. */
export interface Window<Item> extends Span {
  readonly items: Item[];
  /** Kept back, so that the caller hears of each once and in order, however often it was read. */
  readonly skips: readonly Skip[];
}

/** Decodes the logs of a span. */
export type Decode<Item> = (span: Span, logs: readonly ChainLog[]) => Window<Item>;

/** Whether the logs that payments of ether emit count as transfers. */
export function keepsEther({ address }: Filter, { ether }: ParseOptions): boolean {
  return ether === true || address?.has(ETHER_SOURCE) === true;
}

/** The {@link Decode} for the transfers of a filter. */
export function decodeTransfers(filter: Filter, options: ParseOptions): Decode<Transfer> {
  const ether = keepsEther(filter, options);
  const isHeard = options.strict || options.onSkip;
  return ({ from, to }, logs) => {
    const all: Transfer[] = [];
    const skips: Skip[] = [];
    const keep = { ether, onSkip: isHeard ? (...skip: Skip) => skips.push(skip) : undefined };
    for (const { log, original } of logs) collectTransfers(all, log, original, keep);
    // ERC-20 and ERC-721 share a topic, so the node cannot tell them apart.
    const items = all.filter(({ tokenStandard }) => filter.standards.includes(tokenStandard));
    return { from, to, items, skips };
  };
}

/** Tells the caller of a window's skipped logs or, with `strict`, throws for the first. */
export function reportSkips({ skips }: Window<unknown>, options: ParseOptions): void {
  for (const [error, log] of skips) {
    if (options.strict) throw error;
    options.onSkip?.(error, log);
  }
}
