import { ApiError, api, toResult } from "@x/descripex";
import { didYouMean } from "@x/descripex/toolkit";
import type { Address } from "@x/evm";
import { openTokens, type Tokens } from "@x/token/toolkit";
import { describeAmount, lookUp, warningsOf } from "../describe.js";
import { FILTER_FIELDS, type WalletFilter } from "../filter/filter.js";
import { readSelection } from "../filter/read-filter.js";
import { kindsFollowed } from "../filter/selection.js";
import { COIN, type Entry, type Warning } from "../movement.js";
import { LIST_FIELDS, type ListOptions, readOptions, SEARCH_ERRORS } from "../options.js";
import { Ledger } from "../scan/ledger.js";
import { overPeriod } from "../scan/range.js";
import { datesOf } from "../scan/times.js";
import { type SumAmount, sumAmount } from "./sum-amount.js";
import { type Sum, Sums } from "./sums.js";

const UNKNOWN_KEY = "unknown";

/** What to add up by, besides the token. */
export type Grouping = "token" | "from" | "to" | "day";

/** The sum of one token's movements under one key. */
export interface Total extends SumAmount {
  /** The sender, the recipient, the UTC date, or the token: its address, or the coin's word. `unknown` where only something is missing. */
  key: string;
  /** How many movements were added. */
  count: number;
  warnings: Warning[];
}

/** The sums of the movements that a filter selects. */
export interface Totals {
  /** The coin, named tokens, then the rest. Within a token, the largest first. */
  rows: Total[];
  /** Whether `limit` cut rows off. It never changes a row's sum. */
  more: boolean;
  /** Only where movements may be missing, and whole rows with them. */
  incomplete?: true;
  /** What this node could not tell. */
  notes: string[];
}

const GROUPINGS: readonly Grouping[] = ["token", "from", "to", "day"];

export const totals = /* @__PURE__ */ api(
  "Add up payments of ether and tokens: how much in total was sent, spent or received in a period, and who was sent or paid the most. Sums by token, sender, recipient or day, with the largest first.",
  {
    params: {
      filter: {
        description:
          "Which movements. Use from for what was sent, to for what was received; account adds both",
        fields: FILTER_FIELDS,
      },
      by: {
        description: "A row for each token, or within it for each sender, recipient or UTC day",
      },
      options: { description: "How many rows, and which node to ask", fields: LIST_FIELDS },
    },
    returns: {
      type: "Totals",
      description:
        "{ rows, more, notes }; a row is an amount with key and count, and with incomplete: true if it may lack something. Fees are not counted: statement has them",
    },
    errors: SEARCH_ERRORS,
    composesWith: ["history", "statement"],
    effect: "read",
  },
  async (filter: WalletFilter, by: Grouping, options: ListOptions): Promise<Totals> => {
    if (!GROUPINGS.includes(by)) {
      const message = `by must be one of ${GROUPINGS.join(", ")}.${didYouMean(by, GROUPINGS)}`;
      throw new ApiError("invalid_option", message, { details: { option: "by" } });
    }
    const checked = readOptions(options, LIST_FIELDS);
    const tokens = await openTokens(checked);
    const selection = await readSelection(filter, tokens);
    return overPeriod(tokens.transport, filter, checked, async (range) => {
      const ledger = new Ledger(tokens, { selection, range }, checked);
      const sums = new Sums();
      for await (const entries of ledger.read()) {
        const keyOf = await keysFor(entries, by, tokens);
        for (const entry of entries) sums.add(entry, keyOf(entry));
      }
      const lacks = (token: Address | null): boolean =>
        kindsFollowed(selection).some((kind) => ledger.gapsOf(token).has(kind));
      // No row for the coin would read as a total of zero.
      if (lacks(null) && !sums.has(COIN)) {
        sums.open(COIN, by === "token" ? tokens.names.coin : UNKNOWN_KEY);
      }
      const largest = sums.largest(checked.limit, tokens.names);
      await lookUp(
        tokens,
        largest.map(({ asset }) => asset),
      );
      return {
        rows: largest.map((sum) => toTotal(sum, by, tokens, lacks(sum.asset.token))),
        more: sums.size > checked.limit,
        ...((lacks(null) || ledger.hasSkippedLogs) && { incomplete: true }),
        notes: ledger.notes(),
      };
    });
  },
);

export const tryTotals = /* @__PURE__ */ toResult(totals);

async function keysFor(
  entries: readonly Entry[],
  by: Grouping,
  { transport, names }: Tokens,
): Promise<(entry: Entry) => string> {
  if (by === "token") return ({ token }) => token ?? names.coin;
  if (by !== "day") return (entry) => entry[by];
  const dates = await datesOf(transport, entries);
  return ({ blockNumber }) => dates.get(blockNumber) as string;
}

function toTotal(
  { asset, key, amount, count }: Sum,
  by: Grouping,
  tokens: Tokens,
  isIncomplete: boolean,
): Total {
  const total = sumAmount(describeAmount(tokens, asset, amount), isIncomplete);
  const parties = (by === "from" || by === "to") && key !== UNKNOWN_KEY ? [key as Address] : [];
  return { ...total, key, count, warnings: warningsOf(tokens, total, parties) };
}
