import { invalidOption } from "@x/descripex/toolkit";
import type { Address } from "@x/evm";
import type { Tokens, Asset as Wanted } from "@x/token/toolkit";
import type { Span } from "../ether/span.js";
import { readAssets } from "../filter/read-filter.js";
import { EVERYTHING, type Selection } from "../filter/selection.js";
import { standsForCoin } from "../logs/coin-tokens.js";
import { type Asset, keyOfAsset } from "../movement.js";
import type { Checked, ScanOptions } from "../options.js";
import { Ledger } from "../scan/ledger.js";

/** The option `tokens`, checked, or `null` if it was left out. */
export async function readTokensOption(value: unknown, tokens: Tokens): Promise<Wanted[] | null> {
  if (value === undefined) return null;
  if (!Array.isArray(value) || value.length === 0) {
    throw invalidOption("tokens", 'must be a list of one or more, such as ["ETH", "USDC"].');
  }
  return readAssets(value, "options.tokens", tokens);
}

/** Those of some addresses that are ERC-20s. Names are of people and of tokens alike. */
export async function erc20sAmong(addresses: readonly Address[], tokens: Tokens): Promise<Asset[]> {
  const facts = await tokens.facts(
    addresses.filter((each) => !standsForCoin(each, tokens.chainId)),
  );
  return [...facts.values()]
    .filter(({ standard }) => standard === "erc20")
    .map(({ address }) => ({ token: address, standard: "erc20", tokenId: null }));
}

/** The tokens in an account's logs, and which logs could not be read. Some never log a mint, so both sides count. */
export async function loggedAssets(
  tokens: Tokens,
  {
    account,
    range,
    ...only
  }: { account: Address; range: Span } & Partial<Pick<Selection, "assets" | "standard">>,
  options: Checked<ScanOptions>,
): Promise<{ assets: Asset[]; notes: string[] }> {
  const selection = { ...EVERYTHING, ...only, account: new Set([account]), skipsCoin: true };
  const ledger = new Ledger(tokens, { selection, range }, options);
  const found = new Map<string, Asset>();
  for await (const entries of ledger.read()) {
    for (const entry of entries) found.set(keyOfAsset(entry), entry);
  }
  return { assets: [...found.values()], notes: ledger.notes() };
}

/** Each asset once. */
export function distinct(assets: readonly Asset[]): Asset[] {
  return [...new Map(assets.map((asset) => [keyOfAsset(asset), asset])).values()];
}

/** Some tokens as a note names them. There may be hundreds, so only a few are listed. */
export function wordsForTokens(assets: readonly Asset[], { names }: Tokens): string {
  const labels = [...new Set(assets.map(({ token }) => (token ? names.label(token) : names.coin)))];
  const rest = labels.length > 5 ? ` and ${labels.length - 5} more` : "";
  return labels.slice(0, 5).join(", ") + rest;
}
