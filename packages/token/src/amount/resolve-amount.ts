import type { Address } from "@x/evm";
import type { TokenFacts } from "../contract/facts.js";
import { notAToken } from "../contract/not-a-token.js";
import { isCoinWord, isEtherWord, unitDecimals } from "../names/coin.js";
import type { NameBook } from "../names/name-book.js";
import { invalidAmount, MAX_UINT256 } from "./invalid-amount.js";
import type { Written } from "./notation.js";
import type { Decimal } from "./number.js";
import { amountOf, type TokenAmount } from "./token-amount.js";

/** The amount that a text stands for. It asks for facts only if the text names a token. */
export async function resolveAmount(
  written: Written,
  names: NameBook,
  factsOf: (token: Address) => Promise<TokenFacts>,
): Promise<TokenAmount> {
  const { word, tokenId } = written;
  const decimals = isCoinWord(word, names.coin) ? names.coinDecimals : unitDecimals(word);
  if (decimals !== null) {
    return amountOf(names, { token: null, tokenId: null }, weiOf(written, decimals));
  }
  if (isEtherWord(word)) {
    throw invalidAmount("wrong_coin", `This chain's coin is ${names.coin}, not ether.`);
  }
  const token = names.addressOf(word, "amount's token");
  const facts = await factsOf(token);
  if (facts.standard === null) throw notAToken(names.label(token));
  const amount =
    facts.standard === "erc20"
      ? fungibleUnits(written, facts.decimals, names.label(token))
      : nftUnits(written, facts.standard, names.label(token));
  return amountOf(names, { token, tokenId }, amount, facts);
}

function weiOf({ number, measure, word, tokenId }: Written, decimals: number): bigint {
  if (number === null || tokenId !== null || measure === "count") {
    throw invalidAmount("wrong_form", `The chain's coin is written as in "2 ${word}".`);
  }
  if (measure === "whole") return scale(number, decimals, word);
  if (unitDecimals(word) === null) return scale(number, 0, "A base unit");
  throw invalidAmount("wrong_form", `Write either "units" or "${word}", not both.`);
}

function fungibleUnits(written: Written, decimals: number | null, label: string): bigint {
  const { number, measure, tokenId } = written;
  if (number === null || tokenId !== null || measure === "count") {
    throw invalidAmount("wrong_form", `${label} is an ERC-20. Write it as in "2 ${label}".`);
  }
  if (measure === "units") return scale(number, 0, "A base unit");
  if (decimals !== null) return scale(number, decimals, label);
  throw invalidAmount(
    "no_decimals",
    `${label} does not say how many decimals it has. Give base units, as in "2 units ${label}".`,
  );
}

function nftUnits(written: Written, standard: "erc721" | "erc1155", label: string): bigint {
  const { number, measure, tokenId } = written;
  const amount = number === null ? null : scale(number, 0, label);
  if (amount !== null && measure === "count") return amount;
  if (standard === "erc1155") {
    if (tokenId !== null && amount !== null) return amount;
    throw invalidAmount(
      "wrong_form",
      `${label} is an ERC-1155. Say how many of which id, as in "3 ${label} #2".`,
    );
  }
  if (tokenId !== null && (amount ?? 1n) <= 1n) return amount ?? 1n;
  throw invalidAmount(
    "wrong_form",
    `${label} is an ERC-721, with one token for each id. Write it as in "${label} #7".`,
  );
}

function scale({ whole, fraction }: Decimal, decimals: number, what: string): bigint {
  if (/[1-9]/.test(fraction.slice(decimals))) {
    throw invalidAmount(
      "too_many_decimals",
      `${what} has ${decimals || "no"} decimals, and the amount has more. Nothing is rounded for you.`,
    );
  }
  const amount = BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, "0"));
  if (amount <= MAX_UINT256) return amount;
  throw invalidAmount("too_large", "The amount is more than 2^256 - 1 base units.");
}
