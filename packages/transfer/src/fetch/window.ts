import { collectTransfers, type ParseOptions } from "../parse/collect-transfers.js";
import type { TokenStandard, Transfer } from "../transfer.js";
import type { Span } from "./blocks.js";
import type { ChainLog } from "./chain-logs.js";

type Skip = Parameters<NonNullable<ParseOptions["onSkip"]>>;

/** All that some blocks hold. It waits as transfers, which take a third of the memory of logs. */
export interface Window extends Span {
  readonly logCount: number;
  readonly transfers: Transfer[];
  /** Kept back, so that the caller hears of each once and in order, however often it was read. */
  readonly skips: readonly Skip[];
}

/** Decodes the logs of a span. */
export type Decode = (span: Span, logs: readonly ChainLog[]) => Window;

/** The {@link Decode} for a fetch with these standards and options. */
export function createDecode(standards: readonly TokenStandard[], options: ParseOptions): Decode {
  return ({ from, to }, logs) => {
    const all: Transfer[] = [];
    const skips: Skip[] = [];
    const keep =
      options.strict || options.onSkip ? { onSkip: (...skip: Skip) => skips.push(skip) } : {};
    for (const { log, original } of logs) collectTransfers(all, log, original, keep);
    // ERC-20 and ERC-721 share a topic, so the node cannot tell them apart.
    const transfers = all.filter(({ tokenStandard }) => standards.includes(tokenStandard));
    return { from, to, logCount: logs.length, transfers, skips };
  };
}
