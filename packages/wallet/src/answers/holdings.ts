import { ApiError, api, toResult } from "@x/descripex";
import type { Address } from "@x/evm";
import type { BlockInput } from "@x/token";
import {
  notAToken,
  openTokens,
  pinState,
  type Tokens,
  type Asset as Wanted,
} from "@x/token/toolkit";
import { lookUp } from "../describe.js";
import type { Span } from "../ether/span.js";
import type { Period } from "../filter/filter.js";
import { standsForCoin } from "../logs/coin-tokens.js";
import { type Asset, COIN } from "../movement.js";
import {
  type Checked,
  readOptions,
  SEARCH_ERRORS,
  SEARCH_FIELDS,
  type WalletOptions,
} from "../options.js";
import { overPeriod } from "../scan/range.js";
import { askHeld, type Holding } from "./ask-held.js";
import { distinct, loggedAssets, readTokensOption, wordsForTokens } from "./find-assets.js";

/** Where and when to look for what an account holds. */
export interface HoldingsOptions extends WalletOptions, Pick<Period, "fromBlock"> {
  readonly block?: BlockInput | undefined;
  readonly tokens?: readonly string[] | undefined;
}

const FIELDS = /* @__PURE__ */ Object.assign({}, SEARCH_FIELDS, {
  block: { description: "When: a block's number, a tag, or an ISO time", default: "latest" },
  tokens: {
    description: 'Only these, by name or address, or "ETH"; this spares the search of the logs',
    optional: true,
  },
  fromBlock: { description: "The first block whose logs are searched for tokens", default: 0 },
} as const);

const HEAD_TAGS: readonly unknown[] = [undefined, "latest", "safe", "finalized"];

const ERRORS = /* @__PURE__ */ Object.assign({}, SEARCH_ERRORS, {
  call_failed: "Nothing was found, but a token would not tell its balance",
} as const);

export const holdings = /* @__PURE__ */ api(
  "List everything that an account holds or owns: its portfolio of ether, ERC-20 tokens and NFTs, with all their balances, now or at a date.",
  {
    params: {
      account: { description: "A name or an address" },
      options: { description: "When, and which node to ask", fields: FIELDS },
    },
    returns: {
      type: "Holding[]",
      description:
        "Each amount above zero, with warnings: the coin, named tokens, then the rest. If a token had to be left out, the first row has notes that name it",
    },
    errors: ERRORS,
    composesWith: ["history", "statement"],
    effect: "read",
  },
  async (account: string, options: HoldingsOptions): Promise<Holding[]> => {
    const checked = readOptions(options, FIELDS);
    const tokens = await openTokens(checked);
    const holder = tokens.names.addressOf(account, "account");
    const only = await readTokensOption(checked.tokens, tokens);
    const { block, node } = await pinState(tokens.transport, checked.block);
    // A node that answers from its latest block is right for a tag, unless it was passed over.
    const isExact = node !== tokens.transport || !HEAD_TAGS.includes(checked.block);
    const period = { fromBlock: checked.fromBlock, toBlock: block };
    const { held, notes } = await overPeriod(tokens.transport, period, checked, async (range) => {
      const { assets, notes } = await candidates(tokens, { account: holder, range }, only, checked);
      const { held, silent } = await askHeld(tokens, holder, assets, { block, isExact });
      if (silent.length > 0) {
        notes.push(`Left out, as they do not tell a balance: ${wordsForTokens(silent, tokens)}.`);
      }
      return { held, notes };
    });
    if (notes.length === 0) return held;
    // The result is a plain list, so its first row carries the notes. An empty one would hide them.
    const [first, ...rest] = held;
    if (first !== undefined) return [{ ...first, notes }, ...rest];
    throw new ApiError(
      "call_failed",
      `No balance was found, but the account may not be empty. ${notes.join(" ")}`,
    );
  },
);

export const tryHoldings = /* @__PURE__ */ toResult(holdings);

// Logs and names only say where to look.
async function candidates(
  tokens: Tokens,
  search: { account: Address; range: Span },
  only: readonly Wanted[] | null,
  options: Checked<HoldingsOptions>,
): Promise<{ assets: Asset[]; notes: string[] }> {
  const wanted = only ?? [
    COIN,
    ...tokens.names.addresses.map((token) => ({ token, tokenId: null })),
  ];
  const facts = await lookUp(tokens, wanted);
  const direct: Asset[] = [];
  // Only logs tell which ids of a collection to ask about.
  const collections: Wanted[] = [];
  for (const { token, tokenId } of wanted) {
    if (token === null || standsForCoin(token, tokens.chainId)) {
      direct.push(COIN);
      continue;
    }
    const standard = facts.get(token)?.standard ?? null;
    if (standard === null && only !== null) throw notAToken(tokens.names.label(token));
    if (standard === null) continue;
    if (standard === "erc20") direct.push({ token, standard, tokenId: null });
    else if (tokenId !== null) direct.push({ token, standard, tokenId });
    else collections.push({ token, tokenId });
  }
  const { assets: logged, notes } =
    only !== null && collections.length === 0
      ? { assets: [], notes: [] }
      : await loggedAssets(tokens, { ...search, assets: only && collections }, options);
  const counted = await countsFor(tokens, [...collections, ...logged], logged);
  return { assets: distinct([...direct, ...logged, ...counted]), notes };
}

// An ERC-721 tells how many ids an account has, which shows whether the logs gave them all.
async function countsFor(
  tokens: Tokens,
  searched: readonly Wanted[],
  logged: readonly Asset[],
): Promise<Asset[]> {
  const facts = await lookUp(tokens, searched);
  // The balance of a token that also logs amounts may be one of those.
  const fungible = new Set(
    logged.filter((each) => each.standard === "erc20").map((each) => each.token),
  );
  return [...facts.values()]
    .filter(({ address, standard }) => standard === "erc721" && !fungible.has(address))
    .map(({ address }) => ({ token: address, standard: "erc721", tokenId: null }));
}
