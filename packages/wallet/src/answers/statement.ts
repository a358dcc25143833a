import { api, isApiError, toResult } from "@x/descripex";
import { invalidOption } from "@x/descripex/toolkit";
import { type Address, chainRules } from "@x/evm";
import { openTokens, type Tokens, type Asset as Wanted } from "@x/token/toolkit";
import { lookUp, toMovements } from "../describe.js";
import type { Span } from "../ether/span.js";
import { PERIOD_FIELDS, type Period } from "../filter/filter.js";
import { readPeriod } from "../filter/read-filter.js";
import { EVERYTHING, type Selection } from "../filter/selection.js";
import { type Asset, COIN, type Entry, type EntryKind, type MinedMovement } from "../movement.js";
import {
  type Checked,
  readOptions,
  SCAN_FIELDS,
  type ScanOptions,
  SEARCH_ERRORS,
} from "../options.js";
import { Ledger } from "../scan/ledger.js";
import { overPeriod } from "../scan/range.js";
import { withTimes } from "../scan/times.js";
import { Books, kindsOf, type StatementRow } from "./books.js";
import { erc20sAmong, loggedAssets, readTokensOption } from "./find-assets.js";

/** What to put in a statement, and which node to ask. */
export interface StatementOptions extends ScanOptions {
  readonly tokens?: readonly string[] | undefined;
  readonly entries?: boolean | undefined;
}

/** A line behind a statement's sums. A fee's `to` is the zero address. */
export interface StatementEntry extends MinedMovement {
  kind: EntryKind;
}

/** An account's money over a period, checked against the chain's balances. */
export interface Statement {
  account: Address;
  /** One more than `toBlock` for a period that has no block. */
  fromBlock: number;
  toBlock: number;
  /** The coin, named tokens, then the rest. */
  rows: StatementRow[];
  /** With the option `entries`: oldest first. */
  entries?: StatementEntry[];
  /** What this node could not tell. */
  notes: string[];
}

const FIELDS = /* @__PURE__ */ Object.assign({}, SCAN_FIELDS, {
  tokens: {
    description:
      'Only these ERC-20s, or "ETH"; this spares the search of earlier blocks for tokens',
    optional: true,
  },
  entries: { description: "Also give each payment and fee behind the sums", default: false },
} as const);

export const statement = /* @__PURE__ */ api(
  "Make an account's statement for a period, for accounting or to reconcile its books: opening balance, received, sent, gas fees paid, closing balance and what is unexplained, for ether and each ERC-20.",
  {
    params: {
      account: { description: "A name or an address" },
      period: {
        description: "By time or by block; the whole chain if left out",
        default: {},
        fields: PERIOD_FIELDS,
      },
      options: { description: "Which tokens, and which node to ask", fields: FIELDS },
    },
    returns: {
      type: "Statement",
      description:
        "{ rows, notes }. unexplained is zero when the history adds up to the chain's balances, and null where they could not be asked. A sum that may lack something has incomplete: true",
    },
    errors: SEARCH_ERRORS,
    composesWith: ["history", "totals"],
    effect: "read",
  },
  async (account: string, period: Period = {}, options: StatementOptions): Promise<Statement> => {
    const checked = readOptions(options, FIELDS);
    const asked = readPeriod(period);
    const tokens = await openTokens(checked);
    const holder = tokens.names.addressOf(account, "account");
    const only = await fungible(await readTokensOption(checked.tokens, tokens), tokens);
    return overPeriod(tokens.transport, asked, checked, (range) =>
      drawUp(new Books(tokens, holder), range, only, checked),
    );
  },
);

export const tryStatement = /* @__PURE__ */ toResult(statement);

async function fungible(wanted: Wanted[] | null, tokens: Tokens): Promise<Asset[] | null> {
  if (wanted === null) return null;
  const facts = await lookUp(tokens, wanted);
  return wanted.map(({ token, tokenId }) => {
    if (token === null) return COIN;
    const standard = facts.get(token)?.standard ?? "erc20";
    if (standard === "erc20" && tokenId === null) return { token, standard, tokenId };
    throw invalidOption(
      "tokens",
      "must be a list of ERC-20s and the coin: a statement has no NFTs.",
    );
  });
}

async function drawUp(
  books: Books,
  range: Span,
  only: readonly Asset[] | null,
  options: Checked<StatementOptions>,
): Promise<Statement> {
  const { tokens, account } = books;
  const selection: Selection = {
    ...EVERYTHING,
    account: new Set([account]),
    assets: only,
    standard: "erc20",
  };
  const { hasCoin } = chainRules(tokens.chainId);
  for (const asset of only ?? (hasCoin ? [COIN] : [])) books.open(asset, true);
  const ledger = new Ledger(tokens, { selection, range, wantsFees: true }, options);
  const kept: Entry[] = [];
  for await (const entries of ledger.read()) {
    for (const entry of entries) {
      books.add(entry);
      if (options.entries) kept.push(entry);
    }
  }
  const searchNotes = only === null ? await openResting(books, range, options) : [];
  const { rows, notes } = await books.close(range, (token) => ledger.gapsOf(token));
  return {
    account,
    fromBlock: range.from,
    toBlock: range.to,
    rows,
    ...(options.entries && { entries: await toEntries(books, kept.reverse()) }),
    notes: [...notes, ...ledger.notes(), ...searchNotes],
  };
}

// A token with no log in the period may still be held, and may have changed: that is the point of the check.
async function openResting(
  books: Books,
  { from }: Span,
  options: Checked<StatementOptions>,
): Promise<string[]> {
  const { tokens, account } = books;
  for (const asset of await erc20sAmong(tokens.names.addresses, tokens)) books.open(asset, false);
  if (from === 0) return [];
  try {
    const earlier = { account, range: { from: 0, to: from - 1 }, standard: "erc20" } as const;
    const { assets } = await loggedAssets(tokens, earlier, options);
    for (const asset of assets) books.open(asset, false);
    return [];
  } catch (error) {
    if (!isApiError(error) || error.reason !== "no_history") throw error;
    return [
      "This node has dropped older logs, so a token that has no name and did not move in the period is left out.",
    ];
  }
}

async function toEntries(
  { tokens, account }: Books,
  entries: readonly Entry[],
): Promise<StatementEntry[]> {
  const movements = await toMovements(tokens, await withTimes(tokens.transport, entries));
  return movements.flatMap((movement, index) =>
    kindsOf(entries[index] as Entry, account).map((kind) => ({ ...movement, kind })),
  );
}
