import { ApiError } from "@x/descripex";
import type { TokenAmount } from "@x/token";
import { amountOf, kindOf, type NameBook } from "@x/token/toolkit";
import type { Asset, Sum } from "./entry.js";

/** An amount that can be paid, or be a limit, as the journal holds it. */
export function toSum(amount: TokenAmount): Sum {
  const kind = kindOf(amount);
  if (kind === "count") {
    throw new ApiError(
      "invalid_amount",
      `"${amount.text}" does not say which tokens. Name each by its number, as in "DEED #7".`,
    );
  }
  const { token, tokenId, symbol, decimals } = amount;
  return { kind, token, tokenId, symbol, decimals, amount: amount.amount };
}

/** So much of an asset, written with today's names. */
export function show(names: NameBook, asset: Asset, amount: bigint): TokenAmount {
  const { kind, symbol, decimals } = asset;
  return amountOf(names, asset, amount, {
    standard: kind === "coin" ? null : kind,
    symbol,
    decimals,
  });
}
