import type { Address } from "@x/evm";
import type { TokenAmount } from "@x/onchain/token";
import { decimalText, kindOf, type NameBook, safeLabel } from "@x/onchain/token/toolkit";
import type { SumAmount, Warning } from "@x/onchain/wallet";

const LONGEST_CLAIM = 10;

const MEANINGS: Readonly<Record<Warning, string>> = {
  imitates_token: "this token has no name, and its symbol passes for one that you know",
  lookalike_address: "an address starts and ends like one that you know",
  zero_amount: "nothing moved; such a transfer can plant an address in your history",
  returned_false: "the token answered false, which is how some refuse",
  inner_failure: "a call inside the transaction failed, though the transaction does not revert",
  unlimited_approval: "the spender can take all of this token, now and later",
  unknown_ids: "the collection counts these too, but no log that was read gives their ids",
};

/** An amount's number alone: whole tokens, or base units for a token without decimals. */
export function quantityOf({ amount, decimals }: Pick<TokenAmount, "amount" | "decimals">): string {
  return decimalText(amount, decimals ?? 0);
}

/** A figure of a sum. The words keep a reader, and a spreadsheet, from taking a part for the whole. */
export function atLeast({ incomplete }: SumAmount, figure: string | number | bigint): string {
  return incomplete ? `at least ${figure}` : String(figure);
}

/** Whether {@link quantityOf} is in base units where whole tokens are expected. */
export function isInUnits(amount: TokenAmount): boolean {
  return amount.decimals === null && kindOf(amount) === "erc20";
}

/** What an amount counts. A token without a name is its address, and in quotes what it calls itself. */
export function assetCell(names: NameBook, amount: TokenAmount): string {
  const { token, tokenId, symbol } = amount;
  if (token === null) return symbol ?? names.coin;
  const isClaim = names.nameOf(token) === null && symbol !== null;
  return [
    ...(isInUnits(amount) ? ["units"] : []),
    names.label(token),
    ...(tokenId === null ? [] : [`#${tokenId}`]),
    ...(isClaim ? [JSON.stringify(safeLabel(symbol, LONGEST_CLAIM))] : []),
  ].join(" ");
}

/** A sender or a recipient. The zero address is where a token, or a reward, comes from or goes. */
export function partyCell(names: NameBook, address: Address, side: "from" | "to"): string {
  if (BigInt(address) !== 0n || names.nameOf(address) !== null) return names.label(address);
  return side === "from" ? "(minted)" : "(burned)";
}

/** An ISO instant, to the minute. */
export function timeCell(time: string): string {
  return time.replace("T", " ").replace(/:\d\dZ$/, "");
}

/** A line for each warning. One about a look-alike shows its address whole, whatever the table does. */
export function warningLines(
  names: NameBook,
  warnings: readonly Warning[],
  addresses: readonly (Address | null)[],
): string[] {
  const impostors = [...new Set(addresses)].flatMap((address) => {
    const model = address && names.lookalikeOf(address);
    return model ? `${address} is not ${names.label(model)}` : [];
  });
  return warnings.map((warning) => {
    const isKnown = warning === "lookalike_address" && impostors.length > 0;
    return `! ${warning}: ${isKnown ? impostors.join("; ") : MEANINGS[warning]}`;
  });
}
