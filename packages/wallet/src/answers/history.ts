import { api, toResult } from "@x/descripex";
import { openTokens } from "@x/token/toolkit";
import { toMovements } from "../describe.js";
import { FILTER_FIELDS, type WalletFilter } from "../filter/filter.js";
import { readSelection } from "../filter/read-filter.js";
import type { Entry, MinedMovement } from "../movement.js";
import { LIST_FIELDS, type ListOptions, readOptions, SEARCH_ERRORS } from "../options.js";
import { Ledger } from "../scan/ledger.js";
import { overPeriod } from "../scan/range.js";
import { withTimes } from "../scan/times.js";

/** The newest movements that a filter selects. */
export interface History {
  /** Newest first. */
  movements: MinedMovement[];
  /** Whether there are older ones. */
  more: boolean;
  /** What this node could not tell. */
  notes: string[];
}

export const history = /* @__PURE__ */ api(
  "List an account's latest payments and transactions, newest first: the ether, tokens and NFTs that it sent or received, who paid whom, how much and when.",
  {
    params: {
      filter: { description: "Whose movements, of what, and when", fields: FILTER_FIELDS },
      options: { description: "How many, and which node to ask", fields: LIST_FIELDS },
    },
    returns: {
      type: "History",
      description:
        "{ movements, more, notes }. Fees are not movements. notes names whatever this node could not show",
    },
    errors: SEARCH_ERRORS,
    composesWith: ["totals", "explain"],
    effect: "read",
  },
  async (filter: WalletFilter, options: ListOptions): Promise<History> => {
    const checked = readOptions(options, LIST_FIELDS);
    const tokens = await openTokens(checked);
    const selection = await readSelection(filter, tokens);
    return overPeriod(tokens.transport, filter, checked, async (range) => {
      const ledger = new Ledger(tokens, { selection, range }, checked);
      const found: Entry[] = [];
      for await (const entries of ledger.read()) {
        for (const entry of entries) found.push(entry);
        if (found.length > checked.limit) break;
      }
      const newest = await withTimes(tokens.transport, found.slice(0, checked.limit));
      return {
        movements: await toMovements(tokens, newest),
        more: found.length > checked.limit,
        notes: ledger.notes(),
      };
    });
  },
);

export const tryHistory = /* @__PURE__ */ toResult(history);
