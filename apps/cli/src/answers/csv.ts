import type { Address } from "@x/evm";
import type { TokenAmount } from "@x/onchain/token";
import type { NameBook } from "@x/onchain/token/toolkit";
import type { Movement } from "@x/onchain/wallet";
import { safeCell } from "../terminal/safe-text.js";
import { isInUnits, quantityOf } from "./cells.js";

/** Each column's heading, and how to fill it. `null` leaves the cell empty. */
export type CsvColumns<Row> = Readonly<
  Record<string, (row: Row) => string | number | bigint | null>
>;

/** Rows as CSV, with the heading even where there are none. */
export function csv<Row>(columns: CsvColumns<Row>, rows: readonly Row[]): string {
  const fills = Object.values(columns);
  const lines = rows.map((row) => fills.map((fill) => cellOf(String(fill(row) ?? ""))));
  return [Object.keys(columns), ...lines].map((cells) => `${cells.join(",")}\n`).join("");
}

/** The columns that say which token a row is of. `token` is never what a contract calls itself. */
export function assetColumns<Row>(
  names: NameBook,
  amountIn: (row: Row) => TokenAmount,
): CsvColumns<Row> {
  const nameOf = (amount: TokenAmount): string => {
    const label = amount.token === null ? (amount.symbol ?? names.coin) : names.label(amount.token);
    return isInUnits(amount) ? `${label} (base units)` : label;
  };
  return {
    token: (row) => nameOf(amountIn(row)),
    tokenAddress: (row) => amountIn(row).token,
    claimedSymbol: (row) => amountIn(row).symbol,
  };
}

/** The columns of an amount. */
export function amountColumns(names: NameBook): CsvColumns<TokenAmount> {
  return {
    amount: quantityOf,
    ...assetColumns(names, (amount: TokenAmount) => amount),
    tokenId: ({ tokenId }) => tokenId,
    baseUnits: ({ amount }) => amount,
  };
}

/** The columns of a movement. */
export function movementColumns(names: NameBook): CsvColumns<Movement> {
  const nameOf = (address: Address): string | null => names.nameOf(address);
  return {
    time: ({ time }) => time,
    from: ({ from }) => from,
    fromName: ({ from }) => nameOf(from),
    to: ({ to }) => to,
    toName: ({ to }) => nameOf(to),
    ...amountColumns(names),
    blockNumber: ({ blockNumber }) => blockNumber,
    transactionHash: ({ transactionHash }) => transactionHash,
    warnings: ({ warnings }) => warnings.join(" "),
  };
}

// The mark that keeps a formula from running would turn a negative number into text.
function cellOf(text: string): string {
  return /^-\d+(\.\d+)?$/.test(text) ? text : safeCell(text);
}
