import type { Address } from "@x/evm";
import type { TokenStandard } from "../contract/standard.js";
import type { Asset, NameBook } from "../names/name-book.js";
import { decimalText } from "./number.js";

/** An amount of a token, or of the chain's coin. */
export interface TokenAmount {
  /** Such as "12.5 USDC", which parseAmount reads back. A token without a name is its address. */
  text: string;
  /** `null` for the chain's coin. */
  token: Address | null;
  tokenId: bigint | null;
  /** In base units; 1 for an ERC-721. */
  amount: bigint;
  /** What the contract claims, made safe to show. Anyone can claim any symbol. */
  symbol: string | null;
  decimals: number | null;
}

/** What an amount counts. `count` is a number of NFTs, whatever their ids. */
export type AmountKind = "coin" | TokenStandard | "count";

/** What an amount needs to know of its token. */
interface Described {
  readonly standard: TokenStandard | null;
  readonly symbol: string | null;
  readonly decimals: number | null;
}

const UNDESCRIBED: Described = { standard: null, symbol: null, decimals: null };

/** An amount, with its text. The coin needs no `facts`. */
export function amountOf(
  names: NameBook,
  { token, tokenId }: Asset,
  amount: bigint,
  facts: Described = UNDESCRIBED,
): TokenAmount {
  if (token === null) {
    const { coin: symbol, coinDecimals: decimals } = names;
    const text = textOf("coin", symbol, amount, decimals);
    return { text, token, tokenId: null, amount, symbol, decimals };
  }
  const kind = kindFor(tokenId, facts.standard);
  // Only ERC-20 says that decimals() scales its amounts.
  const decimals = kind === "erc20" ? facts.decimals : null;
  const label = names.label(token) + (tokenId === null ? "" : ` #${tokenId}`);
  const text = textOf(kind, label, amount, decimals);
  return { text, token, tokenId, amount, symbol: facts.symbol, decimals };
}

/** What an amount counts. The text tells an ERC-721 from one of an ERC-1155, as the notation does. */
export function kindOf({ text, token, tokenId }: TokenAmount): AmountKind {
  if (token === null) return "coin";
  if (tokenId === null) return /^-?\d+ of /.test(text) ? "count" : "erc20";
  return /^-?\d+ /.test(text) ? "erc1155" : "erc721";
}

/** Another amount of the same asset. */
export function withAmount(like: TokenAmount, amount: bigint): TokenAmount {
  const { token, tokenId, symbol, decimals } = like;
  const label = like.text.replace(/^-?[\d.]+ (units |of )?/, "");
  const text = textOf(kindOf(like), label, amount, decimals);
  return { text, token, tokenId, amount, symbol, decimals };
}

function kindFor(tokenId: bigint | null, standard: TokenStandard | null): AmountKind {
  if (tokenId !== null) return standard === "erc1155" ? "erc1155" : "erc721";
  return standard === "erc721" || standard === "erc1155" ? "count" : "erc20";
}

function textOf(kind: AmountKind, label: string, amount: bigint, decimals: number | null): string {
  if (kind === "count") return `${amount} of ${label}`;
  if (kind === "erc721" && amount === 1n) return label;
  if (kind === "erc721" || kind === "erc1155") return `${amount} ${label}`;
  if (decimals === null) return `${amount} units ${label}`;
  return `${decimalText(amount, decimals)} ${label}`;
}
