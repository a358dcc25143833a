import { foldName } from "@x/onchain/token/toolkit";
import type { Exclusion, Period, ScanOptions, WalletFilter } from "@x/onchain/wallet";
import type { FilterFlags, PeriodFlags } from "../options/question.js";
import { commaList } from "../options/values.js";
import { type Asker, onProgress } from "./ask.js";

/** The values of a repeated option. A comma separates two, unless it is part of a name. */
export function listed({ options }: Asker, typed: readonly string[] = []): string[] | undefined {
  const names = new Set(Object.keys(options.names ?? {}).map(foldName));
  const values = typed.flatMap((text) => (names.has(foldName(text)) ? text : commaList(text)));
  return values.length === 0 ? undefined : values;
}

/** The period that the flags give. */
export function periodOf({ since, until, fromBlock, toBlock }: PeriodFlags): Period {
  return { since, until, fromBlock, toBlock };
}

/** The filter that the flags give. `account` is the command's argument. */
export function filterOf(asker: Asker, flags: FilterFlags, account?: string): WalletFilter {
  return {
    account: listed(asker, [...(account === undefined ? [] : [account]), ...(flags.account ?? [])]),
    from: listed(asker, flags.from),
    to: listed(asker, flags.to),
    token: listed(asker, flags.token),
    // The library refuses any other word.
    exclude: flags.exclude as readonly Exclusion[] | undefined,
    ...periodOf(flags),
  };
}

/** The options of a search. */
export function searchOptions(
  { options }: Asker,
  { maxBlocks, concurrency }: PeriodFlags,
): ScanOptions {
  return { ...options, maxBlocks, concurrency, onProgress };
}
