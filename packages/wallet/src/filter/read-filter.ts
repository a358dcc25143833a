import { ApiError } from "@x/descripex";
import { didYouMean, isRecord, quoteName } from "@x/descripex/toolkit";
import { type Address, chainRules } from "@x/evm";
import type { Tokens, Asset as Wanted } from "@x/token/toolkit";
import { lookUp } from "../describe.js";
import { standsForCoin } from "../logs/coin-tokens.js";
import { FILTER_FIELDS, invalidFilter, PERIOD_FIELDS, type Period } from "./filter.js";
import type { Selection } from "./selection.js";

const EXCLUSIONS = ["mints", "burns"];
const OTHER_WORDS: Readonly<Record<string, string>> = { address: "token", wallet: "account" };

/** Checks a caller's filter, all but its period, and resolves its names. */
export async function readSelection(filter: unknown, tokens: Tokens): Promise<Selection> {
  const given = checkKeys(filter, FILTER_FIELDS, "filter");
  const parties = (field: string): Set<Address> | null => {
    const list = listOf(given[field], field);
    return list && new Set(list.map((each) => tokens.names.addressOf(each, `filter.${field}`)));
  };
  const [account, from, to] = [parties("account"), parties("from"), parties("to")];
  const exclusions = readExclusions(given.exclude);
  const named = listOf(given.token, "token");
  const assets = named && (await readAssets(named, "filter.token", tokens));
  if (!(account ?? from ?? to) && assets?.some(({ token }) => token === null)) {
    const problem = `names ${tokens.names.coin}, which can only be followed for someone. Give account, from or to as well.`;
    throw invalidFilter("token", problem);
  }
  return {
    account,
    from,
    to,
    assets,
    hasMints: !exclusions.includes("mints"),
    hasBurns: !exclusions.includes("burns"),
  };
}

/** A statement's period, with no other key. The values are checked when they are resolved. */
export function readPeriod(period: unknown): Period {
  return checkKeys(period, PERIOD_FIELDS, "period");
}

/** The tokens that a caller has named. A mistaken one would give an empty answer, so it is refused. */
export async function readAssets(
  list: readonly unknown[],
  what: string,
  tokens: Tokens,
): Promise<Wanted[]> {
  const assets = list.map((each): Wanted => {
    const asset = tokens.names.assetOf(each, what);
    const isCoin = asset.token !== null && standsForCoin(asset.token, tokens.chainId);
    return isCoin ? { token: null, tokenId: null } : asset;
  });
  if (!chainRules(tokens.chainId).hasCoin && assets.some(({ token }) => token === null)) {
    const message = `${what} names the coin, and chain ${tokens.chainId} has none. Name a token.`;
    throw new ApiError("not_a_token", message);
  }
  const facts = await lookUp(tokens, assets);
  const unsure = [...facts.values()].filter(({ standard }) => standard === null);
  const balances = await tokens.balances(
    unsure.map(({ address }) => ({ account: address, token: address, tokenId: null })),
    "latest",
  );
  // A contract that does not answer as a token may still have logged transfers.
  const address = unsure.find((_, index) => balances[index] === "no_code")?.address;
  if (address === undefined) return assets;
  const message = `${what} names ${tokens.names.label(address)}, where there is no contract. Check the address, and the node's chain.`;
  throw new ApiError("not_a_token", message, { details: { token: address } });
}

function checkKeys(value: unknown, fields: object, what: string): Record<string, unknown> {
  if (!isRecord(value) || value instanceof Promise || value instanceof Date) {
    throw new ApiError(
      "invalid_filter",
      `${what} must be an object, such as { since: "2031-03-01" }.`,
    );
  }
  const known = Object.keys(fields);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return value;
  const meant = Object.hasOwn(OTHER_WORDS, unknown) ? OTHER_WORDS[unknown] : unknown;
  const advice =
    unknown === "limit"
      ? " It is an option."
      : didYouMean(meant, known) || ` The keys are ${known.join(", ")}.`;
  throw new ApiError("invalid_filter", `Unknown ${what} key ${quoteName(unknown)}.${advice}`);
}

// `null` is no list, and is then refused: an account that failed to load must not mean everyone.
function listOf(value: unknown, field: string): readonly unknown[] | null {
  if (value === undefined) return null;
  if (!Array.isArray(value)) return [value];
  if (value.length > 0) return [...value];
  throw invalidFilter(
    field,
    "is an empty list, which could mean all or none. Leave it out, or fill it.",
  );
}

function readExclusions(value: unknown = []): readonly unknown[] {
  const list: readonly unknown[] = Array.isArray(value) ? value : [value];
  for (const each of list) {
    if (EXCLUSIONS.includes(each as string)) continue;
    throw invalidFilter(
      "exclude",
      `must be "mints", "burns" or both.${didYouMean(each, EXCLUSIONS)}`,
    );
  }
  return list;
}
